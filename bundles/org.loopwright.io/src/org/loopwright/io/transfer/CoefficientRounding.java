package org.loopwright.io.transfer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;

/**
 * Decides whether a transfer function stays the same system when its expanded coefficients are held as doubles.
 *
 * <p>Coefficients that are each off by a fraction ε change p(x) by at most ε Σ|aₖ||x|ᵏ. Where that is below a small
 * fraction of |p(x)| all along the stability boundary, the frequency response keeps its digits, and by Rouché's theorem
 * no root changes sides. The bound is proved arc by arc from the exact roots, halving the arcs on which it fails, at O(n)
 * an arc. So the test may call a harmless function fragile, but never the reverse.
 *
 * <p>A root on the boundary itself, such as z = 1, survives hardly any rounding. The boundary steps round it, so such a
 * root is only shown to stay far closer to its place than to any other root. One at s = 0 is kept exactly.
 */
final class CoefficientRounding {
    /** The largest relative change of a polynomial that is let through; no plot and no margin shows as much. */
    private static final double HARMLESS = 1e-6;

    /** The roots of a longer polynomial would hold an export up for minutes. */
    static final int HIGHEST_ORDER = 200;

    /** One rounding of the coefficient, and one for the toolbox's own scaling. */
    private static final double ROUNDING = Math.ulp(1.0);

    /** The radius of the step round a root on the boundary, as a fraction of the distance to the next root. */
    private static final double DETOUR = 0.01;

    /** Toolboxes multiply coefficients with each other, so each may use only half the range of doubles. */
    private static final double LARGEST = Math.sqrt(Double.MAX_VALUE);

    /** A root, and how near the boundary comes to it at the closest. */
    private record Obstacle(Root root, double clearance) {}

    /** A part of the upper half of the boundary, by length along it. */
    private record Arc(double start, double end) {}

    private final boolean circle;
    private final double[] sizes;
    private final List<Obstacle> obstacles = new ArrayList<>();

    private CoefficientRounding(Polynomial polynomial, List<Root> own, List<Root> all, Boundary boundary) {
        circle = boundary == Boundary.UNIT_CIRCLE;
        sizes = polynomial.monic().coefficients().stream()
                .mapToDouble(each -> Math.abs(each.doubleValue()))
                .toArray();
        own.forEach(root ->
                obstacles.add(new Obstacle(root, root.side() == Boundary.Side.ON ? DETOUR * gap(root, all) : 0)));
    }

    /** Returns whether rounding is harmless for a function of the variable alone, without delays. */
    static boolean isHarmless(RationalFunction function, String variable) {
        if (function.isZero()) {
            return true;
        }
        Boundary boundary = Boundary.of(variable);
        Polynomial above = withoutRootsAtZero(function.numerator(), variable);
        Polynomial below = withoutRootsAtZero(function.denominator(), variable);
        if (Math.max(above.degree(), below.degree()) > HIGHEST_ORDER) {
            throw new LimitException("Their order is above " + HIGHEST_ORDER + ".");
        }
        if (!isInRange(above) || !isInRange(below)) {
            return false;
        }
        List<Root> zeros = above.roots(boundary);
        List<Root> poles = below.roots(boundary);
        List<Root> all = Stream.concat(zeros.stream(), poles.stream()).toList();
        return new CoefficientRounding(below, poles, all, boundary).holds()
                && new CoefficientRounding(above, zeros, all, boundary).holds();
    }

    /** Returns whether terms in doubles still add up to their sum, at some points on the scale of each root. */
    static boolean isHarmlessSum(List<RationalFunction> terms, RationalFunction sum, TimeBase time) {
        String variable = time.variable();
        return trialPoints(sum, time).allMatch(point -> {
            double sizes = terms.stream()
                    .mapToDouble(term -> size(term, variable, point))
                    .sum();
            return ROUNDING * sizes <= HARMLESS * size(sum, variable, point);
        });
    }

