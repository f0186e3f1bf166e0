/** The options, the rounding and the comparison that all design methods share. */
@NonNullByDefault
package org.loopwright.analysis.design.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
