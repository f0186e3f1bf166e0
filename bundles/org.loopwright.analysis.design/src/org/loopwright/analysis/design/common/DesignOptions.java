package org.loopwright.analysis.design.common;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;

/** The options of the design methods. */
public final class DesignOptions {
    public static final Option PHASE_MARGIN = number("phase-margin", "Phase margin", "The phase margin in degrees.");
    public static final Option DAMPING =
            number("damping", "Damping", "gain: the damping ratio of a pair of closed-loop poles.");
    public static final Option KP = number("kp", "Kp", "The position error constant.");
    public static final Option KV = number("kv", "Kv", "The velocity error constant, in 1/s.");
    public static final Option KA = number("ka", "Ka", "The acceleration error constant, in 1/s².");
    public static final Option ERROR = number(
            "error",
            "Error",
            "The steady-state error, for the first of the unit step, ramp and parabola that leaves one.");
    public static final Option TERMS = Option.choice(
                    "terms", "Terms", "pid: the terms of the controller; by default all three.", "pid", "pi", "pd", "p")
            .orElse("");
    public static final Option RULE = Option.choice(
                    "rule",
                    "Rule",
                    "pid: how to tune; by default Ziegler-Nichols, unless a crossover or a phase margin is given.",
                    "ziegler-nichols",
                    "crossover")
            .orElse("");
    public static final Option CROSSOVER = Option.of(
            Option.Kind.FREQUENCY,
            "crossover",
            "Crossover",
            "pid: the gain crossover frequency, in rad/s or as in 5kHz.");
    public static final Option FILTER =
            number("filter", "Filter N", "pid: filter the derivative with the time constant Td/N.");
    public static final Option POLES = text(
            "poles", "Poles", "place, observer: one pole for each state, such as -2+3j,-2-3j,-5; in z also deadbeat.");
    public static final Option Q = text(
            "q",
            "Q",
            "lqr, lyapunov: the weight of the states. kalman: the process noise. A matrix or its diagonal; by default I.");
    public static final Option R = text(
            "r",
            "R",
            "lqr: the weight of the inputs. kalman: the sensor noise. A matrix or its diagonal; by default I.");
    public static final Option OBSERVER_POLES = text(
            "observer-poles", "Observer poles", "place, lqr: feed back the estimates of an observer with these poles.");
    public static final Option CONTROLLER = text(
            "controller",
            "Controller",
            "smith: a controller to add inside the predictor; by default the diagram's own.");

    public static final Option INPUT = Option.choice(
                    "input", "Input", "deadbeat: the reference to follow; by default a step.", "step", "ramp")
            .orElse("");
    public static final Option RIPPLE_FREE =
            Option.flag("ripple-free", "Ripple-free", "deadbeat: settle between the samples too.");

    /** In the order of the window and of the help. */
    public static final List<Option> ALL = List.of(
            TERMS,
            RULE,
            PHASE_MARGIN,
            DAMPING,
            CROSSOVER,
            FILTER,
            KP,
            KV,
            KA,
            ERROR,
            POLES,
            Q,
            R,
            OBSERVER_POLES,
            CONTROLLER,
            INPUT,
            RIPPLE_FREE);

    private DesignOptions() {}

    /** Returns some options with those that fix the steady-state error. */
    public static List<Option> withAccuracy(Option... others) {
        return Stream.concat(Stream.of(others), Stream.of(KP, KV, KA, ERROR)).toList();
    }

    /** Returns the phase margin, which the method cannot do without. */
    public static double phaseMargin(Arguments arguments) {
        arguments.required(PHASE_MARGIN);
        double degrees = arguments.number(PHASE_MARGIN).orElseThrow();
        if (!(degrees > 0 && degrees < 180)) {
            throw new InputException("The phase margin must lie between 0° and 180°.");
        }
        return degrees;
    }

    /** Returns a number that must be greater than zero, if it is given. */
    public static OptionalDouble positive(Arguments arguments, Option option) {
        OptionalDouble number = arguments.number(option);
        if (number.orElse(1) <= 0) {
            throw new InputException(option.mention() + " must be greater than 0.");
        }
        return number;
    }

    private static Option number(String name, String label, String description) {
        return Option.of(Option.Kind.NUMBER, name, label, description);
    }

    private static Option text(String name, String label, String description) {
        return Option.of(Option.Kind.TEXT, name, label, description);
    }
}
