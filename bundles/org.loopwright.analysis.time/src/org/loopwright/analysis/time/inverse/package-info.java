/** Partial fractions, and the inverse Laplace and z-transforms that follow from them. */
@NonNullByDefault
package org.loopwright.analysis.time.inverse;

import org.eclipse.jdt.annotation.NonNullByDefault;
