package org.loopwright.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;

/**
 * Builds unexpanded expressions such as {@code G1*G2/(1 + G1*G2*H)}, tidied as one would by hand: ones and zeros are
 * dropped, signs move to the front, and nested sums and products are flattened. Nothing is expanded or cancelled.
 */
public final class Expressions {
    public static final Expression ZERO = new Literal(Rational.ZERO, Span.NONE);
    public static final Expression ONE = new Literal(Rational.ONE, Span.NONE);

    private Expressions() {}

    public static Expression symbol(String name) {
        return new Symbol(name, Span.NONE);
    }

    public static Expression number(long value) {
        return number(Rational.of(value));
    }

    /** A decimal where that is short and exact, and a quotient otherwise. */
    public static Expression number(Rational value) {
        Rational size = value.abs();
        Expression result = size.isShortDecimal()
                ? new Literal(size, Span.NONE)
                : divide(
                        new Literal(Rational.of(size.numerator()), Span.NONE),
                        new Literal(Rational.of(size.denominator()), Span.NONE));
        return value.signum() < 0 ? negate(result) : result;
    }

    /** A finite measured value, rounded to so many significant digits. */
    public static Expression number(double value, int digits) {
        Expression size = new Literal(Rational.of(Math.abs(value)).round(digits), Span.NONE);
        return value < 0 ? negate(size) : size;
    }

    public static Expression call(String function, Expression... arguments) {
        return new Call(function, List.of(arguments), Span.NONE);
    }

    public static Expression matrix(List<List<Expression>> rows) {
        return new Matrix(rows, Span.NONE);
    }

    public static Expression power(Expression base, int exponent) {
        if (exponent == 0) {
            return ONE;
        }
        return exponent == 1 ? base : new Power(base.ungrouped(), number(exponent), Span.NONE);
    }

    public static Expression negate(Expression value) {
        return signedSum(List.of(new Term(true, value)));
    }

    public static Expression add(Expression left, Expression right) {
        return sum(List.of(left, right));
    }

    public static Expression subtract(Expression left, Expression right) {
        return signedSum(List.of(new Term(false, left), new Term(true, right)));
    }

    public static Expression sum(List<? extends Expression> values) {
        List<Term> terms = new ArrayList<>(values.size());
        for (Expression value : values) {
            terms.add(new Term(false, value));
        }
        return signedSum(terms);
    }

    /** A sum in which a subtracted sum keeps its brackets, as in {@code 1 - (L1 + L2)}. */
    public static Expression signedSum(List<Term> terms) {
        List<Term> flat = new ArrayList<>(terms.size());
        for (Term term : terms) {
            Term bare = unsigned(term.value());
            boolean negative = term.negative() != bare.negative();
            if (!negative && bare.value() instanceof Sum sum) {
                flat.addAll(sum.terms());
            } else if (!isZero(bare.value())) {
                flat.add(new Term(negative, bare.value()));
            }
        }
        if (flat.isEmpty()) {
            return ZERO;
        }
        return flat.size() == 1 && !flat.get(0).negative() ? flat.get(0).value() : new Sum(flat, Span.NONE);
    }

    public static Expression multiply(Expression left, Expression right) {
        return product(List.of(left, right));
    }

    public static Expression product(List<? extends Expression> values) {
        List<Factor> factors = new ArrayList<>(values.size());
        for (Expression value : values) {
            factors.add(new Factor(false, value));
        }
        return quotient(factors);
    }

    public static Expression divide(Expression numerator, Expression denominator) {
        return quotient(List.of(new Factor(false, numerator), new Factor(true, denominator)));
    }

    /** A product over one fraction bar: {@code (a/b)*(c/d)} becomes {@code a*c/(b*d)}. Below it, numbers come first. */
    public static Expression quotient(List<Factor> factors) {
        List<Factor> above = new ArrayList<>();
        List<Factor> below = new ArrayList<>();
        boolean negative = false;
        for (Factor factor : factors) {
            negative ^= collect(factor.value(), factor.divides(), above, below);
        }
        for (Factor factor : above) {
            if (isZero(factor.value()) && below.isEmpty()) {
                return ZERO;
            }
        }
        if (!below.isEmpty()) {
            if (above.isEmpty()) {
                above.add(new Factor(false, ONE));
            }
            below.sort(Comparator.comparing(factor -> !(factor.value() instanceof Literal)));
            above.add(new Factor(true, join(below)));
        }
        return negative ? negate(join(above)) : join(above);
    }

    /** Whether this is the number 0 as written; {@code a - a} is not. */
    public static boolean isZero(Expression value) {
        return value.ungrouped() instanceof Literal literal && literal.value().isZero();
    }

    /** Whether this is the number 1 as written. */
    public static boolean isOne(Expression value) {
        return value.ungrouped() instanceof Literal literal && literal.value().isOne();
    }

    /** Splits off the signs and brackets round a value: {@code (-(a*b))} gives a negative term {@code a*b}. */
    public static Term unsigned(Expression value) {
        boolean negative = false;
        Expression bare = value.ungrouped();
        while (bare instanceof Sum sum && sum.terms().size() == 1) {
            negative ^= sum.terms().get(0).negative();
            bare = sum.terms().get(0).value().ungrouped();
        }
        return new Term(negative, bare);
    }

    /** Returns whether the sign changes. */
    private static boolean collect(Expression value, boolean divides, List<Factor> above, List<Factor> below) {
        Term bare = unsigned(value);
        boolean negative = bare.negative();
        if (bare.value() instanceof Product product) {
            for (Factor factor : product.factors()) {
                negative ^= collect(factor.value(), divides != factor.divides(), above, below);
            }
        } else if (!isOne(bare.value())) {
            (divides ? below : above).add(new Factor(false, bare.value()));
        }
        return negative;
    }

    private static Expression join(List<Factor> factors) {
        if (factors.isEmpty()) {
            return ONE;
        }
        return factors.size() == 1 ? factors.get(0).value() : new Product(factors, Span.NONE);
    }
}
