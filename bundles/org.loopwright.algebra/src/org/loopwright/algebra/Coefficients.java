package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A rational function seen as a polynomial in one variable, or as a sum over its delays. */
final class Coefficients {
    private Coefficients() {}

    static List<RationalFunction> split(RationalFunction function, String variable) {
        int index = function.space.indexOf(variable);
        if (index < 0) {
            return List.of(function);
        }
        if (function.below.degree(index) > 0) {
            throw new InputException(function.toText() + " is not a polynomial in " + variable + ".");
        }
        List<RationalFunction> coefficients =
                new ArrayList<>(Collections.nCopies(function.above.degree(index) + 1, RationalFunction.ZERO));
        for (Map.Entry<List<Integer>, MultivariatePolynomial<BigInteger>> group :
                Polynomials.group(function.above, new int[] {index}).entrySet()) {
            coefficients.set(group.getKey().get(0), NormalForm.of(function.space, group.getValue(), function.below));
        }
        return coefficients;
    }

    static RationalFunction join(String variable, List<RationalFunction> coefficients) {
        Polynomials.checkDegree(coefficients.size() - 1);
        PolynomialSpace space = RationalFunction.symbol(variable).space;
        List<RationalFunction> terms = new ArrayList<>();
        for (RationalFunction coefficient : coefficients) {
            terms.add(coefficient.multiply(space.polynomial(space.one().createMonomial(0, terms.size()))));
        }
        return RationalFunction.sum(terms);
    }

    static SortedMap<RationalFunction, RationalFunction> byDelay(RationalFunction function) {
        PolynomialSpace space = function.space;
        int[] delays = Exponentials.variables(space, true);
        Map<List<Integer>, MultivariatePolynomial<BigInteger>> below = Polynomials.group(function.below, delays);
        if (below.size() > 1) {
            throw new InputException("The denominator has a delay: " + function.toText());
        }
        Map.Entry<List<Integer>, MultivariatePolynomial<BigInteger>> divisor =
                below.entrySet().iterator().next();
        RationalFunction offset = Exponentials.exponent(space, delays, divisor.getKey());
        SortedMap<RationalFunction, RationalFunction> parts = new TreeMap<>(Coefficients::compareDelays);
        Polynomials.group(function.above, delays)
                .forEach((powers, part) -> parts.put(
                        offset.subtract(Exponentials.exponent(space, delays, powers))
                                .divide(RationalFunction.symbol("s")),
                        NormalForm.of(space, part, divisor.getValue())));
        return parts;
    }

    private static int compareDelays(RationalFunction first, RationalFunction second) {
        if (first.isConstant() && second.isConstant()) {
            return Approximation.value(first.subtract(second)).signum();
        }
        int order = Boolean.compare(second.isConstant(), first.isConstant());
        return order != 0 ? order : Names.ORDER.compare(first.toString(), second.toString());
    }
}
