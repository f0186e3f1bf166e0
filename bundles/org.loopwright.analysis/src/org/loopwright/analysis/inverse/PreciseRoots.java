package org.loopwright.analysis.inverse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.numeric.Horner;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.IsolatedRoot;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.poles.Laurent;

/**
 * The roots of a polynomial to any precision. Each is isolated with proof, and then polished by Newton's method at
 * O(n) long multiplications a step. Results are kept, so an instance belongs to one thread.
 */
public final class PreciseRoots {

    private final Polynomial polynomial;

    private final List<Root> roots = new ArrayList<>();
    private final Map<Integer, List<BigComplex>> refined = new HashMap<>();

    /** For each root, the square-free factor that it belongs to. */
    private final List<BigInteger[]> factors = new ArrayList<>();

    /** For each root, its latest approximation. */
    private final List<BigComplex> points = new ArrayList<>();

    /** Finds the roots of a polynomial that is not zero, and their sides of a boundary. */
    public PreciseRoots(Polynomial polynomial, Boundary boundary) {
        this.polynomial = polynomial;
        for (Polynomial.Factor factor : polynomial.squareFreeFactors()) {
            BigInteger[] whole = factor.polynomial().primitive().coefficients().stream()
                    .map(Rational::numerator)
                    .toArray(BigInteger[]::new);
            for (IsolatedRoot isolated : factor.polynomial().isolatedRoots(boundary)) {
                Root root = isolated.root();
                if (root.im() >= 0) {
                    roots.add(new Root(root.re(), root.im(), factor.multiplicity(), root.side()));
                    factors.add(whole);
                    points.add(start(isolated));
                }
            }
        }
    }

    /** Returns the polynomial. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** Returns the distinct real roots, and the upper one of each complex pair. */
    public List<Root> roots() {
        return Collections.unmodifiableList(roots);
    }

    /** Returns the same roots in the same order, right to so many bits. */
    public List<BigComplex> refined(int bits) {
        return refined.computeIfAbsent(
                bits,
                key -> IntStream.range(0, roots.size())
                        .mapToObj(i -> polish(i, bits))
                        .toList());
    }

    /** Returns all roots, with conjugates and repeats, by rising magnitude. */
    public List<BigComplex> all(int bits) {
        List<BigComplex> all = new ArrayList<>();
        for (int i = 0; i < roots.size(); i++) {
            BigComplex root = refined(bits).get(i);
            for (int repeat = 0; repeat < roots.get(i).multiplicity(); repeat++) {
                all.addAll(roots.get(i).isReal() ? List.of(root) : List.of(root, root.conjugate()));
            }
        }
        all.sort(Comparator.comparingDouble(root -> Math.hypot(root.real(), root.imaginary())));
        return all;
    }

    /**
     * Returns the b_k for which a polynomial of at most this one's degree is b_0 + b_1 (x - p_0) + b_2 (x - p_0)(x - p_1)
     * and so on, where the p_k are {@link #all} roots.
     */
    public List<BigComplex> newtonCoefficients(Polynomial other, int bits) {
        List<BigComplex> nodes = all(bits);
        List<BigComplex> coefficients = new ArrayList<>();
        for (int power = 0; power <= nodes.size(); power++) {
            coefficients.add(BigComplex.of(other.coefficient(power), bits));
        }
        for (int k = 0; k < nodes.size(); k++) {
            Laurent.divideOff(coefficients, k, nodes.get(k));
        }
        return coefficients;
    }

    static List<BigComplex> coefficients(Polynomial polynomial, int bits) {
        return polynomial.coefficients().stream()
                .map(each -> BigComplex.of(each, bits))
                .toList();
    }

    /** The point is a fraction over a power of two, so this many bits hold all of it. */
    private static BigComplex start(IsolatedRoot root) {
        int bits = Stream.of(root.re(), root.im())
                .mapToInt(part ->
                        part.numerator().bitLength() + part.denominator().bitLength())
                .max()
                .orElseThrow();
        return BigComplex.of(root.re(), root.im(), Math.max(Long.SIZE, bits));
    }

    private BigComplex polish(int index, int bits) {
        BigComplex point = Horner.polishRoot(factors.get(index), points.get(index), bits);
        points.set(index, point);
        return new BigComplex(
                roots.get(index).re() == 0 ? BigInteger.ZERO : point.re(), point.im(), point.exponent(), bits);
    }
}
