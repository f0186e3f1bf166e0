package org.loopwright.algebra.polynomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Polynomial.Factor;

/**
 * Finds roots with proof. Multiplicities come from the square-free factors. The number of roots on the axis or the
 * circle comes from the exact common divisor of a factor and its mirror image. {@link RootDiscs} then shrink until just
 * that many touch the boundary, so that every root's side is certain, and until each part of each root is sharp.
 */
final class RootFinder {
    /** A disc this small beside a part of its centre fixes that part to the last place of a double. */
    private static final double SHARP = 0x1p-60;

    private static final int MOST_ROUNDS = 400;

    private static final Comparator<Root> FALLING =
            Comparator.comparingDouble(Root::re).thenComparingDouble(Root::im).reversed();

    /** Enough for the polynomials of all the analyses of one diagram. */
    private static final int REMEMBERED = 32;

    private record Question(Polynomial primitive, Boundary boundary) {}

    private record Found(Root root, BigComplex centre) {}

    /**
     * The latest answers, the least recently used first. Verdict, Bode plot and step response all ask for the poles of one
     * closed loop, and a slider on a gain leaves those of the open loop as they were.
     */
    private static final Map<Question, List<Found>> RECENT = new LinkedHashMap<>(2 * REMEMBERED, 1, true);

    private RootFinder() {}

    static List<IsolatedRoot> isolatedRoots(Polynomial polynomial, Boundary boundary) {
        List<IsolatedRoot> roots = new ArrayList<>();
        find(
                polynomial,
                boundary,
                (root, near) -> roots.add(new IsolatedRoot(
                        root,
                        root.re() == 0 ? Rational.ZERO : near.exactReal(),
                        root.isReal() ? Rational.ZERO : near.exactImaginary())));
        roots.sort(Comparator.comparing(IsolatedRoot::root, FALLING));
        return roots;
    }

    static List<Root> roots(Polynomial polynomial, Boundary boundary) {
        List<Root> roots = new ArrayList<>();
        find(polynomial, boundary, (root, near) -> roots.add(root));
        roots.sort(FALLING);
        return roots;
    }

    static List<RealRoot> realRoots(Polynomial polynomial) {
        List<RealRoot> roots = new ArrayList<>();
        int origin = polynomial.lowestPower();
        if (origin > 0) {
            roots.add(new RealRoot(0, origin, Rational.ZERO, Rational.ZERO));
        }
        List<Factor> factors = polynomial.timesPower(-origin).squareFreeFactors();
        Polynomial simple = factors.stream().map(Factor::polynomial).reduce(Polynomial.ONE, Polynomial::multiply);
        if (simple.degree() == 1) {
            Rational root = simple.coefficient(0).negate();
            roots.add(new RealRoot(root.doubleValue(), factors.get(0).multiplicity(), root, root));
        } else if (simple.degree() > 1) {
            RootDiscs discs = new RootDiscs(simple);
            shrink(
                    discs,
                    i -> !isReal(discs, i) || isSharp(discs, i, discs.centre(i).real()));
            for (int i = 0; i < discs.count(); i++) {
                if (isReal(discs, i)) {
                    roots.add(realRoot(discs, i, factors));
                }
            }
        }
        roots.sort(Comparator.comparing(RealRoot::low));
        return roots;
    }

    /** Hands over each root with the centre of its disc. */
    private static void find(Polynomial polynomial, Boundary boundary, BiConsumer<Root, BigComplex> roots) {
        Question question = new Question(polynomial.primitive(), boundary);
        List<Found> answer = new ArrayList<>();
        synchronized (RECENT) {
            answer.addAll(RECENT.getOrDefault(question, List.of()));
        }
        if (answer.isEmpty()) {
            isolate(polynomial, boundary, (root, centre) -> answer.add(new Found(root, centre)));
            synchronized (RECENT) {
                RECENT.put(question, answer);
                if (RECENT.size() > REMEMBERED) {
                    RECENT.remove(RECENT.keySet().iterator().next());
                }
            }
        }
        answer.forEach(found -> roots.accept(found.root(), found.centre()));
    }

    private static void isolate(Polynomial polynomial, Boundary boundary, BiConsumer<Root, BigComplex> roots) {
        int origin = polynomial.lowestPower();
        if (origin > 0) {
            roots.accept(
                    new Root(0, 0, origin, boundary == Boundary.UNIT_CIRCLE ? Side.INSIDE : Side.ON),
                    BigComplex.exactly(0, 0));
        }
        for (Factor factor : polynomial.timesPower(-origin).squareFreeFactors()) {
            addRoots(factor, boundary, roots);
        }
    }

