/** Exact polynomials in one variable, their roots, and Padé approximants. */
@NonNullByDefault
package org.loopwright.algebra.polynomial;

import org.eclipse.jdt.annotation.NonNullByDefault;
