package org.loopwright.io.foreign.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Scope;

/** Writes transfer functions from coefficients, roots and matrices, unexpanded and as a textbook prints them. */
public final class Systems {
    private static final List<String> IMAGINARY_UNITS = List.of(Variables.IMAGINARY, "i", "j");

    private Systems() {}

    /** Whether an expression is a real number or a formula for one. */
    public static boolean isCoefficient(Expression value) {
        return value.symbols().stream().allMatch(name -> Names.isName(name) && !Scope.isReserved(name))
                && value.nodes().stream()
                        .noneMatch(node -> node instanceof Expression.Call call
                                && call.function().equals("ss"));
    }

    /** The polynomial with these coefficients, highest power first. */
    public static Expression polynomial(List<Expression> coefficients, String variable) {
        return powerSeries(coefficients, variable, coefficients.size() - 1);
    }

    /** The sum of coefficients times falling powers, from a given one. */
    public static Expression powerSeries(List<Expression> coefficients, String variable, int highest) {
        if (coefficients.isEmpty()) {
            throw new InputException("a polynomial needs at least one coefficient");
        }
        Expression symbol = Expressions.symbol(variable);
        return Expressions.sum(IntStream.range(0, coefficients.size())
                .mapToObj(i -> Expressions.multiply(coefficients.get(i), Expressions.power(symbol, highest - i)))
                .toList());
    }

    public static Expression ratio(List<Expression> numerator, List<Expression> denominator, String variable) {
        return Expressions.divide(polynomial(numerator, variable), polynomial(denominator, variable));
    }

    /** The transfer function with these zeros and poles. Conjugate pairs are multiplied out. */
    public static Expression factored(
            List<Expression> zeros, List<Expression> poles, Expression gain, String variable) {
        return Expressions.divide(Expressions.multiply(gain, withRoots(zeros, variable)), withRoots(poles, variable));
    }

    private static Expression withRoots(List<Expression> roots, String variable) {
        Expression symbol = Expressions.symbol(variable);
        Map<String, Integer> multiplicities = new LinkedHashMap<>();
        Map<String, Expression> factors = new HashMap<>();
        List<Expression> complex = new ArrayList<>();
        for (Expression root : roots) {
            if (Collections.disjoint(root.symbols(), IMAGINARY_UNITS)) {
                Expression factor = Expressions.subtract(symbol, root);
                factors.put(factor.toExplicitText(), factor);
                multiplicities.merge(factor.toExplicitText(), 1, Integer::sum);
            } else {
                complex.add(root.substitute(
                        Map.of(Variables.IMAGINARY, Expressions.symbol("i"), "j", Expressions.symbol("i"))));
            }
        }
        List<Expression> product = new ArrayList<>();
        multiplicities.forEach((text, count) -> product.add(Expressions.power(factors.get(text), count)));
        if (!complex.isEmpty()) {
            RationalFunction pairs = Expressions.call(
                            "zpk", Expressions.matrix(List.of(complex)), Expressions.matrix(List.of()), Expressions.ONE)
                    .toRationalFunction(variable);
            if (pairs.dependsOn("i")) {
                throw new InputException("its complex roots are not conjugate pairs");
            }
            product.add(pairs.toExpression(variable));
        }
        return Expressions.product(product);
    }

    /** The call {@code ss(A,B,C,D)}. A scalar D stands for a matrix full of it, and an empty A for no states. */
    public static Expression stateSpace(List<ValueMatrix> matrices) {
        ValueMatrix a = matrices.get(0);
        ValueMatrix b = matrices.get(1);
        ValueMatrix c = matrices.get(2);
        ValueMatrix d = matrices.get(3);
        if (a.rows() == 0 && d.rows() > 0) {
            return matrixGain(d);
        }
        boolean filled = d.entries().size() <= 1;
        if (a.rows() != a.columns()
                || b.rows() != a.rows()
                || c.columns() != a.rows()
                || a.rows() == 0
                || !filled && (d.rows() != c.rows() || d.columns() != b.columns())) {
            throw new InputException("its matrices do not fit together, or are not all in the file");
        }
        Expression direct = d.isScalar() ? d.scalar() : Expressions.ZERO;
        ValueMatrix full = filled && !Expressions.isZero(direct)
                ? ValueMatrix.of(c.rows(), b.columns(), (i, j) -> direct)
                : filled ? ValueMatrix.of(direct) : d;
        return Expressions.call("ss", a.toExpression(), b.toExpression(), c.toExpression(), full.toExpression());
    }

    /** A system without states. */
    public static Expression matrixGain(ValueMatrix gain) {
        Expression none = ValueMatrix.EMPTY.toExpression();
        return Expressions.call("ss", none, none, none, gain.toExpression());
    }
}
