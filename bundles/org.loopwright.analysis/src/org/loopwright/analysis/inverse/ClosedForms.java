package org.loopwright.analysis.inverse;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.wording.Spelling;

/** Writes modes as real functions of time, as real sequences, and as real partial fractions. */
public record ClosedForms(Spelling spelling) {
    private static final RationalFunction TWO = RationalFunction.of(2);
    private static final int RADIUS_DIGITS = 60;
    private static final int SURE_DIGITS = 40;

    /** Returns the inverse Laplace transform of some modes, as a function of the given time. */
    public Expression function(List<PoleTerms> modes, Expression time) {
        List<Expression> terms = new ArrayList<>();
        for (PoleTerms mode : modes) {
            Expression rate = Expressions.multiply(spelling.of(mode.pole().re(), mode.exact()), time);
            Expression growth = Expressions.isZero(rate) ? Expressions.ONE : Expressions.call("exp", rate);
            Expression angle = Expressions.multiply(spelling.of(mode.pole().im(), mode.exact()), time);
            RationalFunction factorial = RationalFunction.ONE;
            List<Expression> powers = new ArrayList<>();
            for (int power = 0; power < mode.order(); power++) {
                ExactComplex coefficient = mode.coefficients().get(power).multiply(factorial.reciprocal());
                powers.add(
                        term(mode, coefficient, Expressions.multiply(Expressions.power(time, power), growth), angle));
                factorial = factorial.multiply(RationalFunction.of(power + 1));
            }
            if (mode.pole().isZero()) {
                Collections.reverse(powers);
            }
            terms.addAll(powers);
        }
        return Expressions.sum(terms);
    }

    /** Returns the sequence whose z-transform is z times some modes, without the pulses that a pole at 0 stands for. */
    public Expression sequence(List<PoleTerms> modes, Expression index) {
        List<Expression> terms = new ArrayList<>();
        for (PoleTerms mode : modes) {
            if (!mode.pole().isZero()) {
                List<ExactComplex> polynomial = inPowersOfIndex(mode);
                for (int power = 0; power < polynomial.size(); power++) {
                    Expression envelope = Expressions.multiply(Expressions.power(index, power), growth(mode, index));
                    terms.add(term(mode, polynomial.get(power), envelope, Expressions.multiply(angle(mode), index)));
                }
            }
        }
        return withNumbersMultiplied(Expressions.sum(terms));
    }

    /** Returns the sum of real partial fractions, each with its numerator multiplied by a factor. */
    public Expression fractions(List<PoleTerms> modes, String variable, Expression factor) {
        List<Expression> terms = new ArrayList<>();
        for (PoleTerms mode : modes) {
            Expression below = spelling.factor(sureFactor(mode), variable, mode.exact());
            List<List<RationalFunction>> numerators = mode.realNumerators();
            for (int j = 0; j < numerators.size(); j++) {
                List<RationalFunction> coefficients = numerators.get(j);
                RationalFunction leading = coefficients.get(coefficients.size() - 1);
                if (!leading.isZero()) {
                    boolean negative = leading.isConstant() && leading.doubleValue() < 0;
                    Expression above = spelling.polynomial(
                            negative
                                    ? coefficients.stream()
                                            .map(RationalFunction::negate)
                                            .toList()
                                    : coefficients,
                            variable,
                            mode.exact());
                    Expression fraction =
                            Expressions.divide(Expressions.multiply(above, factor), Expressions.power(below, j + 1));
                    terms.add(negative ? Expressions.negate(fraction) : fraction);
                }
            }
        }
        return Expressions.sum(terms);
    }

    /** Drops the digits that are not sure, which puts a pair that belongs on the unit circle back on it. */
    private static List<RationalFunction> sureFactor(PoleTerms mode) {
        return mode.exact()
                ? mode.factor()
                : mode.factor().stream()
                        .map(each -> RationalFunction.of(each.toRational().round(SURE_DIGITS)))
                        .toList();
    }

    private Expression term(PoleTerms mode, ExactComplex coefficient, Expression envelope, Expression angle) {
        if (mode.pole().isReal()) {
            return scaled(coefficient.re(), mode.exact(), envelope);
        }
        RationalFunction cosine = coefficient.re().multiply(TWO);
        RationalFunction sine = coefficient.im().multiply(TWO).negate();
        if (cosine.isZero() || sine.isZero()) {
            return scaled(
                    cosine.add(sine),
                    mode.exact(),
                    Expressions.multiply(envelope, Expressions.call(sine.isZero() ? "cos" : "sin", angle)));
        }
        boolean negative = !Expressions.isOne(envelope) && cosine.isConstant() && cosine.doubleValue() < 0;
        Expression wave = Expressions.add(
                scaled(negative ? cosine.negate() : cosine, mode.exact(), Expressions.call("cos", angle)),
                scaled(negative ? sine.negate() : sine, mode.exact(), Expressions.call("sin", angle)));
        Expression product = Expressions.multiply(envelope, wave);
        return negative ? Expressions.negate(product) : product;
    }

