package org.loopwright.analysis.inverse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;

/**
 * The roots of a polynomial to any precision. The proved doubles are refined by the Weierstrass iteration, which moves
 * all roots of a square-free factor at once and so also parts those that round to the same double. A sweep costs O(n²)
 * long multiplications, and two or three are usual. Results are kept, so an instance belongs to one thread.
 */
public final class PreciseRoots {
    private static final int MOST_SWEEPS = 2000;
    private static final int SPARE_BITS = 24;
    private static final double NUDGE = 0x1p-50;

    private final Polynomial polynomial;
    private final List<Part> parts = new ArrayList<>();
    private final List<Root> roots = new ArrayList<>();
    private final Map<Integer, List<BigComplex>> refined = new HashMap<>();

    /** A monic factor with simple roots, those that are not below the real axis, and their latest approximations. */
    private record Part(Polynomial factor, List<Root> roots, List<BigComplex> points) {}

    /** Finds the roots of a polynomial that is not zero, and their sides of a boundary. */
    public PreciseRoots(Polynomial polynomial, Boundary boundary) {
        this.polynomial = polynomial;
        for (Polynomial.Factor factor : polynomial.squareFreeFactors()) {
            List<Root> upper = factor.polynomial().roots(boundary).stream()
                    .filter(root -> root.im() >= 0)
                    .map(root -> new Root(root.re(), root.im(), factor.multiplicity(), root.side()))
                    .toList();
            parts.add(new Part(factor.polynomial(), upper, startingPoints(upper)));
            roots.addAll(upper);
        }
    }

    /** Returns the polynomial. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** Returns the distinct real roots, and the upper one of each complex pair. */
    public List<Root> roots() {
        return Collections.unmodifiableList(roots);
    }

    /** Returns the same roots in the same order, right to so many bits. */
    public List<BigComplex> refined(int bits) {
        return refined.computeIfAbsent(
                bits,
                key -> parts.stream()
                        .flatMap(part -> refine(part, bits).stream())
                        .toList());
    }

    /** Returns all roots, with conjugates and repeats, by rising magnitude. */
    public List<BigComplex> all(int bits) {
        List<BigComplex> all = new ArrayList<>();
        for (int i = 0; i < roots.size(); i++) {
            BigComplex root = refined(bits).get(i);
            for (int repeat = 0; repeat < roots.get(i).multiplicity(); repeat++) {
                all.addAll(roots.get(i).isReal() ? List.of(root) : List.of(root, root.conjugate()));
            }
        }
        all.sort(Comparator.comparingDouble(root -> Math.hypot(root.real(), root.imaginary())));
        return all;
    }

    /**
     * Returns the b_k for which a polynomial of at most this one's degree is b_0 + b_1 (x - p_0) + b_2 (x - p_0)(x - p_1)
     * and so on, where the p_k are {@link #all} roots.
     */
    public List<BigComplex> newtonCoefficients(Polynomial other, int bits) {
        List<BigComplex> nodes = all(bits);
        List<BigComplex> coefficients = new ArrayList<>();
        for (int power = 0; power <= nodes.size(); power++) {
            coefficients.add(BigComplex.of(other.coefficient(power), bits));
        }
        for (int k = 0; k < nodes.size(); k++) {
            Laurent.divideOff(coefficients, k, nodes.get(k));
        }
        return coefficients;
    }

    static List<BigComplex> coefficients(Polynomial polynomial, int bits) {
        return polynomial.coefficients().stream()
                .map(each -> BigComplex.of(each, bits))
                .toList();
    }

    private static List<BigComplex> startingPoints(List<Root> roots) {
        List<BigComplex> points = new ArrayList<>();
        for (int i = 0; i < roots.size(); i++) {
            Root root = roots.get(i);
            double nudge = Collections.frequency(roots.subList(0, i), root) * NUDGE;
            points.add(BigComplex.of(root.re() * (1 + nudge), root.im() * (1 + 2 * nudge), 2 * Long.SIZE));
        }
        return points;
    }

    private static List<BigComplex> refine(Part part, int bits) {
        List<BigComplex> points = part.points();
        List<BigComplex> coefficients = coefficients(part.factor(), bits + SPARE_BITS);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            int largestMove = Integer.MIN_VALUE;
            for (int i = 0; i < points.size(); i++) {
                Cancellation.check();
                BigComplex point = points.get(i).withBits(coefficients.get(0).bits());
                if (!point.isZero()) {
                    BigComplex slope = distances(part, i, point);
                    // The value of the polynomial cancels by the ratio of its largest term to its slope.
                    int needed = bits + SPARE_BITS + largestTerm(coefficients, point) - slope.size() - point.size();
                    coefficients =
                            needed > point.bits() ? coefficients(part.factor(), needed + SPARE_BITS) : coefficients;
                    BigComplex move =
                            Laurent.taylor(coefficients, point, 1).get(0).divide(slope);
                    largestMove = Math.max(largestMove, move.size() - point.size());
                    points.set(i, inItsPlace(point.subtract(move), part.roots().get(i)));
                }
            }
            if (largestMove < -bits) {
                return points.stream().map(point -> point.withBits(bits)).toList();
            }
        }
        throw new InputException("Some poles lie too close together to be told apart.");
    }

    /** Returns the product of the distances from one root to all the others. */
    private static BigComplex distances(Part part, int index, BigComplex point) {
        BigComplex product = BigComplex.of(Rational.ONE, point.bits());
        for (int j = 0; j < part.points().size(); j++) {
            BigComplex other = part.points().get(j);
            product = j == index ? product : product.multiply(point.subtract(other));
            product = part.roots().get(j).isReal() ? product : product.multiply(point.subtract(other.conjugate()));
        }
        return product;
    }

    private static int largestTerm(List<BigComplex> coefficients, BigComplex point) {
        double size = Math.log(Math.hypot(point.real(), point.imaginary())) / Math.log(2);
        return IntStream.range(0, coefficients.size())
                .map(i -> coefficients.get(i).size() + (int) (i * size))
                .max()
                .orElse(0);
    }

    /** Keeps a root on its axis, and the upper one of a pair above the real axis. */
    private static BigComplex inItsPlace(BigComplex point, Root root) {
        return new BigComplex(
                root.re() == 0 ? BigInteger.ZERO : point.re(),
                root.isReal() ? BigInteger.ZERO : point.im().abs(),
                point.exponent(),
                point.bits());
    }
}
