/** The conversions between functions of s and functions of z. */
@NonNullByDefault
package org.loopwright.analysis.discretisation;

import org.eclipse.jdt.annotation.NonNullByDefault;
