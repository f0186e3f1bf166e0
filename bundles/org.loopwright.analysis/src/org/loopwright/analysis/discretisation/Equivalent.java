package org.loopwright.analysis.discretisation;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.inverse.PreciseRoots;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.wording.Spelling;

/**
 * The function of z that stands for a function of s.
 *
 * @param spelling writes it with a number of significant digits
 * @param assurance says where it is less than it seems
 */
public record Equivalent(IntFunction<Expression> spelling, Assurance assurance) {
    /** For programs. */
    public static final int PRECISE = 15;
    /** For a block, which must stay narrow enough to draw. */
    public static final int DRAWN = 7;

    /** In characters; what is longer does not fit a block. */
    private static final int LONGEST_UNFACTORED = 60;

    public static Equivalent of(RationalFunction exact) {
        return new Equivalent(
                digits -> digits >= PRECISE ? exact.toExpression() : shortened(exact, digits), Assurance.NUMERIC);
    }

    static Equivalent of(Factored factored) {
        return new Equivalent(factored::toExpression, Assurance.NUMERIC);
    }

    public Expression precise() {
        return spelling.apply(PRECISE);
    }

    public Expression drawn() {
        return spelling.apply(DRAWN);
    }

    public Expression readable() {
        return spelling.apply(Spelling.PEOPLE.digits());
    }

    Equivalent times(RationalFunction factor) {
        return new Equivalent(digits -> Expressions.multiply(spelling.apply(digits), factor.toExpression()), assurance);
    }

    Equivalent restingOn(Assurance other) {
        return new Equivalent(spelling, assurance.and(other));
    }

    /** Returns this with a sampler and a hold, which a plain gain does not bring by itself as a block in z does. */
    public Equivalent held() {
        return new Equivalent(
                digits -> Expressions.multiply(spelling.apply(digits), Expressions.call(Hold.ZERO_ORDER.function())),
                assurance);
    }

    /** Long numbers read better as rounded factors. */
    private static Expression shortened(RationalFunction exact, int digits) {
        if (!exact.symbols().equals(Set.of("z")) || exact.toText().length() <= LONGEST_UNFACTORED) {
            return exact.toExpression();
        }
        int bits = 2 * Long.SIZE;
        Polynomial above = Polynomial.of(exact.numerator(), "z");
        Polynomial below = Polynomial.of(exact.denominator(), "z");
        Function<Polynomial, List<BigComplex>> roots = polynomial -> new PreciseRoots(polynomial, Boundary.UNIT_CIRCLE)
                .all(bits).stream().filter(root -> root.im().signum() >= 0).toList();
        return new Factored(
                        BigComplex.of(above.leadingCoefficient().divide(below.leadingCoefficient()), bits),
                        roots.apply(above),
                        roots.apply(below),
                        0)
                .toExpression(digits);
    }
}
