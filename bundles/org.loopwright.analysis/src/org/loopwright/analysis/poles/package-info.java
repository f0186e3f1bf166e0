/** The poles of a function that have an exact form, and its expansion about them. */
@NonNullByDefault
package org.loopwright.analysis.poles;

import org.eclipse.jdt.annotation.NonNullByDefault;
