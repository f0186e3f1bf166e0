package org.loopwright.io.foreign.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.io.foreign.script.Variables;

/** Maps the nonlinear blocks of other programs to Loopwright's, with a warning that names each. */
public final class Nonlinearities {
    /** Simulink's relay switches at eps to mean 0. That is a spelling of 0 and no tolerance: a smaller threshold stays. */
    private static final double EPS = Math.ulp(1.0);

    /** Files hold eps by name, or printed to a few digits. */
    private static final double PRINTED_DIGITS = 1e-3;

    private final ForeignBlock part;
    private final Variables variables;

    public Nonlinearities(ForeignBlock part, Variables variables) {
        this.part = part;
        this.variables = variables;
    }

    public Behaviour saturation(ValueMatrix low, ValueMatrix high) {
        if (Stream.of(low, high).allMatch(limit -> limit.entries().stream().allMatch(Nonlinearities::isInfinite))) {
            return new Behaviour.Gain(Expressions.ONE);
        }
        return between("saturation", low, high);
    }

    public Behaviour deadZone(ValueMatrix low, ValueMatrix high) {
        return between("deadzone", low, high);
    }

    public Behaviour backlash(ValueMatrix width) {
        return kept("backlash", width.map(each -> Expressions.call("backlash", each)));
    }

    public Behaviour quantiser(ValueMatrix step) {
        return kept("quantiser", step.map(each -> Expressions.call("quantiser", each)));
    }

    public Behaviour friction(ValueMatrix coulomb, ValueMatrix viscous) {
        return kept(
                "friction",
                coulomb.each(
                        viscous,
                        (offset, slope) -> Expressions.isZero(slope)
                                ? Expressions.call("friction", offset)
                                : Expressions.call("friction", offset, slope)));
    }

    public Behaviour sign() {
        return kept("relay", ValueMatrix.of(Expressions.call("relay", Expressions.ONE)));
    }

    /** A relay that gives {@code high} once its input passes {@code on}, and {@code low} once it falls to {@code off}. */
    public Behaviour relay(Expression on, Expression off, Expression high, Expression low) {
        if (!areOpposite(high, low) || !areOpposite(on, off) && !(isNegligible(on) && isNegligible(off))) {
            return part.marked("it is a nonlinear relay that is not symmetric about zero");
        }
        return kept(
                "relay",
                ValueMatrix.of(
                        isNegligible(on)
                                ? Expressions.call("relay", high)
                                : Expressions.call("relay", high, Expressions.ZERO, on)));
    }

    /** The linear part of a block that does more, such as limit its output. The block is marked and named in a warning. */
    public Behaviour linearPart(Behaviour.Gain gain, List<String> leftOut) {
        if (leftOut.isEmpty()) {
            return gain;
        }
        String what = String.join(" and ", leftOut);
        part.warn("nonlinear, kept as a marked symbol that stands for its linear part, without its " + what + ".");
        return new Behaviour.Gain(gain.gains(), part.type() + " with " + what);
    }

    private Behaviour between(String function, ValueMatrix low, ValueMatrix high) {
        if (Stream.of(low, high).anyMatch(limit -> limit.entries().stream().anyMatch(Nonlinearities::isInfinite))) {
            return part.marked("it is nonlinear, with a limit on one side only");
        }
        return kept(
                function,
                low.each(
                        high,
                        (from, to) -> areOpposite(from, to)
                                ? Expressions.call(function, to)
                                : Expressions.call(function, from, to)));
    }

    private Behaviour kept(String function, ValueMatrix calls) {
        part.warn("nonlinear, kept as the element " + function + ".");
        return Behaviours.each(calls, call -> call);
    }

    private static boolean isInfinite(Expression value) {
        return value.symbols().contains(Variables.INFINITY);
    }

    private boolean isNegligible(Expression value) {
        return value.symbols().isEmpty()
                && variables
                        .number(value)
                        .filter(number -> number.signum() == 0
                                || Math.abs(Math.abs(number.doubleValue()) / EPS - 1) < PRINTED_DIGITS)
                        .isPresent();
    }

    /** Whatever values their parameters are given later. */
    private static boolean areOpposite(Expression one, Expression other) {
        return Expressions.add(one, other).toRationalFunction().isZero();
    }
}
