/** Polynomials with delays along the imaginary axis: magnitude, continuous phase and the argument principle. */
@NonNullByDefault
package org.loopwright.analysis.axis;

import org.eclipse.jdt.annotation.NonNullByDefault;
