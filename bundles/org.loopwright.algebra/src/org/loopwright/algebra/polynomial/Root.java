package org.loopwright.algebra.polynomial;

import java.util.Collections;
import java.util.List;

/**
 * A complex root. Each part is right to the last place of a double, and is 0 only if it is exactly zero; conjugates are
 * exact mirror images. The multiplicity and the side are proved, not judged from the rounded parts, so two different
 * roots may round to the same doubles.
 */
public record Root(double re, double im, int multiplicity, Boundary.Side side) {
    public boolean isReal() {
        return im == 0;
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    /** The list with each root in it as often as its multiplicity says. */
    public static List<Root> repeated(List<Root> roots) {
        return roots.stream()
                .flatMap(root -> Collections.nCopies(root.multiplicity, root).stream())
                .toList();
    }
}
