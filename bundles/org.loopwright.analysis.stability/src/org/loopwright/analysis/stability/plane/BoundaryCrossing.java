package org.loopwright.analysis.stability.plane;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RealRoot;
import org.loopwright.algebra.system.TimeBase;

/**
 * A gain k for which A + kB has a root on the stability boundary.
 *
 * @param height where the root lies on the imaginary axis of the {@linkplain TimeBase half-plane form}: 0 or above, and
 *     infinite for z = −1 or where a root passes through infinity
 * @param multiplicity a bound on how many roots, or pairs of them, are there
 */
public record BoundaryCrossing(double height, double gain, int multiplicity) {
    /**
     * Finds the crossings at gains of either sign but not 0, by rising height. A/B is real on the axis at the roots of
     * a polynomial in ω², which are isolated exactly. There are none to list if A/B is real all along the axis.
     */
    public static List<BoundaryCrossing> of(Polynomial first, Polynomial second, TimeBase time) {
        int degree = Math.max(first.degree(), second.degree());
        Polynomial a = time.toHalfPlane(first, degree);
        Polynomial b = time.toHalfPlane(second, degree);
        List<BoundaryCrossing> crossings = new ArrayList<>();
        addExact(0, a.coefficient(0), b.coefficient(0), degree, crossings);
        Polynomial real = realRatio(a, b);
        for (Polynomial end : List.of(a, b)) {
            real = without(real, end.realPartOnAxis().gcd(end.imaginaryPartOnAxis()));
        }
        for (RealRoot square : real.realRoots()) {
            if (square.value() > 0) {
                double height = Math.sqrt(square.value());
                double gain = -a.valueAt(0, height).divide(b.valueAt(0, height)).real();
                crossings.add(new BoundaryCrossing(height, gain, square.multiplicity()));
            }
        }
        addExact(Double.POSITIVE_INFINITY, a.coefficient(degree), b.coefficient(degree), degree, crossings);
        return crossings;
    }

    /** Whether A/B is real all along the boundary, so that roots run along it instead of crossing it. */
    public static boolean runsAlongBoundary(Polynomial first, Polynomial second, TimeBase time) {
        int degree = Math.max(first.degree(), second.degree());
        return realRatio(time.toHalfPlane(first, degree), time.toHalfPlane(second, degree))
                .isZero();
    }

    /** The polynomial with every root that it shares with the other taken out. */
    public static Polynomial without(Polynomial polynomial, Polynomial other) {
        Polynomial rest = polynomial;
        for (Polynomial common = rest.gcd(other); common.degree() > 0 && !rest.isZero(); common = rest.gcd(common)) {
            rest = rest.divide(common);
        }
        return rest;
    }

    private static Polynomial realRatio(Polynomial a, Polynomial b) {
        return a.realPartOnAxis()
                .multiply(b.imaginaryPartOnAxis())
                .subtract(a.imaginaryPartOnAxis().multiply(b.realPartOnAxis()));
    }

    private static void addExact(
            double height, Rational a, Rational b, int multiplicity, List<BoundaryCrossing> crossings) {
        if (!a.isZero() && !b.isZero()) {
            crossings.add(new BoundaryCrossing(height, -a.divide(b).doubleValue(), multiplicity));
        }
    }
}
