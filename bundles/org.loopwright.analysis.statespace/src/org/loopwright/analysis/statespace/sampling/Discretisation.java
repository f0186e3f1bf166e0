package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.result.Numbers;

/**
 * A way to turn functions of s into functions of z.
 *
 * @param prewarp the frequency in rad/s at which Tustin's method is exact; zero for none
 */
record Discretisation(Method method, RationalFunction period, RationalFunction prewarp) {
    private static final RationalFunction S = RationalFunction.symbol("s");
    private static final RationalFunction Z = RationalFunction.symbol("z");
    private static final RationalFunction ONE = RationalFunction.ONE;
    private static final int MOST_SAMPLES_OF_DELAY = 1000;
    private static final int PREWARP_DIGITS = 15;

    /** The methods, named as on the command line. */
    enum Method {
        ZOH("Zero-order hold"),
        TUSTIN("Tustin"),
        MATCHED("Matched poles and zeros");

        final String title;

        Method(String title) {
            this.title = title;
        }
    }

    /** Rounds a delay up to whole samples. */
    static int wholeSamples(Rational samples) {
        if (samples.signum() < 0 || samples.compareTo(Rational.of(MOST_SAMPLES_OF_DELAY)) > 0) {
            throw new InputException("A delay must lie between 0 and " + MOST_SAMPLES_OF_DELAY + " periods, but one is "
                    + Numbers.format(samples.doubleValue()) + ".");
        }
        return -samples.round(30).negate().floor().intValue();
    }

    /** @throws MissingValueException if the method needs poles or zeros that symbols leave with no exact form */
    Equivalent convert(RationalFunction function) {
        if (!function.dependsOn("s")) {
            return Equivalent.of(function);
        }
        if (method == Method.TUSTIN) {
            List<String> notes = new ArrayList<>();
            Equivalent result = Equivalent.of(
                    bilinear(function.numerator(), notes).divide(bilinear(function.denominator(), notes)));
            return notes.isEmpty() ? result : result.noting(notes.get(0));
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
                    .noting("The factor (1 - exp(-Ts))/s is taken as the hold itself, so no second hold is added.");
        }
        if (method == Method.ZOH && !isProper(function)) {
            throw new InputException("A zero-order hold cannot drive the improper " + function.toText()
                    + ", since each step would give an impulse. Use Tustin's method, or add a filter.");
        }
        RationalFunction low = LeadingTerm.of(function, "s").coefficient();
        RationalFunction gain =
                low.divide(RationalFunction.of(Factorization.of(low).constant()));
        boolean onlyGainIsOpen =
                !gain.isConstant() && function.divide(gain).symbols().size() == 1 && period.isConstant();
        return onlyGainIsOpen ? byPoles(function.divide(gain)).times(gain) : byPoles(function);
    }

    /** Returns false if the method would have to map the endless poles of a delay inside a loop. */
    boolean canMapPoles(RationalFunction function) {
        return method == Method.TUSTIN || function.denominator().byDelay().size() == 1;
    }

    /** Returns the result with its exponentials, for a function with no delay whose poles and zeros allow it. */
    Optional<RationalFunction> exactly(RationalFunction function) {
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
        List<String> notes = new ArrayList<>();
        RationalFunction delay = delayed(pieces.firstKey(), notes);
        RationalFunction prompt = Objects.requireNonNull(pieces.get(pieces.firstKey()));
        Equivalent result = symbols.isEmpty()
                ? Equivalent.of(numeric().matched(prompt))
                : Equivalent.of(exactly(prompt).orElseThrow(() -> new MissingValueException(symbols)));
        return notes.isEmpty() ? result.times(delay) : result.times(delay).noting(notes.get(0));
    }

    private NumericSampling numeric() {
        return new NumericSampling(period.approximateConstants().toRational());
    }

    private RationalFunction bilinear(RationalFunction function, List<String> notes) {
        RationalFunction image = slope().multiply(Z.subtract(ONE)).divide(Z.add(ONE));
        return RationalFunction.sum(function.byDelay().entrySet().stream()
                .map(piece -> piece.getValue().substitute("s", image).multiply(delayed(piece.getKey(), notes)))
                .toList());
    }

    /** Returns the c of s = c (z - 1)/(z + 1). */
    private RationalFunction slope() {
        RationalFunction half = period.divide(RationalFunction.of(2));
        if (prewarp.isZero()) {
            return half.reciprocal();
        }
        RationalFunction slope = prewarp.divide(RationalFunction.call("tan", prewarp.multiply(half)));
        return slope.isConstant()
                ? RationalFunction.of(slope.approximateConstants().toRational().round(PREWARP_DIGITS))
                : slope;
    }

    /** Returns the power of z that is nearest to a delay. */
    private RationalFunction delayed(RationalFunction delay, List<String> notes) {
        RationalFunction samples = delay.divide(period);
        if (!samples.isConstant()) {
            throw new MissingValueException(samples.symbols());
        }
        Rational exact = samples.approximateConstants().toRational();
        int whole = wholeSamples(
                exact.signum() < 0
                        ? exact
                        : Rational.of(exact.add(Rational.of(1, 2)).floor()));
        if (!exact.isInteger()) {
            notes.add("A delay of " + Numbers.format(exact.doubleValue()) + " periods is rounded to " + whole
                    + ". A zero-order hold would keep it exactly.");
        }
        return Z.pow(-whole);
    }

    private static boolean isProper(RationalFunction function) {
        return CanonicalForms.isProper(function, "s");
    }
}
