package org.loopwright.analysis.design.loop;

import static org.loopwright.algebra.Expressions.ONE;
import static org.loopwright.algebra.Expressions.add;
import static org.loopwright.algebra.Expressions.divide;
import static org.loopwright.algebra.Expressions.multiply;
import static org.loopwright.algebra.Expressions.number;
import static org.loopwright.algebra.Expressions.subtract;
import static org.loopwright.algebra.Expressions.symbol;

import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.system.TimeBase;

/** How the parts of a series controller are written in s and in z. Times are in seconds, and rounded as they are drawn. */
sealed interface ControllerForms {
    static ControllerForms of(TimeBase time) {
        return time.sampleTime().isPresent() ? new InZ(time.period()) : new InS();
    }

    /** Returns time·w + 1, up to a factor that cancels in a quotient of two. */
    Expression corner(double time, int digits);

    /** Returns the frequency along w that goes with a true one. */
    double warp(double frequency);

    /** Returns 1/(time·s). */
    Expression integral(double time, int digits);

    /** Returns time·s/(lag·s + 1). */
    Expression derivative(double time, double lag, int digits);

    /** Returns the value at a frequency of what stands for s in {@link #integral} and {@link #derivative}. */
    Complex rate(double frequency);

    /** Returns the pole of the signal exp(st). */
    Complex pole(Complex s);

    /** Returns the s of a {@link #pole}. */
    Complex exponent(Complex pole);

    /** In continuous time w is s. */
    record InS() implements ControllerForms {
        @Override
        public Expression corner(double time, int digits) {
            return add(multiply(number(time, digits), symbol("s")), ONE);
        }

        @Override
        public double warp(double frequency) {
            return frequency;
        }

        @Override
        public Expression integral(double time, int digits) {
            return divide(ONE, multiply(number(time, digits), symbol("s")));
        }

        @Override
        public Expression derivative(double time, double lag, int digits) {
            return divide(multiply(number(time, digits), symbol("s")), corner(lag, digits));
        }

        @Override
        public Complex rate(double frequency) {
            return new Complex(0, frequency);
        }

        @Override
        public Complex pole(Complex s) {
            return s;
        }

        @Override
        public Complex exponent(Complex pole) {
            return pole;
        }
    }

    /** Networks have w = (2/T)(z − 1)/(z + 1), and a PID controller has the backward difference (z − 1)/(T z) for s. */
    record InZ(double period) implements ControllerForms {
        private static final Expression Z = symbol("z");

        @Override
        public Expression corner(double time, int digits) {
            return oneAtRest(Rational.of(time / period).round(digits).add(Rational.of(1, 2)));
        }

        @Override
        public double warp(double frequency) {
            return 2 / period * Math.tan(frequency * period / 2);
        }

        @Override
        public Expression integral(double time, int digits) {
            return divide(Z, multiply(number(time / period, digits), subtract(Z, ONE)));
        }

        @Override
        public Expression derivative(double time, double lag, int digits) {
            return divide(
                    multiply(number(time / period, digits), subtract(Z, ONE)),
                    oneAtRest(Rational.of(lag / period).round(digits).add(Rational.ONE)));
        }

        @Override
        public Complex rate(double frequency) {
            // Complex.expm1 of Hipparchus gives 0 all along the imaginary axis.
            double angle = frequency * period;
            return new Complex(2 * Math.pow(Math.sin(angle / 2), 2), Math.sin(angle)).divide(period);
        }

        @Override
        public Complex pole(Complex s) {
            return s.multiply(period).exp();
        }

        @Override
        public Complex exponent(Complex pole) {
            return pole.log().divide(period);
        }

        private static Expression oneAtRest(Rational slope) {
            return add(multiply(number(slope), Z), number(Rational.ONE.subtract(slope)));
        }
    }
}
