package org.loopwright.analysis.frequency.internal;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.analysis.wording.RootTexts;

/**
 * The Nyquist criterion, Z = N + P, with N clockwise and the contour passing to the right of poles on the axis.
 *
 * <p>The argument principle is applied to the numerator and the denominator of 1 + L one by one, the characteristic
 * polynomials of the closed and the broken diagram. That is exact, and modes that cancel count in both P and Z.
 */
public final class NyquistAnalysis implements Analysis {
    @Override
    public Result run(Study whole, Arguments arguments) {
        Study study = OpenLoop.ofLoops(whole);
        FrequencyResponse loop = OpenLoop.responseOf(study);
        Margins margins = OpenLoop.marginsOf(study);
        PoleCount open = study.numeric().openLoopPoleCount();
        PoleCount closed = Judgement.ofClosedLoops(study).count();
        int atInfinity = enclosedAtInfinity(study);
        double openPoles = open.unstable() + Math.max(0, -atInfinity);
        double closedPoles = closed.unstable() + Math.max(0, atInfinity);
        double encirclements = closedPoles - openPoles;
        String beyond = RootTexts.place(study.timeBase().boundary(), Boundary.Side.BEYOND);

        Result.Builder result = OpenLoop.judged(study).restsOn(loop.hasDelay() ? Assurance.NUMERIC : Assurance.EXACT);
        if (Double.isFinite(encirclements)) {
            String sum = "Z = N + P = " + (int) encirclements + " + " + (int) openPoles + " = " + (int) closedPoles;
            result.formula("", Text.math(sum, sum));
        }
        result.value("P", count(openPoles, "open-loop pole", beyond))
                .value(
                        "N",
                        count(
                                encirclements,
                                "clockwise encirclement",
                                encirclements < 0 ? "of -1, that is, counter-clockwise" : "of -1"))
                .value("Z", count(closedPoles, "closed-loop pole", beyond));
        if (open.boundary() > 0) {
            result.remark("The contour passes " + study.timeBase().choose("to the right of", "outside")
                    + " the open-loop poles " + RootTexts.place(study.timeBase().boundary(), Boundary.Side.ON)
                    + ", so they are not in P.");
        }
        if (!open.exact()) {
            result.caveat(
                    Certainty.NUMERIC,
                    "An open-loop pole is too near the imaginary axis for floating point to tell its side, and counts as on it.");
        }
        if (closed.boundary() > 0) {
            result.remark(
                    "Closed-loop poles on the boundary are passed in the same way, so they are not in Z: there the curve runs through -1, or the mode is hidden.");
        }
        if (atInfinity != 0) {
            result.remark((atInfinity > 0 ? "Z" : "P") + " includes the poles at infinity.");
        } else if (!closed.wellPosed()) {
            result.remark("Z counts only the finite poles.");
        }
        if (loop.unstablePoles() < open.unstable()) {
            result.remark(
                    "P and Z include unstable modes of the diagram that cancel out of L or lie outside the loop.");
        }
        result.json("P", openPoles)
                .json("N", encirclements)
                .json("Z", closedPoles)
                .json("boundaryPoles", closed.boundary())
                .json("closedLoopStable", OpenLoop.isStable(study));
        OpenLoop.describe(study.numeric().loop(), result);
        return result.plot(PolarPlots.nyquist(loop, margins))
                .plot(PolarPlots.polar(loop, margins))
                .build();
    }

    /** The outside of the unit circle holds z = ∞: returns the zeros of 1 + L there, less its poles. */
    private static int enclosedAtInfinity(Study study) {
        RationalFunction difference = study.numeric().loop().gain().add(RationalFunction.ONE);
        return switch (study.timeBase().boundary()) {
            case IMAGINARY_AXIS -> 0;
            case UNIT_CIRCLE ->
                difference.denominatorDegree(study.variable()) - difference.numeratorDegree(study.variable());
        };
    }

    private static Text count(double count, String what, String where) {
        if (Double.isNaN(count)) {
            return Text.plain("cannot be decided");
        }
        return Text.plain(Numbers.format(count) + " " + what + (Math.abs(count) == 1 ? " " : "s ") + where);
    }
}
