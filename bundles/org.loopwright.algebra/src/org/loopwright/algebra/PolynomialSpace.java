package org.loopwright.algebra;

import cc.redberry.rings.Integers;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * One ring of Rings polynomials over the integers in which several {@link RationalFunction}s can be written, for
 * algorithms that work without fractions and cancel once at the end. Each symbol, delay and constant is a variable;
 * {@link #fraction} applies the laws that tie them together, such as {@code sqrt(2)^2 = 2}.
 *
 * <p>Rings polynomials are mutable: those returned here are the caller's own, and those passed in are not changed.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class PolynomialSpace {
    static final PolynomialSpace NUMBERS = new PolynomialSpace(List.of());

    private final List<Atom> atoms;
    private final DelayBasis delays;

    /** The atoms must be in their natural order. */
    PolynomialSpace(List<Atom> atoms) {
        this(atoms, DelayBasis.NONE);
    }

    private PolynomialSpace(List<Atom> atoms, DelayBasis delays) {
        this.atoms = atoms;
        this.delays = delays;
    }

    /** The smallest space for these functions. */
    public static PolynomialSpace of(Collection<RationalFunction> functions) {
        return of(functions, DelayBasis.of(functions));
    }

    static PolynomialSpace of(Collection<RationalFunction> functions, DelayBasis delays) {
        SortedSet<Atom> atoms = new TreeSet<>();
        for (RationalFunction function : functions) {
            for (Atom atom : function.space.atoms) {
                if (!(atom instanceof Atom.Exponential)) {
                    atoms.add(atom);
                }
            }
        }
        atoms.addAll(delays.atoms());
        return new PolynomialSpace(new ArrayList<>(atoms), delays);
    }

    /** The number of variables of the polynomials. It is at least 1, even where all functions are numbers. */
    public int variableCount() {
        return Math.max(1, atoms.size());
    }

    /** The index of a symbol's variable, or -1. */
    public int indexOf(String symbol) {
        return Math.max(-1, indexOf(new Atom.Name(symbol)));
    }

    public MultivariatePolynomial<BigInteger> zero() {
        return MultivariatePolynomial.zero(variableCount(), Integers.Integers, MonomialOrder.LEX);
    }

    public MultivariatePolynomial<BigInteger> one() {
        return zero().increment();
    }

    /** The numerator, with whole coefficients, of one of the functions that this space was made for. */
    public MultivariatePolynomial<BigInteger> numerator(RationalFunction function) {
        return embed(function.space, function.above);
    }

    /** The denominator that goes with {@link #numerator}. */
    public MultivariatePolynomial<BigInteger> denominator(RationalFunction function) {
        return embed(function.space, function.below);
    }

    /**
     * The quotient in lowest terms. Coprime polynomials are recognised in about the time that it takes to read them.
     *
     * @throws InputException if the denominator is zero
     */
    public RationalFunction fraction(
            MultivariatePolynomial<BigInteger> numerator, MultivariatePolynomial<BigInteger> denominator) {
        return NormalForm.of(this, numerator.clone(), denominator.clone());
    }

    public RationalFunction polynomial(MultivariatePolynomial<BigInteger> polynomial) {
        return NormalForm.ofCoprime(this, polynomial.clone(), one());
    }

    /** A greatest common divisor, of either sign, of two polynomials that are not zero; quick where it is a monomial. */
    public static MultivariatePolynomial<BigInteger> gcd(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        return CommonDivisor.of(first, second).clone();
    }

    List<Atom> atoms() {
        return atoms;
    }

    boolean hasExponentials() {
        return !atoms.isEmpty() && atoms.get(atoms.size() - 1) instanceof Atom.Exponential;
    }

    int indexOf(Atom atom) {
        return Collections.binarySearch(atoms, atom);
    }

    MultivariatePolynomial<BigInteger> constant(java.math.BigInteger value) {
        return zero().add(Polynomials.toRings(value));
    }

    private MultivariatePolynomial<BigInteger> embed(PolynomialSpace from, MultivariatePolynomial<BigInteger> source) {
        int[] target = new int[from.atoms.size()];
        boolean hasExponential = from.hasExponentials();
        for (int i = 0; i < target.length; i++) {
            target[i] = from.atoms.get(i) instanceof Atom.Exponential ? -1 : indexOf(from.atoms.get(i));
        }
        if (!hasExponential && target.length == atoms.size()) {
            return source.clone();
        }
        Limits.checkExpansion(source.size(), variableCount());
        MultivariatePolynomial<BigInteger> result = zero();
        for (Monomial<BigInteger> term : source) {
            int[] exponents = new int[variableCount()];
            for (int i = 0; i < target.length; i++) {
                if (target[i] >= 0) {
                    exponents[target[i]] = term.exponents[i];
                }
            }
            if (hasExponential) {
                delays.express(from, term.exponents, this, exponents);
            }
            result.add(new Monomial<>(exponents, term.coefficient));
        }
        return result;
    }
}
