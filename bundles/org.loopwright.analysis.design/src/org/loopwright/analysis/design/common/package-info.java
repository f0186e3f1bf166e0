/** The options that the design methods share. */
@NonNullByDefault
package org.loopwright.analysis.design.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
