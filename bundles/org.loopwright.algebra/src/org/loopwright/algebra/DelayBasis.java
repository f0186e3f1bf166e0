package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.loopwright.algebra.Atom.Exponential;

/**
 * Chooses the exponentials that serve as variables, so that every exponential in some functions is a product of them.
 *
 * <p>For {@code exp(-s)} and {@code exp(-1.5*s)} that is the one variable {@code exp(-0.5*s)}, and then cancelling
 * polynomials cancels delays. Lengths such as 1 and 0.123456789 would need a power of 10^9, so they get a variable
 * each. Equal lengths always get the same product, which keeps sums and the test for zero exact in either case.
 */
final class DelayBasis {
    static final DelayBasis NONE = new DelayBasis();

    private static final Rational HIGHEST_POWER = Rational.of(256);

    private final Map<String, Direction> directions = new TreeMap<>();

    private DelayBasis() {}

    static DelayBasis of(Collection<RationalFunction> functions) {
        return of(functions, false);
    }

    /** With {@code shifted}, the shortest length in each direction counts as zero, which cancels a common delay. */
    static DelayBasis of(Collection<RationalFunction> functions, boolean shifted) {
        DelayBasis basis = new DelayBasis();
        for (RationalFunction function : functions) {
            if (function.space.hasExponentials()) {
                basis.collect(function.space, function.above);
                basis.collect(function.space, function.below);
            }
        }
        for (Direction direction : basis.directions.values()) {
            direction.chooseVariables(shifted);
        }
        return basis;
    }

    List<Atom> atoms() {
        List<Atom> atoms = new ArrayList<>();
        for (Direction direction : directions.values()) {
            atoms.addAll(direction.variables);
        }
        return atoms;
    }

    /** Adds the exponentials of a term in one space to the exponents of a term in the space of this basis. */
    void express(PolynomialSpace from, int[] source, PolynomialSpace to, int[] target) {
        for (Map.Entry<Exponential, Rational> length : lengths(from, source).entrySet()) {
            Direction direction =
                    Objects.requireNonNull(directions.get(length.getKey().key()));
            Map<Exponential, Integer> product = Objects.requireNonNull(direction.products.get(length.getValue()));
            for (Map.Entry<Exponential, Integer> power : product.entrySet()) {
                target[to.indexOf(power.getKey())] += power.getValue();
            }
        }
    }

    private void collect(PolynomialSpace space, MultivariatePolynomial<BigInteger> polynomial) {
        for (Monomial<BigInteger> term : polynomial) {
            for (Map.Entry<Exponential, Rational> length :
                    lengths(space, term.exponents).entrySet()) {
                Exponential sample = length.getKey();
                directions
                        .computeIfAbsent(sample.key(), key -> new Direction(sample))
                        .lengths
                        .add(length.getValue());
            }
        }
    }

    /** The total length in each direction, under the first atom of that direction. */
    private static Map<Exponential, Rational> lengths(PolynomialSpace space, int[] exponents) {
        Map<Exponential, Rational> lengths = new HashMap<>();
        Exponential first = null;
        for (int i = 0; i < space.atoms().size(); i++) {
            if (space.atoms().get(i) instanceof Exponential atom) {
                if (first == null || !first.key().equals(atom.key())) {
                    first = atom;
                }
                lengths.merge(first, atom.unit().multiply(Rational.of(exponents[i])), Rational::add);
            }
        }
        return lengths;
    }

    /** The exponentials of the multiples of one quantity, such as s or T*s. */
    private static final class Direction {
        private final Exponential sample;
        private final SortedSet<Rational> lengths = new TreeSet<>();
        private final List<Exponential> variables = new ArrayList<>();
        private final Map<Rational, Map<Exponential, Integer>> products = new HashMap<>();

        Direction(Exponential sample) {
            this.sample = sample;
        }

        void chooseVariables(boolean shifted) {
            Rational origin = shifted ? lengths.first() : Rational.ZERO;
            products.put(origin, Map.of());
            Rational unit = Rational.ZERO;
            for (Rational length : lengths) {
                unit = unit.gcd(length.subtract(origin));
            }
            if (unit.isZero()) {
                return;
            }
            boolean commensurate = lengths.last().subtract(origin).divide(unit).compareTo(HIGHEST_POWER) <= 0;
            if (commensurate) {
                variables.add(sample.withUnit(unit));
            }
            for (Rational length : lengths) {
                Rational excess = length.subtract(origin);
                if (commensurate) {
                    products.put(
                            length,
                            Map.of(variables.get(0), excess.divide(unit).floor().intValue()));
                } else if (!excess.isZero()) {
                    products.put(length, extendShorter(length, excess));
                }
            }
        }

        /** A shorter length times one variable if there is such a pair, and else a new variable. */
        private Map<Exponential, Integer> extendShorter(Rational length, Rational excess) {
            Cancellation.check();
            for (Exponential variable : variables) {
                Map<Exponential, Integer> shorter = products.get(length.subtract(variable.unit()));
                if (shorter != null) {
                    Map<Exponential, Integer> product = new HashMap<>(shorter);
                    product.merge(variable, 1, Integer::sum);
                    return product;
                }
            }
            Limits.checkExpansion(lengths.size(), variables.size());
            variables.add(sample.withUnit(excess));
            return Map.of(variables.get(variables.size() - 1), 1);
        }
    }
}
