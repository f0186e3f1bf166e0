package org.loopwright.analysis.block;

import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.algebra.system.Hold;

/**
 * What a block is. Code that depends on the type implements {@link Cases}, so the compiler lists every place at which a
 * new type must be handled.
 */
public sealed interface BlockType {
    /** One answer for each type of block. */
    interface Cases<T> {
        T rational(Rational block);

        T delayed(Delayed block);

        T stateEquations(StateEquations block);

        T nonlinear(Nonlinear block);

        T unknown(Unknown block);

        T sampling(Sampling block);
    }

    /** Returns the answer for this type. */
    <T> T match(Cases<T> cases);

    /**
     * A ratio of polynomials, or a plain gain.
     *
     * @param function in lowest terms
     * @param dormant has the poles that cancel only at the present values, as that of K/(s − 1) does at K = 0
     */
    record Rational(RationalFunction function, RationalFunction dormant) implements BlockType {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.rational(this);
        }
    }

    /** Like {@link Rational}, but with exponentials of s in the function or among its dormant factors. */
    record Delayed(RationalFunction function, RationalFunction dormant) implements BlockType {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.delayed(this);
        }

        /** Returns how often s = 0 is a root of the denominator and yet no pole, as in the hold (1 − exp(−Ts))/s. */
        public int removableRoots() {
            return sharedOrderAtOrigin(function.numerator(), function.denominator());
        }

        private static int sharedOrderAtOrigin(RationalFunction above, RationalFunction below) {
            return vanishesAtOrigin(below) && vanishesAtOrigin(above)
                    ? 1 + sharedOrderAtOrigin(above.derivative("s"), below.derivative("s"))
                    : 0;
        }

        private static boolean vanishesAtOrigin(RationalFunction sum) {
            return sum.substitute("s", RationalFunction.ZERO).isZero();
        }
    }

    /** A state-space model. It keeps all its states, and may have several inputs and outputs. */
    record StateEquations(StateSpace model) implements BlockType {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.stateEquations(this);
        }
    }

    /**
     * A nonlinear element, such as a saturation.
     *
     * @param call as the user wrote it
     * @param arguments the values of the call's arguments
     * @param factor stands for the element in the gains of the graph
     */
    record Nonlinear(Expression.Call call, List<RationalFunction> arguments, RationalFunction factor)
            implements BlockType {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.nonlinear(this);
        }

        public NonlinearType element() {
            return NonlinearType.of(call);
        }
    }

    /**
     * A sampler, alone or with a hold.
     *
     * @param factor stands for it in the gains of the graph
     */
    record Sampling(Hold hold, RationalFunction factor) implements BlockType {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.sampling(this);
        }
    }

    /**
     * A name with nothing behind it yet: a G that has no expression, or an imported block of a type that we lack.
     *
     * @param symbols one for each pair of ports, with a row for each output
     */
    record Unknown(ExactMatrix symbols) implements BlockType {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.unknown(this);
        }
    }
}
