package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.result.Verdict.Tone;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.analysis.stability.plane.Texts;

/**
 * The verdict on a system, with its reason.
 *
 * @param word "stable", "marginal" or "unstable"; empty if it could not be decided
 */
record Judgement(Optional<String> word, String reason, PoleCount count) {
    /**
     * @param growing whether a mode on the boundary grows, as that of a double integrator does
     * @param hidden the poles that the transfer function does not show
     */
    static Judgement of(PoleCount count, boolean growing, List<Root> hidden, Plane plane) {
        if (!count.wellPosed()) {
            return new Judgement(
                    Optional.of("unstable"),
                    "The loop is not well posed: 1 + L is 0 at infinity, so the closed loop has a pole there.",
                    count);
        }
        if (count.isUndecided()) {
            return new Judgement(
                    Optional.empty(),
                    "A delayed path is about as strong as the direct one up to high frequencies, so too many poles come near the axis to count.",
                    count);
        }
        if (count.isEndless()) {
            return new Judgement(
                    Optional.of("unstable"),
                    "The delays put endlessly many poles " + plane.describe(Side.BEYOND) + ".",
                    count);
        }
        RootCount unseen = RootCount.of(hidden);
        if (count.unstable() > 0) {
            return new Judgement(
                    Optional.of("unstable"),
                    lying((long) count.unstable(), Side.BEYOND, unseen.beyond(), plane) + ".",
                    count);
        }
        if (count.boundary() == 0) {
            return new Judgement(Optional.of("stable"), "Every pole lies " + plane.describe(Side.INSIDE) + ".", count);
        }
        String onBoundary = lying(count.boundary(), Side.ON, unseen.on(), plane);
        if (growing) {
            return new Judgement(
                    Optional.of("unstable"), onBoundary + ", and a repeated one there makes the response grow.", count);
        }
        return new Judgement(
                Optional.of("marginal"),
                onBoundary + (count.exact() ? "" : " to within rounding") + ", and none beyond it.",
                count);
    }

    Verdict verdict() {
        return switch (word.orElse("")) {
            case "stable" -> new Verdict(Tone.GOOD, "Stable", reason);
            case "marginal" -> new Verdict(Tone.MARGINAL, "Marginally stable", reason);
            case "unstable" -> new Verdict(Tone.BAD, "Unstable", reason);
            default -> new Verdict(Tone.UNKNOWN, "Undecided", reason);
        };
    }

    private static String lying(long poles, Side side, int hidden, Plane plane) {
        String which = hidden >= poles ? "" : hidden + " of them ";
        return Texts.count(poles, "pole")
                + (poles == 1 ? " lies " : " lie ")
                + plane.describe(side)
                + (hidden == 0 ? "" : " (" + which + "hidden from the transfer function)");
    }
}
