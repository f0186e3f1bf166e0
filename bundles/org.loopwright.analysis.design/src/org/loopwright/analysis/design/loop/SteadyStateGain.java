package org.loopwright.analysis.design.loop;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.system.ErrorPath;

/**
 * The gain that gives a steady-state error or an error constant. The error is input minus output, also under non-unity
 * feedback, so the gain goes into the diagram as a symbol, and the exact constant is solved for it.
 *
 * @param gain exact
 * @param goal such as "Kv = 20"
 * @param step how the gain follows
 */
record SteadyStateGain(RationalFunction gain, String goal, String step) {
    private static final List<Option> CONSTANTS = List.of(DesignOptions.KP, DesignOptions.KV, DesignOptions.KA);
    private static final List<String> INPUTS = List.of("step", "ramp", "parabola");
    private static final String SYMBOL = "designGain";

    /** Returns the gain for what the user asks, or nothing if the error is left free. */
    static Optional<SteadyStateGain> of(SeriesPlant plant, Arguments arguments) {
        List<Option> given = DesignOptions.withAccuracy().stream()
                .filter(option -> arguments.text(option).isPresent())
                .toList();
        if (given.isEmpty()) {
            return Optional.empty();
        }
        if (given.size() > 1) {
            throw new InputException("Give only one of Kp, Kv, Ka and the error: each of them fixes the gain.");
        }
        Study trial = plant.site().with(Expressions.symbol(SYMBOL));
        String reference = ErrorPath.referenceOf(trial);
        ErrorPath path = ErrorPath.of(trial, reference, reference);
        int type = path.type();
        if (type >= CONSTANTS.size()) {
            throw new InputException(
                    "The system follows a step, a ramp and a parabola with no error at any stable gain, so the error fixes no gain.");
        }
        RationalFunction value = arguments.exact(given.get(0)).orElseThrow();
        if (value.isZero()) {
            throw new InputException(given.get(0).mention()
                    + " must not be 0. No finite gain removes an error; an integrator does, as in a PI controller.");
        }
        String name = CONSTANTS.get(type).label();
        if (given.get(0).equals(DesignOptions.ERROR)) {
            RationalFunction constant = value.reciprocal().subtract(RationalFunction.of(type == 0 ? 1 : 0));
            String goal = "an error of " + spell(value) + " for the unit " + INPUTS.get(type);
            return Optional.of(solve(
                    path,
                    plant.gainName(),
                    constant,
                    goal,
                    goal + ", which is " + name + " = " + spell(constant) + ","));
        }
        int power = CONSTANTS.indexOf(given.get(0));
        if (power != type) {
            throw new InputException(
                    "The system is of type " + type + ", so " + given.get(0).label() + " is "
                            + (power > type
                                    ? "0 at any gain. It needs an integrator, as in a PI controller."
                                    : "infinite at any gain. Give " + name + " instead."));
        }
        String goal = name + " = " + spell(value);
        return Optional.of(solve(path, plant.gainName(), value, goal, goal));
    }

    /** Returns the gain for a block: rounded up, and 1 where an earlier design has left no more than its rounding. */
    RationalFunction drawn() {
        double surplus = 1 - gain.doubleValue();
        return surplus >= 0 && surplus < Math.pow(10, 1 - Digits.DRAWN) ? RationalFunction.ONE : Digits.roundUp(gain);
    }

    private static SteadyStateGain solve(
            ErrorPath path, String gainName, RationalFunction wanted, String goal, String subject) {
        RationalFunction constant =
                MissingValueException.check(path.constant(path.type()).value(), SYMBOL);
        String name = CONSTANTS.get(path.type()).label();

        RationalFunction slope = constant.divide(RationalFunction.symbol(SYMBOL));
        RationalFunction k = RationalFunction.symbol(gainName);
        String law = name + " = "
                + (slope.isConstant() ? Digits.round(slope, Digits.DRAWN).multiply(k) : constant.substitute(SYMBOL, k))
                        .toText();
        // The closed loop, and with it the constant, is a quotient of two functions that are linear in the gain.
        List<RationalFunction> equation = constant.subtract(wanted).numerator().coefficients(SYMBOL);
        if (equation.size() != 2 || equation.get(0).isZero()) {
            throw new InputException("No gain " + gainName + " gives " + goal + ": the system is of type " + path.type()
                    + " with " + law + ".");
        }
        RationalFunction gain = equation.get(0).negate().divide(equation.get(1));
        return new SteadyStateGain(
                gain,
                goal,
                "With a gain " + gainName + " the system is of type " + path.type() + " and has " + law + ". So "
                        + subject + " needs " + gainName + " = " + spell(gain) + ".");
    }

    private static String spell(RationalFunction value) {
        return Numbers.format(value.doubleValue());
    }
}
