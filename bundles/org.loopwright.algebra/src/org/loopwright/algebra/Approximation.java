package org.loopwright.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.dfp.DfpMath;

/** Replaces irrational constants by fractions, computed with Hipparchus' decimal floating point. */
final class Approximation {
    private static final int DIGITS = 40;

    /** A value this close to 1, such as exp(-1e-12), needs more digits for its distance from 1 to be right. */
    private static final double NEAR_ONE = 1e-6;

    private static final int EXTRA_NEAR_ONE = 15;

    private Approximation() {}

    static Rational value(RationalFunction function) {
        if (!function.isConstant()) {
            throw new InputException("No value is given for " + String.join(", ", function.symbols()) + ".");
        }
        return constants(function).toRational();
    }

    static RationalFunction constants(RationalFunction function) {
        for (Atom atom : function.space.atoms()) {
            if (!(atom instanceof Atom.Name name) || name.isPi()) {
                return Substitution.ofAtoms(function, Approximation::image);
            }
        }
        return function;
    }

    private static RationalFunction image(Atom atom) {
        return RationalFunction.of(atom).isConstant()
                ? RationalFunction.of(Decimals.value(atom))
                : atom.map(Approximation::constants);
    }

    /** Apart, so that Hipparchus is loaded only for an irrational constant. */
    private static final class Decimals {
        private static final DfpField FIELD = new DfpField(DIGITS + 20);
        private static final MathContext PRECISION = new MathContext(DIGITS + 20);
        private static final Rational LARGEST_EXPONENT = Rational.of(Limits.EXPONENT);

        static Rational value(Atom atom) {
            Dfp result;
            if (atom instanceof Atom.Exponential exponential) {
                result = exp(Approximation.value(exponential.exponent()));
            } else if (atom instanceof Atom.Radical radical) {
                result = decimal(Approximation.value(radical.radicand())).sqrt();
            } else if (atom instanceof Atom.Applied applied) {
                result = apply(applied);
            } else {
                result = FIELD.getPi();
            }
            if (result.isNaN() || result.isInfinite()) {
                throw new InputException(RationalFunction.of(atom).toText() + " has no real value.");
            }

            Rational value = rational(result);
            boolean nearOne = Math.abs(value.doubleValue() - 1) < NEAR_ONE;
            return value.round(nearOne ? DIGITS + EXTRA_NEAR_ONE : DIGITS);
        }

        private static Dfp apply(Atom.Applied atom) {
            if (Functions.isSampler(atom.function())) {
                throw new InputException(
                        RationalFunction.of(atom).toText() + " takes samples, and has no value as a gain.");
            }
            if (Functions.isNonlinear(atom.function())) {
                throw new InputException(
                        RationalFunction.of(atom).toText() + " is not linear, and has no value as a gain.");
            }
            Dfp x = decimal(Approximation.value(atom.arguments().get(0)));
            return switch (atom.function()) {
                case "sin" -> DfpMath.sin(x);
                case "cos" -> DfpMath.cos(x);
                case "tan" -> DfpMath.tan(x);
                case "atan" -> DfpMath.atan(x);
                case "log" -> DfpMath.log(x);
                default ->
                    x.greaterThan(FIELD.getZero())
                            ? exp(rational(DfpMath.log(x))
                                    .multiply(
                                            Approximation.value(atom.arguments().get(1))))
                            : FIELD.newDfp(Double.NaN);
            };
        }

        private static Dfp exp(Rational exponent) {
            if (exponent.abs().compareTo(LARGEST_EXPONENT) > 0) {
                throw Limits.exceeded("The argument of exp is too large", Limits.EXPONENT, "");
            }
            return DfpMath.exp(decimal(exponent));
        }

        private static Dfp decimal(Rational value) {
            BigDecimal decimal = value.toBigDecimal(PRECISION);
            return FIELD.newDfp(decimal.unscaledValue() + "e" + -decimal.scale());
        }

        private static Rational rational(Dfp value) {
            return Rational.of(new BigDecimal(value.toString()));
        }
    }
}
