package org.loopwright.analysis.nonlinear.element;

import java.util.Optional;
import org.loopwright.algebra.InputException;

/** A nonlinear element with numbers for its parameters. */
public sealed interface Nonlinearity permits Piecewise, Backlash {
    /** The first mode to try; {@code canSlide} is as for {@link #next}, and false unless the input is 0. */
    Mode start(boolean canSlide);

    /**
     * The mode that follows when the watched quantity leaves its range.
     *
     * @param canSlide whether the element's output acts directly against the rate of its input
     */
    Mode next(Mode mode, boolean upward, double input, boolean canSlide);

    /** An input of the size at which the element's nonlinearity shows. */
    double scale();

    /** Absent if the element is not symmetric about zero. */
    Optional<DescribingFunction> describingFunction();

    /**
     * The element that a call such as {@code relay(1, 0, 0.2)} stands for.
     *
     * @throws InputException if the arguments do not fit
     */
    static Nonlinearity of(String function, double... arguments) {
        double first = arguments[0];
        double second = arguments.length > 1 ? arguments[1] : 0;
        double low = arguments.length > 1 ? first : -first;
        double high = arguments.length > 1 ? second : first;
        return switch (function) {
            case "saturation", "deadzone" -> {
                require(
                        arguments.length <= 2 && low < high,
                        function + " takes a positive limit, or a lower and a higher one.");
                yield function.equals("saturation") ? Piecewise.saturation(low, high) : Piecewise.deadZone(low, high);
            }
            case "relay" -> {
                double hysteresis = arguments.length > 2 ? arguments[2] : 0;
                require(
                        arguments.length <= 3
                                && first > 0
                                && second >= 0
                                && hysteresis >= 0
                                && (second == 0 || hysteresis <= second),
                        "relay(M, D, H) takes a level M above 0, a dead zone D and a hysteresis H, which is at most D unless D is 0.");
                yield Piecewise.relay(first, second, hysteresis);
            }
            case "friction" -> {
                require(
                        arguments.length <= 2 && first > 0 && second >= 0,
                        "friction takes a Coulomb force above 0, and a viscous coefficient.");
                yield Piecewise.friction(first, second);
            }
            default -> {
                require(arguments.length == 1 && first > 0, "backlash takes one width above 0.");
                yield new Backlash(first / 2);
            }
        };
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
