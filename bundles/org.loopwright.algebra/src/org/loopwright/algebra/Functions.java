package org.loopwright.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that are functions when a bracket follows them. Every other name before a bracket is a factor. */
public final class Functions {
    /** The one name that is a constant. */
    public static final String PI = "pi";

    /** A power that is neither whole nor half, as the name of a function of base and exponent. */
    static final String POWER = "^";

    private static final Set<String> ELEMENTARY =
            Set.of("exp", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh", "ln", "log", "log10");
    private static final Set<String> SYSTEMS = Set.of("tf", "zpk", "ss", "pid");
    private static final Set<String> BORROWED = Set.of(
            "feedback",
            "series",
            "parallel",
            "minreal",
            "pade",
            "inv",
            "delay",
            "conv",
            "eye",
            "zeros",
            "ones",
            "diag");
    /** How many arguments come before a sample time. */
    private static final Map<String, Integer> BEFORE_SAMPLE_TIME = Map.of("tf", 2, "zpk", 3, "ss", 4);

    private static final int TWELFTHS_PER_TURN = 24;

    private static final Set<String> SAMPLERS = Set.of("sampler", "zoh", "foh");

    private Functions() {}

    public static boolean isFunction(String name) {
        return isElementary(name) || isSystem(name) || isSampler(name) || isNonlinear(name);
    }

    /**
     * Whether a call of this stands for a linear system, or for the matrix of one.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static boolean isSystem(String name) {
        return SYSTEMS.contains(name) || isBorrowed(name);
    }

    /**
     * Whether this is a function such as {@code feedback}, which a model's own name of that spelling goes before.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static boolean isBorrowed(String name) {
        return BORROWED.contains(name);
    }

    /**
     * The sample time of a call such as {@code tf(n, d, Ts)}: 0 for continuous time, and −1 if it is left open.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static Optional<Expression> sampleTimeOf(Expression node) {
        return node instanceof Expression.Call call
                        && call.arguments().size() - 1
                                == BEFORE_SAMPLE_TIME.getOrDefault(call.function(), Integer.MAX_VALUE)
                ? Optional.of(call.arguments().get(call.arguments().size() - 1))
                : Optional.empty();
    }

    /**
     * Whether a call such as {@code ss(A, B, C, D, 0)} states that it is in continuous time.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static boolean isContinuous(Expression node) {
        return sampleTimeOf(node).filter(Expressions::isZero).isPresent();
    }

    /** Whether this is a function of one number, such as {@code exp}. */
    public static boolean isElementary(String name) {
        return ELEMENTARY.contains(name);
    }

    /** Whether this is a nonlinear element such as {@code relay}, which is written like a gain. */
    public static boolean isNonlinear(String name) {
        return ExpressionLanguage.STANDARD.isNonlinear(name);
    }

    /** Whether this is a sampler, alone or with a hold, which is written like a gain: {@code zoh()}. */
    public static boolean isSampler(String name) {
        return SAMPLERS.contains(name);
    }

    static RationalFunction apply(String function, List<RationalFunction> arguments) {
        RationalFunction x = arguments.isEmpty() ? RationalFunction.ZERO : arguments.get(0);
        return switch (function) {
            case "exp" -> RationalFunction.exp(x);
            case "sqrt" -> RationalFunction.sqrt(x);
            case POWER -> power(x, arguments.get(1));
            case "sinh" ->
                RationalFunction.exp(x)
                        .subtract(RationalFunction.exp(x.negate()))
                        .divide(RationalFunction.of(2));
            case "cosh" ->
                RationalFunction.exp(x).add(RationalFunction.exp(x.negate())).divide(RationalFunction.of(2));
            case "tanh" -> RationalFunction.call("sinh", x).divide(RationalFunction.call("cosh", x));
            case "sin", "cos", "tan" -> trigonometric(function, x);
            case "atan" -> x.isZero() ? x : opaque(function, arguments);
            case "ln", "log" -> logarithm(x);
            case "log10" -> logarithm(x).divide(logarithm(RationalFunction.of(10)));
            default -> opaque(function, arguments);
        };
    }

    private static RationalFunction power(RationalFunction base, RationalFunction exponent) {
        if (exponent.isRational()) {
            Rational value = exponent.toRational();
            if (value.abs().compareTo(Rational.of(Limits.EXPONENT)) > 0) {
                throw Limits.exceeded("The exponent is too large", Limits.EXPONENT, "");
            }
            if (value.denominator().bitLength() <= 2 && value.timesPowerOfTwo(1).isInteger()) {
                return (value.isInteger() ? base : RationalFunction.sqrt(base))
                        .pow(value.numerator().intValue());
            }
        }
        if (exponent.dependsOn("s")) {
            throw new InputException("s can be in an exponent only in a delay, such as exp(-0.5*s) or e^(-0.5*s).");
        }
        if (base.dependsOn("s")) {
            throw new InputException(
                    "A power of s needs a whole number as its exponent, not " + exponent.toText() + ".");
        }
        return base.isOne() ? base : opaque(POWER, List.of(base, exponent));
    }

    private static RationalFunction logarithm(RationalFunction x) {
        if (x.isRational() && x.toRational().signum() <= 0) {
            throw new InputException("Only a positive number has a logarithm.");
        }
        return x.isOne() ? RationalFunction.ZERO : opaque("log", List.of(x));
    }

    /** Exact at the multiples of 30 and 45 degrees. */
    private static RationalFunction trigonometric(String function, RationalFunction x) {
        RationalFunction twelfths = x.multiply(RationalFunction.of(12)).divide(RationalFunction.symbol(PI));
        if (twelfths.isRational() && twelfths.toRational().isInteger()) {
            int k = twelfths.toRational()
                    .numerator()
                    .mod(BigInteger.valueOf(TWELFTHS_PER_TURN))
                    .intValue();
            if (k % 2 == 0 || k % 3 == 0) {
                RationalFunction sine = cosine(k - 6);
                return function.equals("sin") ? sine : function.equals("cos") ? cosine(k) : sine.divide(cosine(k));
            }
        }
        return opaque(function, List.of(x));
    }

    /** At these angles, four times the square of the cosine is a whole number. */
    private static RationalFunction cosine(int twelfths) {
        double value = Math.cos(twelfths * Math.PI / 12);
        RationalFunction size =
                RationalFunction.sqrt(RationalFunction.of(Rational.of(Math.round(4 * value * value), 4)));
        return value < 0 ? size.negate() : size;
    }

    private static RationalFunction opaque(String function, List<RationalFunction> arguments) {
        for (RationalFunction argument : arguments) {
            if (argument.dependsOn("s")) {
                throw new InputException(function + " of s has no rational transfer function.");
            }
        }
        return RationalFunction.of(new Atom.Applied(function, List.copyOf(arguments)));
    }
}
