package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;

/** Differentiation by the quotient rule, and by the chain rule through delays, roots and functions. */
final class Derivative {
    private Derivative() {}

    static RationalFunction of(RationalFunction function, String symbol) {
        PolynomialSpace space = function.space;
        RationalFunction above = of(space, function.above, symbol);
        RationalFunction below = of(space, function.below, symbol);
        return above.subtract(function.multiply(below)).divide(space.polynomial(function.below));
    }

    private static RationalFunction of(
            PolynomialSpace space, MultivariatePolynomial<BigInteger> polynomial, String symbol) {
        List<RationalFunction> terms = new ArrayList<>();
        for (int i = 0; i < space.atoms().size(); i++) {
            Atom atom = space.atoms().get(i);
            if (polynomial.degree(i) > 0 && atom.dependsOn(symbol)) {
                terms.add(space.polynomial(polynomial.derivative(i)).multiply(of(atom, symbol)));
            }
        }
        return RationalFunction.sum(terms);
    }

    private static RationalFunction of(Atom atom, String symbol) {
        RationalFunction value = RationalFunction.of(atom);
        if (atom instanceof Atom.Exponential exponential) {
            return value.multiply(exponential.exponent().derivative(symbol));
        } else if (atom instanceof Atom.Radical radical) {
            return radical.radicand().derivative(symbol).divide(value.add(value));
        } else if (atom instanceof Atom.Applied applied) {
            RationalFunction x = atom.arguments().get(0);
            if (applied.function().equals(Functions.POWER)) {
                return value.multiply(atom.arguments()
                        .get(1)
                        .multiply(RationalFunction.call("log", x))
                        .derivative(symbol));
            }
            return outer(applied.function(), x, value).multiply(x.derivative(symbol));
        }
        return RationalFunction.ONE;
    }

    private static RationalFunction outer(String function, RationalFunction x, RationalFunction value) {
        return switch (function) {
            case "sin" -> RationalFunction.call("cos", x);
            case "cos" -> RationalFunction.call("sin", x).negate();
            case "tan" -> RationalFunction.ONE.add(value.pow(2));
            case "atan" -> RationalFunction.ONE.add(x.pow(2)).reciprocal();
            case "log" -> x.reciprocal();
            default -> throw new InputException(value.toText() + " is not linear, and has no derivative.");
        };
    }
}