    /** Returns whether a matrix of numbers keeps its characteristic polynomial in doubles, at the same kind of points. */
    static boolean isHarmless(ExactMatrix matrix, TimeBase time) {
        ExactMatrix rounded = matrix.map(entry -> RationalFunction.of(Rational.exactly(entry.doubleValue())));
        String variable = time.variable();
        RationalFunction exact =
                matrix.map(RationalFunction::approximateConstants).characteristicPolynomial(variable);
        if (isHarmless(exact, variable)) {
            return true;
        }
        RationalFunction change =
                rounded.characteristicPolynomial(variable).divide(exact).subtract(RationalFunction.ONE);
        return trialPoints(exact, time).allMatch(point -> size(change, variable, point) <= HARMLESS);
    }

    /** Returns a real point about as far from rest as each root, by a factor that makes it no root itself. */
    private static Stream<RationalFunction> trialPoints(RationalFunction function, TimeBase time) {
        double rest = time.restPoint().doubleValue();
        return Stream.of(function.numerator(), function.denominator())
                .flatMap(side -> Polynomial.of(side, time.variable()).roots().stream())
                .mapToDouble(root -> Math.hypot(root.re() - rest, root.im()))
                .filter(distance -> distance > 0)
                .mapToObj(distance -> RationalFunction.of(Rational.of(rest + Math.E * distance)));
    }

    private static double size(RationalFunction function, String variable, RationalFunction point) {
        return Math.abs(function.substitute(variable, point).doubleValue());
    }

    private static Polynomial withoutRootsAtZero(RationalFunction function, String variable) {
        Polynomial polynomial = Polynomial.of(function, variable);
        return polynomial.timesPower(-polynomial.lowestPower());
    }

    private static boolean isInRange(Polynomial polynomial) {
        return Stream.concat(polynomial.coefficients().stream(), polynomial.monic().coefficients().stream())
                .filter(each -> !each.isZero())
                .map(Rational::doubleValue)
                .allMatch(each -> Math.abs(each) < LARGEST && Math.abs(each) > 1 / LARGEST);
    }

    private static double gap(Root root, List<Root> all) {
        return all.stream()
                .filter(other -> other != root)
                .mapToDouble(other -> Math.hypot(other.re() - root.re(), other.im() - root.im()))
                .reduce(root.abs(), Math::min);
    }

    private boolean holds() {
        // Beyond n times the largest root, the bound is within a factor of ten of ε.
        double reach = sizes.length
                * obstacles.stream()
                        .mapToDouble(each -> each.root().abs())
                        .max()
                        .orElse(0);
        Deque<Arc> open = new ArrayDeque<>(List.of(new Arc(0, circle ? Math.PI : reach)));
        while (!obstacles.isEmpty() && !open.isEmpty()) {
            Cancellation.check();
            Arc arc = open.pop();
            double middle = (arc.start() + arc.end()) / 2;
            if (logBound(middle, arc.end() - middle) > Math.log(HARMLESS)) {
                // Giving up a little below the limit keeps the arcs from shrinking for ever.
                if (middle == arc.start() || middle == arc.end() || logBound(middle, 0) > Math.log(HARMLESS / 2)) {
                    return false;
                }
                open.push(new Arc(middle, arc.end()));
                open.push(new Arc(arc.start(), middle));
            }
        }
        return true;
    }

    /** Returns the logarithm of a bound on the relative change of the polynomial near a point of the boundary. */
    private double logBound(double middle, double radius) {
        double re = circle ? Math.cos(middle) : 0;
        double im = circle ? Math.sin(middle) : middle;
        double bound = Math.log(ROUNDING) + logSumOfTerms(circle ? 1 : middle + radius);
        for (Obstacle each : obstacles) {
            Root root = each.root();
            double distance = Math.hypot(re - root.re(), im - root.im()) - radius - Math.ulp(root.abs());
            bound -= root.multiplicity() * Math.log(Math.max(distance, each.clearance()));
        }
        return bound;
    }

    /** Horner's rule, in whichever of x and 1/x cannot overflow. */
    private double logSumOfTerms(double x) {
        int degree = sizes.length - 1;
        double sum = 0;
        for (int k = 0; k <= degree; k++) {
            sum = x > 1 ? sum / x + sizes[k] : sum * x + sizes[degree - k];
        }
        return Math.log(sum) + (x > 1 ? degree * Math.log(x) : 0);
    }
}
