package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.poles.Laurent;

/**
 * The partial fractions of a quotient of polynomials, to any precision. The precision is doubled until two in a row
 * agree to that of a double, so close poles and high orders cost time but no digits. An instance belongs to one thread.
 */
public final class Residues {
    private static final int FIRST_BITS = 80;
    private static final int AGREED_BITS = 56;
    private static final int MOST_BITS = 1 << 15;

    private final Polynomial numerator;
    private final PreciseRoots poles;
    private final List<List<Part>> levels = new ArrayList<>();
    private int bits;

    /**
     * What one pole contributes. The conjugate of a complex pole contributes the conjugate, and is not listed.
     *
     * @param coefficients of 1/(x - pole), 1/(x - pole)², and so on
     */
    public record Part(Root root, BigComplex pole, List<BigComplex> coefficients) {
        int size() {
            return coefficients.stream().mapToInt(BigComplex::size).max().orElseThrow();
        }
    }

    /** Expands a numerator over the polynomial of the poles, with which it has no root in common. */
    public Residues(Polynomial numerator, PreciseRoots poles) {
        this.numerator = numerator;
        this.poles = poles;
        bits = FIRST_BITS + poles.polynomial().degree();
        List<Part> coarse = expand(bits);
        List<Part> fine = expand(2 * bits);
        while (!agree(coarse, fine)) {
            bits *= 2;
            if (bits > MOST_BITS) {
                throw new LimitException("A pole and a zero lie too close together to be told apart.");
            }
            coarse = fine;
            fine = expand(2 * bits);
        }
        levels.add(fine);
    }

    /** Returns the parts at a level of precision; each level, from 0, has twice the bits of the one before. */
    public List<Part> parts(int level) {
        while (levels.size() <= level) {
            levels.add(expand(2 * bits << levels.size()));
        }
        return levels.get(level);
    }

    /** Returns how many bits of a level's coefficients are right, counted from the largest at each pole. */
    public int goodBits(int level) {
        return (2 * bits << level) - bits + AGREED_BITS;
    }

    private List<Part> expand(int precision) {
        List<BigComplex> above = PreciseRoots.coefficients(numerator, precision);
        List<BigComplex> below = PreciseRoots.coefficients(poles.polynomial(), precision);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < poles.roots().size(); i++) {
            Root root = poles.roots().get(i);
            BigComplex pole = poles.refined(precision).get(i);
            parts.add(new Part(root, pole, Laurent.principalPart(above, below, pole, root.multiplicity())));
        }
        return parts;
    }

    private static boolean agree(List<Part> coarse, List<Part> fine) {
        for (int i = 0; i < fine.size(); i++) {
            List<BigComplex> first = coarse.get(i).coefficients();
            List<BigComplex> second = fine.get(i).coefficients();
            if (first.isEmpty() || second.isEmpty()) {
                return false;
            }
            // The last coefficient is never zero, but the others may be.
            int last = second.size() - 1;
            for (int j = 0; j <= last; j++) {
                int size = j == last ? second.get(j).size() : fine.get(i).size();
                if (second.get(j).subtract(first.get(j)).size() > size - AGREED_BITS) {
                    return false;
                }
            }
        }
        return true;
    }
}
