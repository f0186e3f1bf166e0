package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Polynomial.Factor;
import org.loopwright.algebra.polynomial.RealRoot;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.stability.plane.BoundaryCrossing;

/**
 * All intervals of one parameter in which a polynomial is stable.
 *
 * <p>Stability can change only where the first coefficient, the last one or the determinant Δₙ₋₁ vanishes. Their real
 * roots are isolated exactly, and one fraction between each two is tested exactly. At high orders, with a parameter
 * that enters linearly, the {@link BoundaryCrossing}s give the same values for much less work.
 */
public final class StableRanges {
    private static final int HIGHEST_ORDER_FOR_DETERMINANT = 16;
    private static final int HIGHEST_ORDER_TO_FACTOR = 60;
    private static final int MOST_BITS_TO_FACTOR = 1500;

    private final ParametricPolynomial family;

    private final List<Candidate> candidates = new ArrayList<>();
    /** The polynomials in the parameter whose roots are the candidates. */
    private final List<Polynomial> critical = new ArrayList<>();

    /** A value at which at most so many roots can change sides. */
    private record Candidate(RealRoot root, int roots) {}

    private StableRanges(RationalFunction characteristic, String parameter, TimeBase time) {
        this.family = ParametricPolynomial.of(characteristic, parameter, time);
    }

    /** Takes a polynomial in the time base's variable that is rational in the parameter and has no other symbol. */
    public static List<Interval> of(RationalFunction characteristic, String parameter, TimeBase time) {
        StableRanges ranges = new StableRanges(characteristic, parameter, time);
        return ranges.stableGaps().stream()
                .map(gap -> new Interval(ranges.limit(gap - 1), ranges.limit(gap)))
                .toList();
    }

    /** The same intervals as bare pairs of numbers, for less work. */
    static List<double[]> bounds(RationalFunction characteristic, String parameter, TimeBase time) {
        StableRanges ranges = new StableRanges(characteristic, parameter, time);
        return ranges.stableGaps().stream()
                .map(gap -> new double[] {ranges.value(gap - 1), ranges.value(gap)})
                .toList();
    }

    /** The sizes of the real and complex values at which a condition of stability is zero: the parameter's scales. */
    static DoubleStream scales(RationalFunction characteristic, String parameter, TimeBase time) {
        StableRanges ranges = new StableRanges(characteristic, parameter, time);
        ranges.findCandidates();
        return DoubleStream.concat(
                ranges.critical.stream()
                        .flatMap(condition -> condition.roots().stream())
                        .mapToDouble(Root::abs),
                ranges.candidates.stream()
                        .mapToDouble(candidate -> Math.abs(candidate.root().value())));
    }

    /** Gap i lies just below candidate i. */
    private List<Integer> stableGaps() {
        List<Integer> stable = new ArrayList<>();
        if (!findCandidates()) {
            return stable;
        }
        int atLeast = 0;
        for (int gap = 0; gap <= candidates.size(); gap++) {
            if (atLeast <= 0) {
                atLeast = family.unstableRoots(sample(gap));
                if (atLeast == 0) {
                    stable.add(gap);
                }
            }
            atLeast -= gap < candidates.size() ? candidates.get(gap).roots() : 0;
        }
        return stable;
    }

    /** Returns false if a condition fails for all values. */
    private boolean findCandidates() {
        int degree = family.degree();
        boolean byCrossings = family.isLinear() && degree > HIGHEST_ORDER_FOR_DETERMINANT;
        critical.add(family.coefficients().get(0));
        critical.add(family.coefficients().get(degree));
        critical.add(byCrossings ? Polynomial.X : family.lastHurwitzDeterminant());
        Polynomial product = critical.stream().reduce(Polynomial.ONE, Polynomial::multiply);
        product.realRoots().forEach(root -> candidates.add(new Candidate(root, degree + 1)));
        if (byCrossings && !product.isZero()) {
            for (BoundaryCrossing crossing : BoundaryCrossing.of(family.part(0), family.part(1), TimeBase.CONTINUOUS)) {
                if (crossing.height() > 0 && Double.isFinite(crossing.height() + crossing.gain())) {
                    Rational gain = Rational.exactly(crossing.gain());
                    candidates.add(
                            new Candidate(new RealRoot(crossing.gain(), 1, gain, gain), 2 * crossing.multiplicity()));
                }
            }
            candidates.sort(Comparator.comparing(candidate -> candidate.root().low()));
            // Zero is a candidate only because the crossings leave it out.
            if (family.unstableRoots(Rational.ZERO) == 0) {
                candidates.removeIf(candidate -> candidate.root().value() == 0);
            }
        }
        return !product.isZero();
    }