    private static RealRoot realRoot(RootDiscs discs, int disc, List<Factor> factors) {
        BigComplex centre = discs.centre(disc);
        Rational reach = Rational.exactly(Math.min(4 * SHARP * Math.abs(centre.real()), discs.gap(disc) / 4));
        Rational low = centre.exactReal().subtract(reach);
        Rational high = centre.exactReal().add(reach);
        int owner = 0;
        while (owner < factors.size() - 1
                && factors.get(owner).polynomial().signAt(low)
                        == factors.get(owner).polynomial().signAt(high)) {
            owner++;
        }
        return new RealRoot(centre.real(), factors.get(owner).multiplicity(), low, high);
    }

    private static void addRoots(Factor factor, Boundary boundary, BiConsumer<Root, BigComplex> roots) {
        Polynomial simple = factor.polynomial();
        boolean circle = boundary == Boundary.UNIT_CIRCLE;
        if (simple.degree() == 1) {
            Rational root = simple.coefficient(0).negate();
            int side = circle ? root.abs().compareTo(Rational.ONE) : root.signum();
            roots.accept(
                    new Root(root.doubleValue(), 0, factor.multiplicity(), side(side)), BigComplex.of(root, Long.SIZE));
            return;
        }
        RootDiscs discs = new RootDiscs(simple);
        IntToDoubleFunction real = i -> discs.centre(i).real();
        IntToDoubleFunction beyond = circle ? discs::beyondUnitCircle : real;
        IntPredicate onAxis = provedZero(discs, real, countOnAxis(simple));
        IntPredicate onBoundary = circle ? provedZero(discs, beyond, countOnCircle(simple)) : onAxis;
        shrink(
                discs,
                i -> (isReal(discs, i) || isSharp(discs, i, discs.centre(i).imaginary()))
                        && (isSharp(discs, i, real.applyAsDouble(i)) || onAxis.test(i))
                        && (!touches(discs, i, beyond) || onBoundary.test(i)));
        for (int i = 0; i < discs.count(); i++) {
            double re = touches(discs, i, real) ? 0 : real.applyAsDouble(i);
            double im = discs.centre(i).imaginary();
            Side side = touches(discs, i, beyond) ? Side.ON : side(beyond.applyAsDouble(i));
            if (isReal(discs, i)) {
                roots.accept(new Root(re, 0, factor.multiplicity(), side), discs.centre(i));
            } else if (im > 0) {
                roots.accept(new Root(re, im, factor.multiplicity(), side), discs.centre(i));
                roots.accept(
                        new Root(re, -im, factor.multiplicity(), side),
                        discs.centre(i).conjugate());
            }
        }
    }

    /** A disc that touches a curve has its root on it if no more discs touch than there are roots on it. */
    private static IntPredicate provedZero(RootDiscs discs, IntToDoubleFunction distance, int roots) {
        return disc -> roots > 0
                && touches(discs, disc, distance)
                && IntStream.range(0, discs.count())
                                .filter(i -> touches(discs, i, distance))
                                .count()
                        == roots;
    }

    private static void shrink(RootDiscs discs, IntPredicate settled) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean[] chosen = new boolean[discs.count()];
            boolean any = false;
            for (int i = 0; i < chosen.length; i++) {
                chosen[i] = !discs.isApart(i) || !settled.test(i);
                any |= chosen[i];
            }
            if (!any) {
                return;
            }
            discs.refine(chosen);
        }
        throw new ConvergenceException("The roots of a polynomial of degree " + discs.count()
                + " lie too close to each other or to the stability boundary to be told apart.");
    }

    private static int countOnAxis(Polynomial simple) {
        Polynomial squares = simple.realPartOnAxis().gcd(simple.imaginaryPartOnAxis());
        long positive =
                realRoots(squares).stream().filter(root -> root.value() > 0).count();
        return 2 * (int) positive + simple.lowestPower();
    }

    /** The bilinear map loses a root at -1, and with it one degree. */
    private static int countOnCircle(Polynomial simple) {
        Polynomial mirrored = simple.gcd(simple.reverse());
        Polynomial mapped = mirrored.bilinear(mirrored.degree());
        return countOnAxis(mapped) + mirrored.degree() - mapped.degree();
    }

    /** A disc that is apart and meets the real axis holds its root's conjugate too, so the two are one. */
    private static boolean isReal(RootDiscs discs, int disc) {
        return Math.abs(discs.centre(disc).imaginary()) <= discs.radius(disc);
    }

    private static boolean touches(RootDiscs discs, int disc, IntToDoubleFunction distance) {
        return Math.abs(distance.applyAsDouble(disc)) <= discs.radius(disc);
    }

    private static boolean isSharp(RootDiscs discs, int disc, double part) {
        return discs.radius(disc) <= SHARP * Math.abs(part);
    }

    private static Side side(double distance) {
        return distance < 0 ? Side.INSIDE : distance > 0 ? Side.BEYOND : Side.ON;
    }
}
