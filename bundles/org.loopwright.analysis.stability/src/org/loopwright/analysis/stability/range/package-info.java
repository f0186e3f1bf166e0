/** The values of one or two parameters for which a system is stable. */
@NonNullByDefault
package org.loopwright.analysis.stability.range;

import org.eclipse.jdt.annotation.NonNullByDefault;
