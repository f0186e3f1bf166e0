package org.loopwright.analysis.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.rounding.Rounding;

/**
 * How the numbers of a formula are written: exactly while that is short, and otherwise as rounded decimals.
 *
 * @param digits the significant digits of a rounded number
 * @param longestExact the most characters that an exact number may take
 * @param anyFraction whether 5509/509 stays, as 7/3 and 128/105 always do
 */
public record Spelling(int digits, int longestExact, boolean anyFraction) {
    /** For reading. */
    public static final Spelling PEOPLE = new Spelling(Rounding.FOR_PEOPLE, 20, false);
    /** For JSON. */
    public static final Spelling PROGRAMS = new Spelling(Rounding.FOR_PROGRAMS, 120, true);

    /** For the cells of a matrix or a table. */
    public static final Spelling CELLS = new Spelling(PEOPLE.digits, 14, false);

    /** For formulas with symbols, in which no check could tell what rounding does. */
    public static final Spelling EXACT = new Spelling(PROGRAMS.digits, Integer.MAX_VALUE, true);

    private static final int SHORT_DENOMINATOR = 2;
    private static final int SHORT_FRACTION = 6;

    /** Returns this spelling with more digits, for a sum whose terms cancel by a factor. */
    public Spelling allowingFor(double cancellation) {
        int lost = (int) Math.min(40, Math.log10(Math.max(1, cancellation)));
        return lost < 2 ? this : new Spelling(digits + lost - 1, longestExact + lost, anyFraction);
    }

    /** Returns this spelling with more digits, and as much more room for exact numbers. */
    public Spelling withDigits(int more) {
        return new Spelling(more, Math.max(longestExact, longestExact + more - digits), anyFraction);
    }

    /** Returns a number, which is rounded if it is no more than an approximation. One with symbols is never rounded. */
    public Expression of(RationalFunction number, boolean exact) {
        if (!number.isConstant()) {
            return number.toExpression();
        }
        return (exact ? exactly(number) : Optional.<Expression>empty())
                .orElseGet(
                        () -> decimal(number.approximateConstants().toRational().round(digits)));
    }

    /** Returns whether an exact number is written as it is. */
    public boolean keeps(RationalFunction number) {
        return !number.isConstant() || exactly(number).isPresent();
    }

    private Optional<Expression> exactly(RationalFunction number) {
        return Optional.of(number.isRational() ? Expressions.number(number.toRational()) : number.toExpression())
                .filter(written -> written.toText().length() <= longestExact
                        && written.nodes().stream()
                                .allMatch(node -> awkwardFraction(node).isEmpty()));
    }

    /** Returns a linear or quadratic factor, by rising power, with the digits that leave its roots where they are. */
    public Expression factor(List<RationalFunction> coefficients, String variable, boolean exact) {
        // In s the signs decide the sides, and each coefficient is a size of its own.
        return Boundary.of(variable) == Boundary.IMAGINARY_AXIS
                ? polynomial(coefficients, variable, exact)
                : faithfully(
                        RationalFunction.polynomial(variable, coefficients),
                        variable,
                        spelling -> spelling.polynomial(coefficients, variable, exact));
    }

    /** Writes a polynomial in any way, with the fewest digits that {@link Rounding} allows; exactly if it has symbols. */
    public Expression faithfully(RationalFunction polynomial, String variable, Function<Spelling, Expression> writer) {
        if (!Set.of(variable).containsAll(polynomial.symbols())) {
            return writer.apply(EXACT);
        }
        Rounding rounding = Rounding.in(variable, digits);
        Predicate<Polynomial> same = rounding.likeness().toPolynomial(Polynomial.of(polynomial, variable));
        return rounding.fewest(
                kept -> writer.apply(withDigits(kept)),
                written -> same.test(Polynomial.of(written.toRationalFunction(variable), variable)));
    }

    /** Returns a formula with decimals for the fractions that this spelling does not keep. */
    public Expression withDecimals(Expression formula) {
        Expression node = formula.withChildren(
                formula.children().stream().map(this::withDecimals).toList());
        return awkwardFraction(node)
                .map(fraction -> Expressions.quotient(Stream.concat(
                                Stream.of(new Expression.Factor(false, decimal(fraction.round(digits)))),
                                ((Expression.Product) node)
                                        .factors().stream()
                                                .filter(factor -> !(factor.value() instanceof Expression.Literal)))
                        .toList()))
                .orElse(node);
    }

    /** Returns a value for JSON: a number, or an expression if there are symbols. */
    public static Object json(RationalFunction value) {
        return value.isConstant() ? (Object) value.doubleValue() : value;
    }

    /** The numbers of a product, if they make a fraction that nobody can tell the size of at a glance. */
    private Optional<Rational> awkwardFraction(Expression node) {
        if (anyFraction || !(node instanceof Expression.Product product)) {
            return Optional.empty();
        }
        Rational above = Rational.ONE;
        Rational below = Rational.ONE;
        for (Expression.Factor factor : product.factors()) {
            if (factor.value() instanceof Expression.Literal literal) {
                above = factor.divides() ? above : above.multiply(literal.value());
                below = factor.divides() ? below.multiply(literal.value()) : below;
            }
        }
        int length = below.toString().length();
        return length <= SHORT_DENOMINATOR || length + above.toString().length() <= SHORT_FRACTION
                ? Optional.empty()
                : Optional.of(above.divide(below));
    }

    /** Returns a polynomial by falling powers, with each coefficient spelled on its own. */
    public Expression polynomial(RationalFunction polynomial, String variable, boolean exact) {
        return polynomial(polynomial.coefficients(variable), variable, exact);
    }

    /** The same for the polynomial with some coefficients, by rising power. */
    public Expression polynomial(List<RationalFunction> coefficients, String variable, boolean exact) {
        List<Expression> terms = new ArrayList<>();
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            terms.add(Expressions.multiply(
                    of(coefficients.get(power), exact), Expressions.power(Expressions.symbol(variable), power)));
        }
        return Expressions.sum(terms);
    }

    /** Returns a terminating decimal as it is, however long. */
    public static Expression decimal(Rational value) {
        Expression size = new Expression.Literal(value.abs(), Span.NONE);
        return value.signum() < 0 ? Expressions.negate(size) : size;
    }
}
