package org.loopwright.analysis.sampled;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;

/**
 * The z-transform of the samples of a signal that is given by its Laplace transform. A sample at a jump is the value
 * after it. A delay is whole samples less an advance, which is the modified z-transform, so it need not be a multiple of
 * the period.
 *
 * <p>One instance serves all the functions of a system, and maps a pole that they share to the very same point. So what
 * cancels in s cancels in z, also where the points are rounded.
 */
public abstract sealed class ZTransform permits ExactZTransform, NumericZTransform {
    static final RationalFunction Z = RationalFunction.symbol("z");

    /** Each sample of delay is a pole. */
    private static final int MOST_SAMPLES_OF_DELAY = 1000;

    /** Fewer than π is rounded to, so that a delay of π is one period of π. */
    private static final int DIGITS_OF_CONSTANTS = 30;

    /** A slider can ask for ever new functions, so what is kept for the next call is dropped at this size. */
    static final int MOST_KEPT = 32;

    final RationalFunction period;
    private final Map<List<Object>, Optional<RationalFunction>> known = new ConcurrentHashMap<>();

    ZTransform(RationalFunction period) {
        this.period = period;
    }

    /**
     * Returns the transform for the functions whose poles are among the roots of a polynomial in s.
     *
     * @param exact whether numbers too are to give exponentials, where the poles have an exact form; symbols always do
     * @throws SymbolsInTheWayException if symbols leave a pole with no exact form
     */
    public static ZTransform over(RationalFunction poles, RationalFunction period, boolean exact) {
        List<RationalFunction> coefficients = poles.coefficients("s");
        RationalFunction monic = poles.divide(coefficients.get(coefficients.size() - 1));
        Set<String> symbols = new TreeSet<>(monic.symbols());
        symbols.addAll(period.symbols());
        symbols.remove("s");
        if ((exact || !symbols.isEmpty()) && ExactZTransform.covers(monic)) {
            return new ExactZTransform(period);
        }
        if (!symbols.isEmpty()) {
            throw new SymbolsInTheWayException(symbols);
        }
        return NumericZTransform.of(poles, period);
    }

    /** Returns whether results hold exponentials, and no rounded number. */
    public boolean isExact() {
        return this instanceof ExactZTransform;
    }

    /** Returns the polynomial in z that has the root e^(pT) for each root p of a polynomial in s. */
    public abstract RationalFunction mapRoots(RationalFunction polynomial);

    /** Returns Σ g(kT + advance)/z^k for a strictly proper function with no delay. */
    abstract RationalFunction samples(RationalFunction function, RationalFunction advance);

    /**
     * Returns the pulse transfer function from the samples that enter a hold, through a function of s, to the samples of
     * its output. There is none if that output has an impulse in it. But behind an impulse sampler, the part of a
     * function that is a plain gain hands the samples on.
     *
     * @param advance how long after each sampling instant the output is read; less than a period
     */
    public Optional<RationalFunction> behind(Hold hold, RationalFunction function, RationalFunction advance) {
        List<Object> key = List.of(hold, function, advance);
        return Optional.ofNullable(known.get(key)).orElseGet(() -> {
            if (known.size() >= MOST_KEPT) {
                known.clear();
            }
            Optional<RationalFunction> pulse = compute(hold, function, advance);
            known.put(key, pulse);
            return pulse;
        });
    }

    private Optional<RationalFunction> compute(Hold hold, RationalFunction function, RationalFunction advance) {
        RationalFunction driven = function.multiply(hold.shape(period));
        if (driven.isZero()) {
            return Optional.of(driven);
        }
        if (driven.denominator().byDelay().size() > 1) {
            throw delayInsideLoop();
        }
        List<RationalFunction> terms = new ArrayList<>();
        for (var piece : driven.byDelay().entrySet()) {
            RationalFunction rational = piece.getValue();
            int excess = rational.numeratorDegree("s") - rational.denominatorDegree("s");
            if (excess > 0 || excess == 0 && hold != Hold.IMPULSE) {
                return Optional.empty();
            }
            RationalFunction direct = excess < 0
                    ? RationalFunction.ZERO
                    : leading(rational.numerator()).divide(leading(rational.denominator()));
            RationalFunction lag = piece.getKey().subtract(advance);
            int whole = wholeSamples(piece.getKey(), advance);
            RationalFunction ahead = period.multiply(RationalFunction.of(whole)).subtract(lag);
            RationalFunction rest = rational.subtract(direct);
            terms.add((rest.isZero() ? rest : samples(rest, ahead))
                    .add(ahead.isZero() ? direct : RationalFunction.ZERO)
                    .multiply(Z.pow(-whole)));
        }
        return Optional.of(RationalFunction.sum(terms).multiply(hold.differences()));
    }

    static InputException delayInsideLoop() {
        return new InputException(
                "A delay lies inside a continuous loop that no sampler breaks. That gives endlessly many poles,"
                        + " which no function of z has. Replace that delay by a Padé approximant.");
    }

    /** Rounds a delay, less an advance, up to whole samples. */
    int wholeSamples(RationalFunction delay, RationalFunction advance) {
        RationalFunction samples = delay.subtract(advance).divide(period);
        if (!samples.isConstant()) {
            throw new SymbolsInTheWayException(samples.symbols());
        }
        if (number(samples.add(advance.divide(period))).signum() < 0) {
            throw new InputException("The diagram has a negative delay, so it would respond before it is driven.");
        }
        BigInteger whole =
                number(samples).round(DIGITS_OF_CONSTANTS).negate().floor().negate();
        if (whole.compareTo(BigInteger.valueOf(MOST_SAMPLES_OF_DELAY)) > 0) {
            throw new LimitException(
                    "A delay may last at most " + MOST_SAMPLES_OF_DELAY + " samples, but one lasts " + whole + ".");
        }
        return whole.intValue();
    }

    static Rational number(RationalFunction constant) {
        return constant.approximateConstants().toRational();
    }

    static RationalFunction leading(RationalFunction polynomial) {
        List<RationalFunction> coefficients = polynomial.coefficients("s");
        return coefficients.get(coefficients.size() - 1);
    }
}
