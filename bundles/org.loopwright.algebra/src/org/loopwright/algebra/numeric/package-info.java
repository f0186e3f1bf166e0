/** The floating-point methods that all analyses share, and their tolerances. */
@NonNullByDefault
package org.loopwright.algebra.numeric;

import org.eclipse.jdt.annotation.NonNullByDefault;
