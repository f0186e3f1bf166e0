/** Polynomials with delays: exact, and along the imaginary axis with magnitude, continuous phase and the argument principle. */
@NonNullByDefault
package org.loopwright.analysis.axis;

import org.eclipse.jdt.annotation.NonNullByDefault;
