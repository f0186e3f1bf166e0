package org.loopwright.analysis.signal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * An input signal that is zero before time 0.
 *
 * @param name such as "Step"; for an expression, its text
 * @param terms empty for the impulse, which in discrete time is the unit pulse
 */
public record Excitation(String name, boolean impulse, List<SignalTerm> terms) {
    /** The unit step. */
    public static final Excitation STEP = polynomial("Step", 1, 0);
    /** The unit ramp, t. */
    public static final Excitation RAMP = polynomial("Ramp", 1, 1);
    /** The unit parabola, t²/2. */
    public static final Excitation PARABOLA = polynomial("Parabola", 2, 2);

    /** Copies the terms. */
    public Excitation {
        terms = List.copyOf(terms);
    }

    /**
     * Reads {@code step}, {@code impulse}, {@code ramp}, {@code parabola}, {@code sine} or an expression in t.
     *
     * @param constants gives the value of a part that is free of t
     */
    public static Excitation parse(String text, Function<Expression, RationalFunction> constants) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "step" -> STEP;
            case "ramp" -> RAMP;
            case "parabola" -> PARABOLA;
            case "impulse" -> new Excitation("Impulse", true, List.of());
            case "sine" -> parse("sin(t)", constants);
            default -> typed(text, constants);
        };
    }

    /** Returns whether this is a constant other than zero from time 0 on. */
    public boolean isStep() {
        return terms.size() == 1
                && terms.get(0).isMonomial()
                && terms.get(0).power() == 0
                && terms.get(0).start().isZero();
    }

    /** Returns whether a growing exponential is switched on late, or off: its modes then cancel only up to rounding. */
    public boolean switchesGrowth() {
        return terms.stream()
                .anyMatch(term -> !term.start().isZero() && term.rate().doubleValue() > 0);
    }

    /** Returns the Laplace transform or, with a sample time, the z-transform of the samples. */
    public RationalFunction transform(Optional<RationalFunction> sampleTime) {
        return impulse
                ? RationalFunction.ONE
                : RationalFunction.sum(terms.stream()
                        .map(term -> sampleTime.map(term::sampled).orElseGet(term::laplace))
                        .toList());
    }

    /** Returns the signal in doubles; an impulse counts as zero. */
    public DoubleUnaryOperator inDoubles() {
        List<DoubleUnaryOperator> functions =
                terms.stream().map(SignalTerm::inDoubles).toList();
        return time ->
                functions.stream().mapToDouble(term -> term.applyAsDouble(time)).sum();
    }

    private static Excitation polynomial(String name, int divisor, int power) {
        return new Excitation(
                name, false, List.of(SignalTerm.monomial(RationalFunction.of(Rational.of(1, divisor)), power)));
    }

    private static Excitation typed(String text, Function<Expression, RationalFunction> constants) {
        try {
            Expression expression = Expression.parse(text);
            List<SignalTerm> terms = new SignalReader(part -> {
                        RationalFunction value = constants.apply(part);
                        if (value.dependsOn("s") || value.dependsOn("z")) {
                            throw new InputException("Write it as a function of t, not as a transform.");
                        }
                        return value;
                    })
                    .read(expression);
            return new Excitation(text.strip(), false, terms);
        } catch (NoTransformException e) {
            throw e;
        } catch (InputException e) {
            throw e.introducedBy("The input \"" + text.strip() + "\" cannot be used. ");
        }
    }
}
