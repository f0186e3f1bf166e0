package org.loopwright.analysis.stability.locus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.PoleZeroEquation;
import org.loopwright.algebra.polynomial.Root;

/**
 * The branches of a locus, traced by continuation in the logarithm of the gain. A step is halved until every root moves
 * only a little, measured on the Riemann sphere so that roots far away may move far. Steps end on the gains of the break
 * points and crossings, so the curves pass exactly through those.
 */
final class Branches {
    /** Gains stay within the range of doubles. */
    private static final double LARGEST_LOG = 690;
    /** In the logarithm of the gain. At a break point the roots move as its square root, so no step would be short enough. */
    private static final double SMALLEST_STEP = 1e-7;
    /** After so many, the steps grow whatever the strain: the curves get coarse, but their points stay true. */
    private static final int MOST_STEPS = 4000;
    /** The longest move: as a share of the window, and of the distance from the origin. */
    private static final double OF_WINDOW = 0.012;

    private static final double OF_DISTANCE = 0.12;
    /** Tracing starts and ends this near to the poles and zeros, as a share of their distance from the next one. */
    private static final double NEAR = 1e-3;

    private static final double FAR = 30;

    private final Locus locus;
    private final double scale;
    private final double smallest;
    private final PoleZeroEquation equation;
    private final double logLead;
    private final boolean negative;
    private final List<Double> gains = new ArrayList<>();
    private final List<List<Complex>> steps = new ArrayList<>();

    /**
     * @param scale the size of the part of the plane that is of interest
     * @param stops gains above 0 that must be among the steps
     */
    Branches(Locus locus, double scale, List<Double> stops) {
        this.locus = locus;
        this.scale = scale;
        smallest = Stream.concat(locus.poles().stream(), locus.zeros().stream())
                .mapToDouble(Root::abs)
                .filter(size -> size > 0)
                .reduce(scale, Math::min);
        equation = new PoleZeroEquation(points(locus.poles()), points(locus.zeros()), smallest * NEAR);
        negative = locus.leadingRatio().re() < 0;
        logLead = locus.leadingRatio().logAbs();
        double far = locus.excess() * Math.log(FAR * scale) - logLead;
        double first =
                Math.min(logNear(locus.poles(), locus.zeros()) - logLead, locus.excess() < 0 ? far : LARGEST_LOG);
        double last =
                Math.max(-logNear(locus.zeros(), locus.poles()) - logLead, locus.excess() > 0 ? far : -LARGEST_LOG);
        TreeSet<Double> targets = new TreeSet<>();
        DoubleStream.concat(DoubleStream.of(first, last), stops.stream().mapToDouble(Math::log))
                .forEach(log -> targets.add(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, log))));
        trace(targets);
    }

    /** The gains, rising. */
    List<Double> gains() {
        return gains;
    }

    int count() {
        return steps.get(0).size();
    }

    /** The points of one branch, one for each gain. */
    List<Complex> branch(int index) {
        return steps.stream().map(step -> step.get(index)).toList();
    }

    private void trace(TreeSet<Double> targets) {
        double log = targets.first();
        List<Complex> points = exactRoots(log);
        add(log, points);
        double step = 1;
        for (double target : targets) {
            while (log < target) {
                double next = Math.min(log + step, target);
                boolean forced = next - log <= SMALLEST_STEP || steps.size() > MOST_STEPS;
                List<Complex> moved = equation.refine(points, next + logLead, negative)
                        .orElseGet(() -> forced ? exactRoots(next) : List.of());
                moved = moved.size() == points.size() ? matched(points, moved) : List.of();
                double strain = moved.isEmpty() ? 2 : strain(points, moved);
                if (strain <= 1 || forced) {
                    step = forced ? 4 * step : Math.max(step / 2, (next - log) * Math.min(4, 0.7 / strain));
                    log = next;
                    points = moved.isEmpty() ? points : moved;
                    add(log, points);
                } else {
                    step = (next - log) * Math.max(0.1, Math.min(0.5, 0.7 / strain));
                }
            }
        }
    }

    private void add(double log, List<Complex> points) {
        gains.add(Math.exp(log));
        steps.add(points);
    }

    private List<Complex> exactRoots(double log) {
        return points(locus.rootsAt(Rational.exactly(Math.exp(log))));
    }

    private static List<Complex> points(List<Root> roots) {
        return Root.repeated(roots).stream()
                .map(root -> new Complex(root.re(), root.im()))
                .toList();
    }

    /** The new points in the order of the old ones that they are nearest to. */
    private List<Complex> matched(List<Complex> old, List<Complex> fresh) {
        List<Complex> ordered = new ArrayList<>(fresh);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int i = 0; i < old.size(); i++) {
                for (int k = 0; k < i; k++) {
                    double kept = squaredChord(old.get(i), ordered.get(i)) + squaredChord(old.get(k), ordered.get(k));
                    if (squaredChord(old.get(i), ordered.get(k)) + squaredChord(old.get(k), ordered.get(i))
                            < 0.999 * kept) {
                        Collections.swap(ordered, i, k);
                        improved = true;
                    }
                }
            }
        }
        return ordered;
    }

    /** The longest move as a share of what is allowed. */
    private double strain(List<Complex> old, List<Complex> fresh) {
        double strain = 0;
        for (int i = 0; i < old.size(); i++) {
            double allowed =
                    Math.min(OF_WINDOW * scale, OF_DISTANCE * (Math.sqrt(squaredSize(old.get(i))) + smallest / 4));
            strain = Math.max(strain, Math.sqrt(squaredChord(old.get(i), fresh.get(i))) / allowed);
        }
        return strain;
    }

    private double squaredChord(Complex first, Complex second) {
        double re = first.getReal() - second.getReal();
        double im = first.getImaginary() - second.getImaginary();
        double sphere = 2 * scale * scale;
        return (re * re + im * im) / (1 + squaredSize(first) / sphere) / (1 + squaredSize(second) / sphere);
    }

    private static double squaredSize(Complex point) {
        return point.getReal() * point.getReal() + point.getImaginary() * point.getImaginary();
    }

    /** The logarithm of the least size that the ratio of two monic polynomials has near a root of the first. */
    private double logNear(List<Root> own, List<Root> opposite) {
        double least = 2 * LARGEST_LOG;
        for (Root root : own) {
            double gap = scale;
            double log = 0;
            for (List<Root> others : List.of(own, opposite)) {
                for (Root other : others) {
                    double distance = Math.hypot(root.re() - other.re(), root.im() - other.im());
                    if (distance > 0) {
                        gap = Math.min(gap, distance);
                        log += (others == own ? 1 : -1) * other.multiplicity() * Math.log(distance);
                    }
                }
            }
            least = Math.min(least, log + root.multiplicity() * Math.log(NEAR * gap));
        }
        return least;
    }
}
