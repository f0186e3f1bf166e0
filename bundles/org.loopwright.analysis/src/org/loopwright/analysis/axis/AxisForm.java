package org.loopwright.analysis.axis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * A {@link QuasiPolynomial} made ready for evaluation along the imaginary axis. The factor that all terms share is split
 * off exactly and held by its roots; an ordinary polynomial is only that factor.
 *
 * <p>Phases leave out the sign at the origin, which {@link #origin()} gives. They start at 90° for each root there and
 * step up by 180° at each root on the axis.
 */
public final class AxisForm {
    /** Delayed terms this close to the weight of the first one put a chain of roots too near the axis to decide. */
    private static final double NEUTRAL_BAND = Tolerances.ROUNDING;

    /** About a second's work, in which the phase is followed through some thousands of turns. */
    private static final int MOST_COUNTING_STEPS = 100_000;

    private final Polynomial polynomial;
    private final FactoredTerm factor;
    private final SeriesAtZero origin;
    private final Optional<PhaseTrack> rest;

    /** Takes a sum that is not zero, and finds the roots of each of its polynomials. */
    public AxisForm(QuasiPolynomial sum) {
        polynomial = sum.commonFactor();
        factor = FactoredTerm.of(polynomial, sum.shortestDelay().doubleValue());
        origin = SeriesAtZero.of(sum);
        rest = Optional.of(sum)
                .filter(all -> all.terms().size() > 1)
                .map(all -> all.delayedBy(all.shortestDelay().negate()).map((delay, term) -> term.divide(polynomial)))
                .map(others -> new PhaseTrack(TermSum.of(others), SeriesAtZero.of(others)));
    }

    /** Returns the value at jω with its continuous phase. */
    public LogValue at(double omega) {
        return rest.isEmpty()
                ? factor.at(omega)
                : factor.at(omega).times(rest.get().at(omega));
    }

    /** Returns the value at jω with its phase right only up to whole turns, in time that does not grow with ω. */
    public LogValue wrappedAt(double omega) {
        return rest.isEmpty()
                ? factor.at(omega)
                : factor.at(omega).times(rest.get().wrappedAt(omega));
    }

    /**
     * Counts the roots in the right half-plane and on the axis. With several delays this is the argument principle: the
     * phase is followed up to a radius beyond which the least delayed term outweighs all others, and compared there
     * with that term's own, whose roots are known. The count is undecided if that radius is too far away.
     */
    public AxisCount count() {
        int onAxis = origin.order() + 2 * exactAxisRoots().size();
        if (rest.isEmpty()) {
            return new AxisCount(factor.rightRoots(), onAxis, true);
        }
        TermSum sum = rest.get().sum();
        if (sum.weightAtInfinity() > 1 - NEUTRAL_BAND) {
            // The product of the chains' limits is the weight of the last term that keeps up with the first.
            double last = sum.terms().stream()
                    .skip(1)
                    .mapToDouble(sum::weightAtInfinity)
                    .filter(weight -> weight > 0)
                    .reduce((a, b) -> b)
                    .orElse(0);
            boolean endless = last > 1 + NEUTRAL_BAND || Double.isInfinite(sum.weightAtInfinity());
            return new AxisCount(endless ? Double.POSITIVE_INFINITY : Double.NaN, onAxis, true);
        }
        double radius = sum.dominanceRadius();
        if (!rest.get().reaches(radius, MOST_COUNTING_STEPS)) {
            return new AxisCount(Double.NaN, onAxis, true);
        }
        FactoredTerm first = sum.terms().get(0);
        long lost = Math.round((first.at(radius).phase() - rest.get().at(radius).phase()) / Math.PI);
        int nearAxis = 2 * rest.get().axisRootsBelow(radius).size();
        return new AxisCount(factor.rightRoots() + first.rightRoots() + lost, onAxis + nearAxis, nearAxis == 0);
    }

    /** Returns whether this is one polynomial times at most one delay. */
    public boolean isProduct() {
        return rest.isEmpty();
    }

    /** Returns the polynomial that all terms share; for a product, all of it but the delay. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** Returns that polynomial by its roots, with the shortest delay. */
    public FactoredTerm factor() {
        return factor;
    }

    /** Returns how the function starts at s = 0. */
    public SeriesAtZero origin() {
        return origin;
    }

    /** Returns the highest power of s. */
    public int degree() {
        return factor.degree() + others().mapToInt(FactoredTerm::degree).max().orElse(0);
    }

    /** Returns the longest delay, or 0. */
    public double longestDelay() {
        return Math.abs(factor.delay())
                + others().mapToDouble(FactoredTerm::delay).max().orElse(0);
    }

    /** Returns the logarithm of the highest power's coefficient; where it ripples, at its largest or its smallest. */
    public double logLeadingSize(boolean upper) {
        double[] sizes = others().filter(term -> factor.degree() + term.degree() == degree())
                .mapToDouble(FactoredTerm::logGain)
                .toArray();
        return factor.logGain() + (rest.isEmpty() ? 0 : upper ? logSum(sizes) : logSurplus(sizes, sizes));
    }

    /** Returns a bound from above on the log magnitude between two frequencies. */
    public double logUpperBound(double from, double to) {
        return factor.logBound(from, to, true) + (rest.isEmpty() ? 0 : logSum(bounds(from, to, true)));
    }

    /** Returns a bound from below on the log magnitude between two frequencies. */
    public double logLowerBound(double from, double to) {
        return factor.logBound(from, to, false)
                + (rest.isEmpty() ? 0 : logSurplus(bounds(from, to, false), bounds(from, to, true)));
    }

    /** Returns the sizes of the terms' roots and the inverses of the delays. */
    public DoubleStream corners() {
        DoubleStream ofTerms = Stream.concat(Stream.of(factor), others())
                .flatMapToDouble(term ->
                        DoubleStream.concat(Arrays.stream(term.radii()), DoubleStream.of(1 / Math.abs(term.delay()))));
        // A sum can have a slow root that none of its terms has.
        DoubleStream slowest =
                rest.stream().mapToDouble(track -> 1 / Math.abs(track.origin().next()));
        return DoubleStream.concat(ofTerms, slowest).filter(corner -> corner > 0 && Double.isFinite(corner));
    }

    /** Returns roughly the distance from jω to the nearest root: the scale on which the function is smooth. */
    public double clearance(double omega) {
        return Math.min(
                factor.clearance(omega),
                rest.map(track -> track.clearance(omega)).orElse(Double.POSITIVE_INFINITY));
    }

    /** Returns the frequencies above 0 of the shared factor's roots on the axis, rising, by multiplicity. */
    public List<Double> exactAxisRoots() {
        return IntStream.range(0, factor.degree())
                .filter(i -> factor.re()[i] == 0 && factor.im()[i] > 0)
                .mapToObj(i -> factor.im()[i])
                .sorted()
                .toList();
    }

    /** Returns the frequencies of all roots on the axis between two limits above 0, in no order. */
    public Stream<Double> axisRootsBetween(double from, double to) {
        return Stream.concat(
                        exactAxisRoots().stream(), rest.stream().flatMap(track -> track.axisRootsBelow(to).stream()))
                .filter(root -> root > from && root < to);
    }

    private Stream<FactoredTerm> others() {
        return rest.stream().flatMap(track -> track.sum().terms().stream());
    }

    private double[] bounds(double from, double to, boolean upper) {
        return others().mapToDouble(term -> term.logBound(from, to, upper)).toArray();
    }

    private static double logSum(double[] logs) {
        double unit = Arrays.stream(logs).max().orElse(0);
        return unit
                + Math.log(
                        Arrays.stream(logs).map(each -> Math.exp(each - unit)).sum());
    }

    /** Returns the logarithm of what the largest term at its least has over all others at their most. */
    private static double logSurplus(double[] least, double[] most) {
        int largest = IntStream.range(0, least.length)
                .reduce((a, b) -> least[b] > least[a] ? b : a)
                .orElse(0);
        double others = IntStream.range(0, most.length)
                .filter(k -> k != largest)
                .mapToDouble(k -> Math.exp(most[k] - least[largest]))
                .sum();
        return others < 1 ? least[largest] + Math.log1p(-others) : Double.NEGATIVE_INFINITY;
    }
}
