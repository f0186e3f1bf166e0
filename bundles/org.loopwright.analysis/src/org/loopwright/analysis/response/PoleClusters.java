package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.inverse.Residues;

/**
 * Replaces stable poles that lie close together by one pole of high order at their centre. Their huge residues cancel
 * here, once and precisely, so that doubles can sum what is left. The series converges for all times, since a cluster is
 * much smaller than its distance from the stability boundary.
 */
final class PoleClusters {
    /** The largest radius of a cluster, as a fraction of that distance. */
    private static final double REACH = 0.02;
    /** Doubles hold this many digits, which a mode loses in so many time constants. */
    private static final int DIGITS = 17;

    private static final int TIME_CONSTANTS = 35;
    /** Terms beyond the number of poles; they carry the series through that time. */
    private static final int EXTRA_TERMS = 14;

    private PoleClusters() {}

    static List<Residues.Part> merge(List<Residues.Part> parts, ModeSum modes) {
        List<Residues.Part> rest = new ArrayList<>(parts);
        rest.sort(Comparator.comparingDouble(part -> part.root().im()));
        List<Residues.Part> merged = new ArrayList<>();
        while (!rest.isEmpty()) {
            Residues.Part first = rest.remove(0);
            Root root = first.root();
            double reach = root.side() != Boundary.Side.INSIDE ? 0 : REACH * modes.room(root);
            Root centre = new Root(root.re(), root.im() < reach / 2 ? 0 : root.im(), 1, root.side());
            List<Residues.Part> members = new ArrayList<>(rest.stream()
                    .filter(part -> distance(part.root(), centre) < reach)
                    .toList());
            rest.removeAll(members);
            members.add(first);
            merged.add(members.size() == 1 && centre.im() == root.im() ? first : about(centre, members, reach / REACH));
        }
        return merged;
    }

    /** Uses 1/(x - p)^j = Σ C(j + m - 1, m) (p - centre)^m / (x - centre)^(j + m). */
    private static Residues.Part about(Root centre, List<Residues.Part> members, double room) {
        int bits = members.get(0).pole().bits();
        BigComplex point = BigComplex.of(centre.re(), centre.im(), bits);
        double radius = members.stream()
                .mapToDouble(part -> Math.max(distance(part.root(), centre), Math.ulp(centre.abs())))
                .max()
                .orElseThrow();
        int order = (int) Math.min(
                        EXTRA_TERMS, Math.ceil(-DIGITS / Math.log10(Math.min(0.5, TIME_CONSTANTS * radius / room))))
                + members.stream()
                        .mapToInt(part -> part.coefficients().size()
                                * (centre.isReal() && !part.root().isReal() ? 2 : 1))
                        .sum();
        List<BigComplex> sums = new ArrayList<>(Collections.nCopies(order, BigComplex.of(Rational.ZERO, bits)));
        for (Residues.Part part : members) {
            BigComplex offset = part.pole().subtract(point);
            for (int j = 1; j <= part.coefficients().size(); j++) {
                BigComplex term = part.coefficients().get(j - 1);
                for (int m = 0; j + m <= order; m++) {
                    sums.set(
                            j + m - 1,
                            sums.get(j + m - 1)
                                    .add(centre.isReal() && !part.root().isReal() ? term.add(term.conjugate()) : term));
                    term = term.multiply(offset).multiply(BigComplex.of(Rational.of(j + m, m + 1), bits));
                }
            }
        }
        return new Residues.Part(centre, point, sums);
    }

    private static double distance(Root first, Root second) {
        return Math.hypot(first.re() - second.re(), first.im() - second.im());
    }
}
