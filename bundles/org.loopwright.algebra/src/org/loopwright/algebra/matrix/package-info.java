/** Exact matrices of rational functions, and state-space models. */
@NonNullByDefault
package org.loopwright.algebra.matrix;

import org.eclipse.jdt.annotation.NonNullByDefault;
