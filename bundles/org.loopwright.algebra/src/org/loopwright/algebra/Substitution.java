package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Replaces the variables of a rational function. With p/q for a variable of degree d, numerator and denominator are
 * both multiplied by q^d, so that all the work is on polynomials and only the result is cancelled.
 */
final class Substitution {
    private final PolynomialSpace space;
    private final int[] kept;
    private final int[] numeric;
    private final int[] general;
    private final List<Powers> powers = new ArrayList<>();

    private Substitution(RationalFunction function, List<RationalFunction> images) {
        space = PolynomialSpace.of(images);
        List<Atom> atoms = function.space.atoms();
        kept = new int[atoms.size()];
        for (int i = 0; i < kept.length; i++) {
            RationalFunction image = images.get(i);
            boolean same = atoms.get(i) instanceof Atom.Name && image.equals(RationalFunction.of(atoms.get(i)));
            kept[i] = same ? space.indexOf(atoms.get(i)) : -1;
            int degree = Math.max(function.above.degree(i), function.below.degree(i));
            powers.add(new Powers(space.numerator(image), space.denominator(image), degree));
        }
        numeric = IntStream.range(0, kept.length)
                .filter(i -> images.get(i).isRational())
                .toArray();
        general = IntStream.range(0, kept.length)
                .filter(i -> kept[i] < 0 && !images.get(i).isRational())
                .toArray();
    }

    static RationalFunction ofSymbols(RationalFunction function, Map<String, RationalFunction> values) {
        if (Collections.disjoint(new HashSet<>(function.symbols()), values.keySet())) {
            return function;
        }
        return ofAtoms(function, atom -> {
            RationalFunction value = atom instanceof Atom.Name ? values.get(atom.key()) : null;
            return value != null ? value : atom.map(argument -> ofSymbols(argument, values));
        });
    }

    static RationalFunction ofAtoms(RationalFunction function, Function<Atom, RationalFunction> image) {
        List<RationalFunction> images = new ArrayList<>();
        for (Atom atom : function.space.atoms()) {
            images.add(image.apply(atom));
        }
        Substitution substitution = new Substitution(function, images);
        MultivariatePolynomial<BigInteger> below = substitution.apply(function.below);
        if (below.isZero()) {
            throw new InputException("Division by zero: these values make a denominator vanish.");
        }
        return NormalForm.of(substitution.space, substitution.apply(function.above), below);
    }

    private MultivariatePolynomial<BigInteger> apply(MultivariatePolynomial<BigInteger> polynomial) {
        MultivariatePolynomial<BigInteger> result = space.zero();
        for (Map.Entry<List<Integer>, MultivariatePolynomial<BigInteger>> group :
                Polynomials.group(polynomial, general).entrySet()) {
            MultivariatePolynomial<BigInteger> part = withNumbers(group.getValue());
            for (int i = 0; i < general.length; i++) {
                part = Polynomials.multiply(
                        part, powers.get(general[i]).get(group.getKey().get(i)));
            }
            Limits.checkExpansion(result.add(part).size(), space.variableCount());
        }
        return result;
    }

    private MultivariatePolynomial<BigInteger> withNumbers(MultivariatePolynomial<BigInteger> polynomial) {
        MultivariatePolynomial<BigInteger> result = space.zero();
        for (Monomial<BigInteger> term : polynomial) {
            Cancellation.check();
            BigInteger coefficient = term.coefficient;
            for (int variable : numeric) {
                coefficient = coefficient.multiply(
                        powers.get(variable).get(term.exponents[variable]).lc());
            }
            int[] exponents = new int[space.variableCount()];
            for (int i = 0; i < kept.length; i++) {
                if (kept[i] >= 0) {
                    exponents[kept[i]] = term.exponents[i];
                }
            }
            result.add(new Monomial<>(exponents, coefficient));
        }
        return result;
    }

    /** The products p^k q^(d-k) of one variable, each made when it is first needed. */
    private static final class Powers {
        private final List<MultivariatePolynomial<BigInteger>> above = new ArrayList<>();
        private final List<MultivariatePolynomial<BigInteger>> below = new ArrayList<>();
        private final Map<Integer, MultivariatePolynomial<BigInteger>> products = new HashMap<>();
        private final int degree;

        Powers(MultivariatePolynomial<BigInteger> p, MultivariatePolynomial<BigInteger> q, int degree) {
            Collections.addAll(above, p.createOne(), p);
            Collections.addAll(below, q.createOne(), q);
            this.degree = degree;
        }

        MultivariatePolynomial<BigInteger> get(int k) {
            return products.computeIfAbsent(k, key -> Polynomials.multiply(power(above, k), power(below, degree - k)));
        }

        private static MultivariatePolynomial<BigInteger> power(
                List<MultivariatePolynomial<BigInteger>> known, int exponent) {
            if (known.get(1).size() <= 1) {
                return Polynomials.power(known.get(1), exponent);
            }
            while (known.size() <= exponent) {
                known.add(Polynomials.multiply(known.get(known.size() - 1), known.get(1)));
            }
            return known.get(exponent);
        }
    }
}
