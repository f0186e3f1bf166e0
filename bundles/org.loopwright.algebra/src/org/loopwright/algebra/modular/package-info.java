/** Arithmetic modulo primes, from whose images exact results are put together. */
@NonNullByDefault
package org.loopwright.algebra.modular;

import org.eclipse.jdt.annotation.NonNullByDefault;
