/** The table of nonlinear elements, and what each does to its input. */
@NonNullByDefault
package org.loopwright.algebra.nonlinear;

import org.eclipse.jdt.annotation.NonNullByDefault;
