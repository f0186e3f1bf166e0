package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.result.Verdict.Tone;
import org.loopwright.analysis.sampled.SampledDataSystem;
import org.loopwright.analysis.verdict.CharacteristicFunction;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.analysis.wording.RootTexts;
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
            addOpen(unset, result);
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
        source.system().sampledData().ifPresent(system -> nameHiddenModes(system, result));
        return Optional.of(roots);
    }

    /** Adds that symbols with no value decide the verdict. */
    static void addOpen(Set<String> unset, Result.Builder result) {
        result.add(new Verdict(
                Tone.UNKNOWN,
                "Depends on " + String.join(", ", unset),
                unset.size() == 1
                        ? "Its value decides where the poles lie."
                        : "Their values decide where the poles lie."));
        for (String key : List.of("verdict", "unstableRoots", "boundaryRoots", "poles", "hiddenModes")) {
            result.json(key, null);
        }
    }

    /** Each mode p of the continuous part stands at e^(pT), where nobody would recognise it. */
    private void nameHiddenModes(SampledDataSystem system, Result.Builder result) {
        if (!source.symbolsOf(system.continuousPoles()).stream().allMatch("s"::equals)
                || !time.sampleTime().orElseThrow().isConstant()) {
            return;
        }
        List<Root> hidden = source.hiddenModes(padeOrder).stream()
                .filter(root -> root.side() != Boundary.Side.INSIDE)
                .toList();
        for (Root mode : Polynomial.of(system.continuousPoles(), "s").roots()) {
            Complex image = time.pole(mode.re() * time.period(), mode.im() * time.period());
            if (mode.im() >= 0
                    && mode.side() != Boundary.Side.INSIDE
                    && hidden.stream()
                            .anyMatch(root -> image.subtract(new Complex(root.re(), root.im()))
                                            .norm()
                                    <= Tolerances.ROUNDING * root.abs())) {
                result.warning("The continuous part has a mode at s = " + RootTexts.pair(mode.re(), mode.im())
                        + " that the pulse transfer function does not show. It "
                        + (mode.re() > 0 ? "grows" : "never dies out")
                        + ", whatever the samples of the output do.");
            }
        }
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
