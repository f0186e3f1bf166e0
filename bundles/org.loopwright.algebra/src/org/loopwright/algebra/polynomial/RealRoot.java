package org.loopwright.algebra.polynomial;

import org.loopwright.algebra.Rational;

/**
 * A real root, and fractions on either side of it between which there is no other. They agree to about 16 digits, and
 * are equal where the root is known exactly. The intervals of different roots do not overlap.
 */
public record RealRoot(double value, int multiplicity, Rational low, Rational high) {
    /** Whether this is also a root of a divisor of the polynomial that it came from. */
    public boolean isRootOf(Polynomial divisor) {
        Polynomial simple = divisor.squareFreePart();
        return simple.signAt(low) * simple.signAt(high) <= 0;
    }
}
