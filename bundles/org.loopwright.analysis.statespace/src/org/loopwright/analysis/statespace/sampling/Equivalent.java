package org.loopwright.analysis.statespace.sampling;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.time.inverse.BigComplex;
import org.loopwright.analysis.time.inverse.PreciseRoots;
import org.loopwright.analysis.time.inverse.Spelling;

/**
 * The function of z that stands for a function of s.
 *
 * @param precise to compute with
 * @param readable the same with fewer digits
 * @param notes where it is less than it seems
 */
record Equivalent(Expression precise, Expression readable, List<String> notes) {
    private static final int PRECISE_DIGITS = 15;

    static Equivalent of(RationalFunction exact) {
        return new Equivalent(exact.toExpression(), readable(exact), List.of());
    }

    static Equivalent of(Factored factored) {
        return new Equivalent(
                factored.toExpression(PRECISE_DIGITS), factored.toExpression(Spelling.PEOPLE.digits()), List.of());
    }

    Equivalent times(RationalFunction factor) {
        return new Equivalent(
                Expressions.multiply(precise, factor.toExpression()),
                Expressions.multiply(readable, factor.toExpression()),
                notes);
    }

    Equivalent noting(String note) {
        return new Equivalent(
                precise,
                readable,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Long numbers read better as rounded factors. */
    private static Expression readable(RationalFunction exact) {
        if (!exact.symbols().equals(Set.of("z")) || exact.toText().length() <= 60) {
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
                .toExpression(Spelling.PEOPLE.digits());
    }
}
