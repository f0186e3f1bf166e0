package org.loopwright.analysis.wording;

import java.util.List;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.rounding.Rounding;

/** Roots, and where they lie, for people and for JSON. */
public final class RootTexts {
    private RootTexts() {}

    /** Returns a real point, or a conjugate pair such as "-1 ± 2j". */
    public static String pair(double re, double im) {
        return pair(re, im, Rounding.FOR_PEOPLE);
    }

    /** The same with some significant digits. */
    public static String pair(double re, double im, int digits) {
        String real = Numbers.format(re, digits);
        String imaginary = Numbers.format(Math.abs(im), digits) + "j";
        return im == 0 ? real : re == 0 ? "±" + imaginary : real + " ± " + imaginary;
    }

    /** Returns a real root or a pair, with its multiplicity if it is repeated: "-1 (×3)". */
    public static String of(Root root, Boundary boundary) {
        return pair(root.re(), root.im(), digits(root, boundary))
                + (root.multiplicity() > 1 ? " (×" + root.multiplicity() + ")" : "");
    }

    /** Returns one point such as "-1 + 2j", with the digits that tell it from the unit circle where that is the boundary. */
    public static String point(double re, double im, Boundary boundary) {
        double distance = boundary == Boundary.UNIT_CIRCLE ? Math.abs(Math.hypot(re, im) - 1) : 0;
        int digits = Rounding.digitsAt(distance < Tolerances.LAST_PLACES ? 0 : distance);
        return re == 0 || im == 0
                ? pair(re, im, digits).replace("±", im < 0 ? "-" : "")
                : pair(re, im, digits).replace('±', im < 0 ? '-' : '+');
    }

    /** Returns the digits that show on which side of the boundary a root lies. */
    public static int digits(Root root, Boundary boundary) {
        return boundary == Boundary.UNIT_CIRCLE && root.side() != Boundary.Side.ON
                ? Rounding.digitsAt(Math.abs(root.abs() - 1))
                : Rounding.FOR_PEOPLE;
    }

    /** Returns words such as "in the right half-plane". */
    public static String place(Boundary boundary, Boundary.Side side) {
        boolean circle = boundary == Boundary.UNIT_CIRCLE;
        return switch (side) {
            case INSIDE -> circle ? "inside the unit circle" : "in the left half-plane";
            case ON -> circle ? "on the unit circle" : "on the imaginary axis";
            case BEYOND -> circle ? "outside the unit circle" : "in the right half-plane";
        };
    }

    /** Returns the roots for JSON, repeated by multiplicity. */
    public static List<double[]> json(List<Root> roots) {
        return Root.repeated(roots).stream()
                .map(root -> Json.complex(root.re(), root.im()))
                .toList();
    }
}
