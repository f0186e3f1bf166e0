/** Partial fractions, and the inverse Laplace and z-transforms that follow from them. */
@NonNullByDefault
package org.loopwright.analysis.inverse;

import org.eclipse.jdt.annotation.NonNullByDefault;
