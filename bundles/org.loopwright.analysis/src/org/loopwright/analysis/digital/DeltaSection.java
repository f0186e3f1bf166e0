package org.loopwright.analysis.digital;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.PreciseRoots;

/**
 * A proper factor of at most second order, in w = z − 1. Fast sampling crowds poles about z = 1, where coefficients in z
 * spend their digits on the 1. Those in w keep all of them for the distance from it, and an integrator is an exact 0.
 *
 * @param below monic
 */
public record DeltaSection(Polynomial above, Polynomial below) {
    private static final int BITS = 192;
    /** Far more than a double holds, and few enough that the error of the roots is rounded away. */
    private static final int DIGITS = 40;

    /** Returns 0, 1 or 2. */
    public int order() {
        return below.degree();
    }

    /**
     * Factors a proper function of z into sections in series. Zeros join the nearest poles, and each section is scaled to
     * pass signals at about their own size. The cost is that of finding the roots.
     */
    static List<DeltaSection> cascade(RationalFunction function) {
        Polynomial above = inDelta(function.numerator());
        Polynomial below = inDelta(function.denominator());
        List<Group> groups =
                new ArrayList<>(roots(below).stream().map(Group::new).toList());
        List<BigComplex> zeros = roots(above);
        zeros.stream().filter(zero -> degree(zero) == 2).forEach(zero -> placePair(zero, groups));
        zeros.stream()
                .filter(zero -> degree(zero) == 1)
                .forEach(zero -> nearest(zero, groups, 1).orElseThrow().zeros.add(zero));
        groups.sort(Comparator.comparingDouble(Group::reach));
        // Many neighbouring sections in a row would multiply up their peaks. Reversing the bits of the index spreads
        // them.
        List<DeltaSection> sections = new ArrayList<>(IntStream.range(0, groups.size())
                .boxed()
                .sorted((a, b) -> Integer.compareUnsigned(Integer.reverse(a), Integer.reverse(b)))
                .map(index -> groups.get(index).section())
                .toList());
        Rational gain = sections.stream()
                .map(section -> section.above.leadingCoefficient())
                .reduce(above.leadingCoefficient().divide(below.leadingCoefficient()), Rational::divide);
        DeltaSection first = sections.get(0);
        sections.set(0, new DeltaSection(first.above.multiply(gain), first.below));
        return List.copyOf(sections);
    }

    /** Returns the poles in w, each complex pair once. */
    List<BigComplex> poles() {
        return roots(below);
    }

    static List<BigComplex> roots(Polynomial polynomial) {
        return new PreciseRoots(polynomial, Boundary.of("s"))
                .all(BITS).stream().filter(root -> root.im().signum() >= 0).toList();
    }

    static double distance(BigComplex a, BigComplex b) {
        return magnitude(a.subtract(b));
    }

    static double magnitude(BigComplex root) {
        return Math.hypot(root.real(), root.imaginary());
    }

    private static Polynomial inDelta(RationalFunction polynomial) {
        return Polynomial.of(polynomial, "z").compose(Polynomial.of(1, 1));
    }

    /** A pair of zeros needs a pair of poles, or else two real ones. */
    private static void placePair(BigComplex zero, List<Group> groups) {
        Optional<Group> pair = nearest(zero, groups, 2);
        Group home = pair.or(() -> nearest(zero, groups, 1)).orElseThrow();
        home.zeros.add(zero);
        if (pair.isEmpty()) {
            Group other = nearest(zero, groups, 1).orElseThrow();
            groups.remove(other);
            home.poles.addAll(other.poles);
        }
    }

    private static Optional<Group> nearest(BigComplex zero, List<Group> groups, int room) {
        return groups.stream()
                .filter(group -> group.room() >= room)
                .min(Comparator.comparingDouble(group -> distance(zero, group.poles.get(0))));
    }

    private static int degree(BigComplex root) {
        return root.im().signum() == 0 ? 1 : 2;
    }

    private static Polynomial product(List<BigComplex> roots) {
        Polynomial product = Polynomial.ONE;
        for (BigComplex root : roots) {
            Rational re = root.exactReal();
            product = product.multiply(Polynomial.of(
                    degree(root) == 1
                            ? List.of(re.negate(), Rational.ONE)
                            : List.of(
                                    root.multiply(root.conjugate()).exactReal(),
                                    re.timesPowerOfTwo(1).negate(),
                                    Rational.ONE)));
        }
        return Polynomial.of(
                product.coefficients().stream().map(each -> each.round(DIGITS)).toList());
    }

    /** The roots of one section. */
    private static final class Group {
        private final List<BigComplex> poles = new ArrayList<>();
        private final List<BigComplex> zeros = new ArrayList<>();

        Group(BigComplex pole) {
            poles.add(pole);
        }

        int room() {
            return poles.stream().mapToInt(DeltaSection::degree).sum()
                    - zeros.stream().mapToInt(DeltaSection::degree).sum();
        }

        double reach() {
            return Stream.concat(poles.stream(), zeros.stream())
                    .mapToDouble(DeltaSection::magnitude)
                    .sum();
        }

        /** The scale is a power of two, which costs no rounding. */
        DeltaSection section() {
            double size = magnitude(poles.get(0));
            int exponent = size == 0 ? 0 : room() * Math.getExponent(size);
            return new DeltaSection(product(zeros).multiply(Rational.ONE.timesPowerOfTwo(exponent)), product(poles));
        }
    }
}
