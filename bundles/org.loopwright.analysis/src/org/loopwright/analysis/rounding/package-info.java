/** The one rule for printed coefficients: they get the fewest digits that leave the system what it is. */
@NonNullByDefault
package org.loopwright.analysis.rounding;

import org.eclipse.jdt.annotation.NonNullByDefault;