    /** Keeps a fraction ahead of what it multiplies: (3/4) sin(t), and not 3 sin(t)/4. */
    private Expression scaled(RationalFunction coefficient, boolean exact, Expression rest) {
        Expression.Term size = Expressions.unsigned(spelling.of(coefficient, exact));
        boolean fraction = size.value() instanceof Expression.Product product
                && product.factors().stream().anyMatch(Expression.Factor::divides);
        Expression term = fraction && !Expressions.isOne(rest) && !(rest instanceof Expression.Symbol)
                ? inFront(size.value(), rest)
                : Expressions.multiply(size.value(), rest);
        return size.negative() ? Expressions.negate(term) : term;
    }

    private static Expression inFront(Expression fraction, Expression rest) {
        List<Expression.Factor> factors = new ArrayList<>(List.of(new Expression.Factor(false, fraction)));
        factors.addAll(
                rest instanceof Expression.Product product
                        ? product.factors()
                        : List.of(new Expression.Factor(false, rest)));
        return new Expression.Product(factors, Span.NONE);
    }

    /** An index such as 10 t brings a second number into each product that it is a factor of. */
    private static Expression withNumbersMultiplied(Expression formula) {
        Expression node = formula.withChildren(formula.children().stream()
                .map(ClosedForms::withNumbersMultiplied)
                .toList());
        if (!(node instanceof Expression.Product product)) {
            return node;
        }
        List<Rational> numbers = new ArrayList<>();
        List<Expression.Factor> others = new ArrayList<>();
        for (Expression.Factor factor : product.factors()) {
            if (!factor.divides() && factor.value() instanceof Expression.Literal literal) {
                numbers.add(literal.value());
            } else {
                others.add(factor);
            }
        }
        others.add(
                0,
                new Expression.Factor(
                        false, Spelling.decimal(numbers.stream().reduce(Rational.ONE, Rational::multiply))));
        return numbers.size() > 1 ? Expressions.quotient(others) : node;
    }

    /** The term z/(z - p)^(j+1) is the sequence C(k, j) p^(k-j); this collects the powers of k ahead of p^k. */
    private static List<ExactComplex> inPowersOfIndex(PoleTerms mode) {
        List<ExactComplex> sum =
                new ArrayList<>(Collections.nCopies(mode.order(), ExactComplex.of(RationalFunction.ZERO)));
        Polynomial binomial = Polynomial.ONE;
        ExactComplex power = ExactComplex.of(RationalFunction.ONE);
        for (int j = 0; j < mode.order(); j++) {
            ExactComplex weight = mode.coefficients().get(j).divide(power);
            for (int i = 0; i <= j; i++) {
                sum.set(i, sum.get(i).add(weight.multiply(RationalFunction.of(binomial.coefficient(i)))));
            }
            binomial = binomial.multiply(Polynomial.of(-j, 1)).multiply(Rational.of(1, j + 1));
            power = power.multiply(mode.pole());
        }
        return sum;
    }

    private Expression growth(PoleTerms mode, Expression index) {
        RationalFunction base = mode.pole().isReal() ? mode.pole().re() : radius(mode);
        // Near the unit circle, the digits that matter are those of the distance from it.
        double distance = base.isConstant() ? Math.abs(Math.abs(base.doubleValue()) - 1) : 0;
        Expression size =
                spelling.allowingFor(distance == 0 ? 1 : 10 / distance).of(base, mode.exact());
        return Expressions.isOne(size) ? size : new Expression.Power(size, index, Span.NONE);
    }

    private static RationalFunction radius(PoleTerms mode) {
        RationalFunction square = mode.pole().squaredMagnitude();
        MathContext precision = new MathContext(RADIUS_DIGITS);
        return mode.exact()
                ? RationalFunction.sqrt(square)
                : RationalFunction.of(
                        Rational.of(square.toRational().toBigDecimal(precision).sqrt(precision)));
    }

    private Expression angle(PoleTerms mode) {
        ExactComplex pole = mode.pole();
        if (pole.isReal()) {
            return Expressions.ZERO;
        }
        if (!pole.re().isConstant() || !pole.im().isConstant()) {
            RationalFunction halfTangent = pole.im()
                    .divide(RationalFunction.sqrt(pole.squaredMagnitude()).add(pole.re()));
            return RationalFunction.call("atan", halfTangent).multiply(TWO).toExpression();
        }
        double angle = Math.atan2(pole.im().doubleValue(), pole.re().doubleValue());
        RationalFunction round = RationalFunction.symbol("pi")
                .multiply(RationalFunction.of(Rational.of(Math.round(angle * 12 / Math.PI), 12)));
        boolean isRound = mode.exact()
                && Tolerances.same(round.doubleValue(), angle)
                && pole.im()
                        .multiply(RationalFunction.call("cos", round))
                        .equals(pole.re().multiply(RationalFunction.call("sin", round)));
        return isRound ? round.toExpression() : Expressions.number(angle, spelling.digits());
    }
}
