package org.loopwright.algebra.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.nonlinear.Characteristic.Piece;
import org.loopwright.algebra.nonlinear.Characteristic.Pieces;

/**
 * The nonlinear elements, each written like a gain and named as its constant is, in lower case. A constant here is all
 * that an element needs: the parser, the palette, the icon, the linear analyses, the describing function and the
 * simulation all follow from it.
 */
public enum NonlinearType {
    SATURATION(", which holds while its input stays within the limits.", new Example("Saturation", 1)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            double[] limits = limits(arguments);
            return Pieces.of(
                    new Piece("lower limit", -FAR, limits[0], 0, limits[0]),
                    new Piece("linear", limits[0], limits[1], 1, 0),
                    new Piece("upper limit", limits[1], FAR, 0, limits[1]));
        }
    },

    DEADZONE(", which it approaches for large signals.", new Example("Dead zone", 0.5)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            double[] limits = limits(arguments);
            return Pieces.of(
                    new Piece("below", -FAR, limits[0], 1, -limits[0]),
                    new Piece("dead zone", limits[0], limits[1], 0, 0),
                    new Piece("above", limits[1], FAR, 1, -limits[1]));
        }
    },

    /** It switches on at the dead zone plus the hysteresis, and off at the dead zone minus it. */
    RELAY(
            ". A relay has no linear range, so this says nothing of the loop with the relay in it.",
            new Example("Relay", 1),
            new Example("Hysteresis", 1, 0, 0.2)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            double[] padded = Arrays.copyOf(arguments, 3);
            double level = padded[0];
            double zone = padded[1];
            double hysteresis = padded[2];
            require(
                    arguments.length <= 3
                            && level > 0
                            && zone >= 0
                            && hysteresis >= 0
                            && (zone == 0 || hysteresis <= zone),
                    "relay(M, D, H) takes a level M above 0, a dead zone D and a hysteresis H, which is at most D unless D is 0.");
            Piece negative = new Piece("negative", -FAR, hysteresis - zone, 0, -level);
            Piece off = new Piece("off", -zone - hysteresis, zone + hysteresis, 0, 0);
            Piece positive = new Piece("positive", zone - hysteresis, FAR, 0, level);
            return zone == 0 ? Pieces.of(negative, positive) : Pieces.of(negative, off, positive);
        }

        @Override
        public Characteristic sketch(Expression.Call call) {
            return characteristic(1, isGiven(call, 1) ? 7 : 0, isGiven(call, 2) ? 3 : 0);
        }
    },

    BACKLASH(", which it approaches for large signals.", new Example("Backlash", 0.5)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            require(arguments.length == 1 && arguments[0] > 0, "backlash takes one width above 0.");
            return new Characteristic.Play(arguments[0] / 2);
        }
    },

    FRICTION(", its viscous part.", new Example("Friction", 1)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            double coulomb = arguments[0];
            double viscous = arguments.length > 1 ? arguments[1] : 0;
            require(
                    arguments.length <= 2 && coulomb > 0 && viscous >= 0,
                    "friction takes a Coulomb force above 0, and a viscous coefficient.");
            return Pieces.of(
                    new Piece("backward", -FAR, 0, viscous, -coulomb), new Piece("forward", 0, FAR, viscous, coulomb));
        }

        @Override
        public Expression linearGain(Expression.Call call) {
            return call.arguments().size() > 1 ? call.arguments().get(1) : Expressions.ZERO;
        }

        /** With a slope, which tells it from a relay. */
        @Override
        public Characteristic sketch(Expression.Call call) {
            return characteristic(1, 0.25);
        }
    },
    RATELIMIT(", which holds while its input changes slowly enough.", new Example("Rate limit", 1)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            double[] limits = limits(arguments);
            require(
                    limits[0] < 0 && limits[1] > 0,
                    "ratelimit takes a positive rate, or a negative and a positive one.");
            return new Characteristic.Slew(limits[0], limits[1]);
        }

        /** What it makes of a pulse. */
        @Override
        public Characteristic sketch(Expression.Call call) {
            return Pieces.of(
                    new Piece("before", -FAR, -3, 0, 0),
                    new Piece("rising", -3, -1, 1, 3),
                    new Piece("following", -1, 1, 0, 2),
                    new Piece("falling", 1, 3, -1, 3),
                    new Piece("after", 3, FAR, 0, 0));
        }
    },
    QUANTISER(", which it approaches for signals of many steps.", new Example("Quantiser", 0.1)) {
        @Override
        public Characteristic characteristic(double... arguments) {
            require(arguments.length == 1 && arguments[0] > 0, "quantiser takes one step above 0.");
            return new Characteristic.Stairs(arguments[0]);
        }

        @Override
        public Characteristic sketch(Expression.Call call) {
            return new Pieces(IntStream.rangeClosed(-2, 2)
                    .mapToObj(level -> new Piece(
                            "level " + level,
                            level == -2 ? -FAR : level - 0.5,
                            level == 2 ? FAR : level + 0.5,
                            0,
                            level))
                    .toList());
        }
    };

    private static final double FAR = Double.POSITIVE_INFINITY;

    private final String function = name().toLowerCase(Locale.ROOT);
    private final String caveat;
    private final List<Example> examples;

    /** An entry of the palette. */
    public record Example(String label, double... arguments) {}

    /** @param caveat ends the sentence "It is taken here as the gain 1" */
    NonlinearType(String caveat, Example... examples) {
        this.caveat = caveat;
        this.examples = List.of(examples);
    }

    /** The element that a function such as {@code relay} stands for, if it is one. */
    public static Optional<NonlinearType> named(String function) {
        for (NonlinearType type : values()) {
            if (type.function.equals(function)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** The element of a call that is known to be one. */
    public static NonlinearType of(Expression.Call call) {
        return named(call.function()).orElseThrow();
    }

    /**
     * What the element does, for one or more arguments.
     *
     * @throws InputException if they do not fit
     */
    public abstract Characteristic characteristic(double... arguments);

    /** The characteristic that the icon shows. It has the call's shape but not its numbers, which may be symbols. */
    public Characteristic sketch(Expression.Call call) {
        return characteristic(examples.get(0).arguments());
    }

    /** The gain that stands for the element in linear analyses. */
    public Expression linearGain(Expression.Call call) {
        return Expressions.ONE;
    }

    /** The sentence that tells the user of that gain. */
    public String treatment(Expression.Call call) {
        return call.toText() + " is nonlinear, and is taken here as the gain "
                + linearGain(call).toText() + caveat;
    }

    /** The name by which it is typed. */
    public String function() {
        return function;
    }

    public List<Example> examples() {
        return examples;
    }

    /** An example as it is typed. */
    public Expression call(Example example) {
        return Expressions.call(
                function,
                Arrays.stream(example.arguments())
                        .mapToObj(value -> Expressions.number(Rational.of(value)))
                        .toArray(Expression[]::new));
    }

    /** The lower and the higher limit, from the two or from one that holds on both sides. */
    double[] limits(double[] arguments) {
        double[] limits = arguments.length == 1 ? new double[] {-arguments[0], arguments[0]} : arguments;
        require(
                limits.length == 2 && limits[0] < limits[1],
                function + " takes a positive limit, or a lower and a higher one.");
        return limits;
    }

    private static boolean isGiven(Expression.Call call, int argument) {
        return argument < call.arguments().size()
                && !Expressions.isZero(call.arguments().get(argument));
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