    /** A short fraction in a gap. */
    private Rational sample(int gap) {
        if (candidates.isEmpty()) {
            return Rational.ONE;
        }
        Rational low = candidates.get(Math.max(0, gap - 1)).root().high();
        Rational high =
                candidates.get(Math.min(gap, candidates.size() - 1)).root().low();
        low = gap == 0 ? high.subtract(high.abs()).subtract(Rational.ONE) : low;
        high = gap == candidates.size() ? low.add(low.abs()).add(Rational.ONE) : high;
        Rational middle = low.add(high).timesPowerOfTwo(-1);
        Rational rounded = middle.round(3);
        return rounded.subtract(middle).abs().timesPowerOfTwo(2).compareTo(high.subtract(low)) < 0 ? rounded : middle;
    }

    private double value(int index) {
        return index < 0
                ? Double.NEGATIVE_INFINITY
                : index == candidates.size()
                        ? Double.POSITIVE_INFINITY
                        : candidates.get(index).root().value();
    }

    private Limit limit(int index) {
        if (index < 0 || index == candidates.size()) {
            return index < 0 ? Limit.LOWEST : Limit.HIGHEST;
        }
        RealRoot root = candidates.get(index).root();
        return new Limit(root.value(), family.exact() ? closedForm(root) : Optional.empty(), height(root));
    }

    private double height(RealRoot root) {
        boolean atOrigin = root.isRootOf(family.coefficients().get(0));
        if (root.isRootOf(family.coefficients().get(family.degree()))) {
            return atOrigin ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        return atOrigin
                ? 0
                : nearestPair(family.at(root.low()))
                        .map(pair -> Math.abs(pair.im()))
                        .orElse(Double.NaN);
    }

    /** One of the roots that are nearest to the imaginary axis by angle. */
    static Optional<Root> nearestPair(Polynomial polynomial) {
        return polynomial.roots().stream()
                .filter(root -> root.abs() > 0)
                .min(Comparator.comparingDouble(root -> Math.abs(root.re()) / root.abs()));
    }

    private Optional<RationalFunction> closedForm(RealRoot root) {
        return critical.stream()
                .filter(condition -> isSmall(condition) && root.isRootOf(condition))
                .flatMap(condition -> condition.irreducibleFactors().stream())
                .map(Factor::polynomial)
                .filter(factor -> factor.degree() <= 2 && root.isRootOf(factor))
                .findFirst()
                .map(factor -> factor.degree() == 1
                        ? RationalFunction.of(factor.coefficient(0).negate())
                        : quadraticRoot(factor, root));
    }

    /** Factoring cannot be cancelled, and a large polynomial hardly ever has a rational root. */
    private static boolean isSmall(Polynomial polynomial) {
        return polynomial.degree() <= HIGHEST_ORDER_TO_FACTOR
                && polynomial.primitive().coefficients().stream()
                        .allMatch(value -> value.numerator().bitLength() <= MOST_BITS_TO_FACTOR);
    }

    private static RationalFunction quadraticRoot(Polynomial monic, RealRoot root) {
        Rational centre = monic.coefficient(1).negate().timesPowerOfTwo(-1);
        RationalFunction offset =
                RationalFunction.sqrt(RationalFunction.of(centre.pow(2).subtract(monic.coefficient(0))));
        return RationalFunction.of(centre).add(root.low().compareTo(centre) < 0 ? offset.negate() : offset);
    }
}
