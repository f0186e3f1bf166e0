package org.loopwright.analysis.discretisation;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;

/**
 * A way to turn functions of s into functions of z.
 *
 * @param prewarp the frequency in rad/s at which Tustin's method is exact; zero for none
 */
public record Discretisation(Method method, RationalFunction period, RationalFunction prewarp) {
    private static final RationalFunction S = RationalFunction.symbol("s");
    private static final RationalFunction Z = RationalFunction.symbol("z");
    private static final RationalFunction ONE = RationalFunction.ONE;
    private static final int MOST_SAMPLES_OF_DELAY = 1000;
    private static final int PREWARP_DIGITS = 15;

    /** Fewer than π is rounded to, so that a delay of π is one period of π. */
    private static final int DIGITS_OF_CONSTANTS = 30;

    /** The methods, named as on the command line. */
    public enum Method {
        ZOH("Zero-order hold"),
        TUSTIN("Tustin"),
        MATCHED("Matched poles and zeros");

        private final String title;

        Method(String title) {
            this.title = title;
        }

        /** Returns the method for its word on the command line. */
        public static Method named(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT));
        }
    }

    /** Refuses a period or a prewarp frequency that makes no sense. */
    public Discretisation {
        if (period.isConstant() && !(period.doubleValue() > 0)) {
            throw new InputException("The period must be greater than 0.");
        }
        if (!prewarp.isZero() && method != Method.TUSTIN) {
            throw new InputException("Prewarping belongs to Tustin's method.");
        }
        if (prewarp.doubleValue() < 0
                || period.isConstant() && prewarp.doubleValue() * period.doubleValue() >= Math.PI) {
            throw new InputException(
                    "The prewarp frequency must lie between 0 and the Nyquist frequency, π over the period.");
        }
    }

    /** Returns the method and the period, for a caption. */
    public String title() {
        return method.title + (prewarp.isZero() ? "" : " with prewarping") + ", with a period of " + period.toText()
                + " s";
    }

    /** Rounds a delay up to whole samples. */
    static int wholeSamples(Rational samples) {
        if (samples.signum() < 0 || samples.compareTo(Rational.of(MOST_SAMPLES_OF_DELAY)) > 0) {
            String message = "A delay must lie between 0 and " + MOST_SAMPLES_OF_DELAY + " periods, but one is "
                    + Numbers.format(samples.doubleValue()) + ".";
            throw samples.signum() < 0 ? new InputException(message) : new LimitException(message);
        }
        return -samples.round(DIGITS_OF_CONSTANTS).negate().floor().intValue();
    }

    /** @throws MissingValueException if the method needs poles or zeros that symbols leave with no exact form */
    public Equivalent convert(RationalFunction function) {
        if (!function.dependsOn("s")) {
            return Equivalent.of(function);
        }
        if (method == Method.TUSTIN) {
            return Equivalent.of(bilinear(function.numerator()).divide(bilinear(function.denominator())))
                    .restingOn(rounding(function.numerator()).and(rounding(function.denominator())));
        }
        if (!canMapPoles(function)) {
            throw new InputException(
                    "A delay inside a continuous loop gives endlessly many poles, which no function of z has. Draw that loop, with the delay in a block of its own, or use Tustin's method.");
        }
        RationalFunction withoutHold = function.multiply(S)
                .divide(ONE.subtract(RationalFunction.exp(period.multiply(S).negate())));
        if (method == Method.ZOH
                && function.byDelay().size() == 2
                && withoutHold.denominator().byDelay().size() == 1
                && isProper(withoutHold)) {
            return convert(withoutHold)
                    .restingOn(Assurance.of(
                            Certainty.NUMERIC,
                            "The factor (1 - exp(-Ts))/s is taken as the hold itself, so no second hold is added."));
        }
        if (method == Method.ZOH && !isProper(function)) {
            throw new InputException("A zero-order hold cannot drive the improper " + function.toText()
                    + ", since each step would give an impulse. Use Tustin's method, or add a filter.");
        }
        RationalFunction low = LeadingTerm.of(function, TimeBase.CONTINUOUS).coefficient();
        RationalFunction gain =
                low.divide(RationalFunction.of(Factorization.of(low).constant()));
        boolean onlyGainIsOpen =
                !gain.isConstant() && function.divide(gain).symbols().size() == 1 && period.isConstant();
        return onlyGainIsOpen ? byPoles(function.divide(gain)).times(gain) : byPoles(function);
    }

    /** Returns false if the method would have to map the endless poles of a delay inside a loop. */
    public boolean canMapPoles(RationalFunction function) {
        return method == Method.TUSTIN || function.denominator().byDelay().size() == 1;
    }

    /** Returns the result with its exponentials, for a function with no delay whose poles and zeros allow it. */
    public Optional<RationalFunction> exactly(RationalFunction function) {
        ExactSampling exact = new ExactSampling(period);
        return method == Method.TUSTIN || function.hasDelay()
                ? Optional.empty()
                : method == Method.ZOH ? exact.hold(function) : exact.matched(function);
    }

    private Equivalent byPoles(RationalFunction function) {
        Set<String> symbols = new TreeSet<>(function.symbols());
        symbols.addAll(period.symbols());
        symbols.remove("s");
        if (symbols.isEmpty() && method == Method.ZOH) {
            return Equivalent.of(numeric().hold(function));
        }
        SortedMap<RationalFunction, RationalFunction> pieces = function.byDelay();
        RationalFunction samples = pieces.firstKey().divide(period);
        if (symbols.isEmpty() && pieces.size() > 1) {
            throw new InputException(
                    "A sum of delayed terms has endlessly many zeros, so they cannot be matched. Use a zero-order hold.");
        }
        if (pieces.size() > 1
                || method == Method.ZOH
                        && !(samples.isRational() && samples.toRational().isInteger())) {
            throw new MissingValueException(symbols);
        }
        RationalFunction delay = Z.pow(-nearestSamples(pieces.firstKey()));
        RationalFunction prompt = Objects.requireNonNull(pieces.get(pieces.firstKey()));
        Equivalent result = symbols.isEmpty()
                ? Equivalent.of(numeric().matched(prompt))
                : Equivalent.of(exactly(prompt).orElseThrow(() -> new MissingValueException(symbols)));
        return result.times(delay).restingOn(rounding(function));
    }

    private NumericSampling numeric() {
        return new NumericSampling(period.approximateConstants().toRational());
    }

    private RationalFunction bilinear(RationalFunction function) {
        RationalFunction image = slope().multiply(Z.subtract(ONE)).divide(Z.add(ONE));
        return RationalFunction.sum(function.byDelay().entrySet().stream()
                .map(piece -> piece.getValue().substitute("s", image).multiply(Z.pow(-nearestSamples(piece.getKey()))))
                .toList());
    }

    /** Returns the c of s = c (z - 1)/(z + 1). */
    RationalFunction slope() {
        RationalFunction half = period.divide(RationalFunction.of(2));
        if (prewarp.isZero()) {
            return half.reciprocal();
        }
        RationalFunction slope = prewarp.divide(RationalFunction.call("tan", prewarp.multiply(half)));
        return slope.isConstant()
                ? RationalFunction.of(slope.approximateConstants().toRational().round(PREWARP_DIGITS))
                : slope;
    }

    /** Says of each delay of a function that is no whole number of periods what becomes of it. */
    private Assurance rounding(RationalFunction function) {
        return function.byDelay().keySet().stream()
                .filter(delay -> !samplesIn(delay).isInteger())
                .map(delay -> Assurance.of(
                        Certainty.APPROXIMATED,
                        "A delay of " + Numbers.format(samplesIn(delay).doubleValue()) + " periods is rounded to "
                                + nearestSamples(delay) + ". A zero-order hold would keep it exactly."))
                .reduce(Assurance.NUMERIC, Assurance::and);
    }

    private int nearestSamples(RationalFunction delay) {
        Rational exact = samplesIn(delay);
        return wholeSamples(
                exact.signum() < 0
                        ? exact
                        : Rational.of(exact.add(Rational.of(1, 2)).floor()));
    }

    private Rational samplesIn(RationalFunction delay) {
        RationalFunction samples = delay.divide(period);
        if (!samples.isConstant()) {
            throw new MissingValueException(samples.symbols());
        }
        return samples.approximateConstants().toRational();
    }

    private static boolean isProper(RationalFunction function) {
        return CanonicalForms.isProper(function, "s");
    }
}
