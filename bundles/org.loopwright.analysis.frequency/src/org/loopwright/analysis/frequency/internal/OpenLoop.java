package org.loopwright.analysis.frequency.internal;

import org.loopwright.algebra.InputException;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.analysis.wording.RootTexts;

/** What the analyses of the broken loop share: its response, its margins, and the verdict on the closed diagram. */
final class OpenLoop {
    private OpenLoop() {}

    static FrequencyResponse responseOf(Study study) {
        Loop loop = study.numeric().loop();
        if (loop.gain().isZero()) {
            throw new InputException(
                    "The gain round the loop through " + loop.place() + " is zero, so it has no frequency response.");
        }
        return CompiledSystem.of(study).loopResponse();
    }

    static Margins marginsOf(Study study) {
        responseOf(study);
        return CompiledSystem.of(study).margins();
    }

    /** Adds the place of the break and the loop's transfer function. */
    static void describe(Study study, Result.Builder result) {
        Loop loop = study.numeric().loop();
        result.formula(
                        "The loop, broken at " + loop.place(),
                        Text.math("L", "L").equalTo(Text.of(loop.gain())))
                .json("break", loop.place())
                .json("loop", loop.gain());
    }

    /** Returns the verdict, which comes from the poles of the whole diagram and never from the margins. */
    static Verdict verdictOf(Study study) {
        PoleCount poles = study.numeric().poleCount();
        String beyond = RootTexts.place(Boundary.of(study.variable()), Boundary.Side.BEYOND);
        String boundary = RootTexts.place(Boundary.of(study.variable()), Boundary.Side.ON);
        if (!poles.wellPosed()) {
            return new Verdict(
                    Verdict.Tone.BAD,
                    "Closed loop unstable",
                    "The loop is not well posed: 1 + L is 0 at infinity, so the closed loop has a pole there.");
        } else if (poles.isUndecided()) {
            return new Verdict(
                    Verdict.Tone.UNKNOWN,
                    "Undecided",
                    "The delayed terms fade too slowly with frequency, or not at all, so the poles cannot be counted.");
        } else if (poles.isEndless()) {
            return new Verdict(
                    Verdict.Tone.BAD, "Closed loop unstable", "The delay puts endlessly many poles " + beyond + ".");
        } else if (poles.unstable() > 0) {
            return new Verdict(Verdict.Tone.BAD, "Closed loop unstable", poles((int) poles.unstable()) + beyond + ".");
        } else if (poles.boundary() > 0) {
            return new Verdict(
                    Verdict.Tone.MARGINAL,
                    "Closed loop not stable",
                    poles(poles.boundary()) + boundary + (poles.exact() ? "." : ", to within rounding."));
        }
        return new Verdict(Verdict.Tone.GOOD, "Closed loop stable", "No pole lies " + beyond + " or " + boundary + ".");
    }

    private static String poles(int count) {
        return count == 1 ? "One pole lies " : count + " poles lie ";
    }
}
