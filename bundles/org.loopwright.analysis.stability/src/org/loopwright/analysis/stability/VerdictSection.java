package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.result.Verdict.Tone;
import org.loopwright.analysis.verdict.CharacteristicFunction;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.model.validation.Descriptions;

/** The first part of the result: the verdict, and the poles and zeros at the present values. */
final class VerdictSection {
    private final CharacteristicFunction source;
    private final TimeBase time;
    private final int padeOrder;
    private final RationalFunction function;

    VerdictSection(CharacteristicFunction source, int padeOrder) {
        this.source = source;
        time = source.timeBase();
        this.padeOrder = padeOrder;
        function = source.keeping(Set.of());
    }

    /** Adds the verdict, and returns the roots behind it; nothing if symbols with no value decide it. */
    Optional<PolesAndZeros> addTo(Result.Builder result) {
        Set<String> unset = source.symbolsOf(function);
        if (!unset.isEmpty()) {
            result.add(new Verdict(
                    Tone.UNKNOWN,
                    "Depends on " + String.join(", ", unset),
                    unset.size() == 1
                            ? "Its value decides where the poles lie."
                            : "Their values decide where the poles lie."));
            for (String key : List.of("verdict", "unstableRoots", "boundaryRoots", "poles", "hiddenModes")) {
                result.json(key, null);
            }
            return Optional.empty();
        }
        boolean delayed =
                !source.isTyped() && source.system().transferOfHeldInput().hasDelay();
        PolesAndZeros roots = new PolesAndZeros(
                source.poles(padeOrder), source.hiddenModes(padeOrder), source.zeros(padeOrder), delayed, time);
        Judgement judgement = Judgement.of(source);
        result.add(judgement.verdict())
                .restsOn(judgement.assurance())
                .json("verdict", judgement.word().isPresent() ? judgement.word().get() : null)
                .json("reason", judgement.reason())
                .json("unstableRoots", judgement.count().unstable())
                .json("boundaryRoots", judgement.count().boundary());
        warnIfImproper(result);
        explainSpecialValues(result);
        return Optional.of(roots);
    }

    private void explainSpecialValues(Result.Builder result) {
        if (!source.system().dormant().isEmpty()) {
            result.remark(
                    "A pole cancels within a block, through the present values or inside feedback, series or parallel. It counts as a hidden mode.");
        }
        source.system()
                .withoutIntegrator()
                .forEach(
                        item -> result.caveat(
                                Certainty.NUMERIC,
                                Descriptions.capitalised(item)
                                        + " has its integrator switched off by the present values, so the verdict leaves it out. A stable range counts it, and so excludes these values."));
    }

    private void warnIfImproper(Result.Builder result) {
        RationalFunction transfer =
                source.isTyped() ? RationalFunction.ONE : source.system().transferOfHeldInput();
        if (transfer.numeratorDegree(time.variable()) > transfer.denominatorDegree(time.variable())) {
            result.warning("The transfer function has more zeros than poles, so "
                    + time.choose(
                            "its gain grows without bound with frequency.", "its output comes before its input."));
        }
    }
}
