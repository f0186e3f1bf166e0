package org.loopwright.analysis.frequency.internal;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.gains.GainRewriter;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.analysis.verdict.Judgement;

/** What the analyses of the broken loop share: its response, its margins, and the verdict on the closed diagram. */
final class OpenLoop {
    private OpenLoop() {}

    /**
     * Returns the study whose loop is meant. Once openings have taken all samplers off the loops, those that are left are
     * continuous, and have their gains in s.
     */
    static Study ofLoops(Study study) {
        CompiledDiagram diagram = study.withValues().diagram();
        if (!diagram.isSampledData()) {
            return study;
        }
        Set<String> samplers = diagram.allBlocks().stream()
                .filter(CompiledBlock::samples)
                .map(block -> block.item().id())
                .collect(Collectors.toSet());
        GainRewriter bridge = (id, name, gain) -> samplers.contains(id) ? "1" : gain;
        return diagram.opened().offLoop().containsAll(samplers)
                ? study.withDocument(bridge.applyTo(study.document()).withSampleTime(""))
                : study;
    }

    static FrequencyResponse responseOf(Study study) {
        requireGain(study.numeric().loop());
        return CompiledSystem.of(study).loopResponse();
    }

    static void requireGain(Loop loop) {
        if (loop.gain().isZero()) {
            throw new InputException(
                    "The gain round the loop through " + loop.place() + " is zero, so it has no frequency response.");
        }
    }

    static Margins marginsOf(Study study) {
        responseOf(study);
        return CompiledSystem.of(study).margins();
    }

    /** Adds the place of the break and the loop's transfer function. */
    static void describe(Loop loop, Result.Builder result) {
        result.formula(
                        "The loop, broken at " + loop.place(),
                        Text.math("L", "L").equalTo(Forms.brief(loop.gain())))
                .json("break", loop.place())
                .json("loop", loop.gain());
    }

    /** Starts a result with the verdict on the closed diagram. */
    static Result.Builder judged(Study study) {
        Judgement judgement = Judgement.ofClosedLoops(study);
        return Result.builder(judgement.assurance()).add(judgement.closedLoopVerdict());
    }

    /** Returns the JSON value that says whether the closed diagram is stable; null if that is undecided. */
    static @Nullable Boolean isStable(Study study) {
        PoleCount poles = Judgement.ofClosedLoops(study).count();
        return poles.isUndecided() ? null : Boolean.valueOf(poles.isStable());
    }
}
