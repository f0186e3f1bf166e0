package org.loopwright.analysis.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.system.CompiledSystem;

/**
 * The margins that matter most. A conditionally stable loop has two gain margins that do, one on each side.
 *
 * @param lower where a falling gain first makes a stable closed loop unstable; absent if it is not stable
 * @param upper the same for a rising gain; its frequency is infinite where poles pass through infinity
 */
public record MarginSummary(Margins all, Optional<GainMargin> lower, Optional<GainMargin> upper, Assurance assurance) {
    /** Returns those of a study's broken loop, which all its analyses share. */
    public static MarginSummary of(Study study) {
        return study.shared(MarginSummary.class, () -> compute(study));
    }

    private static MarginSummary compute(Study study) {
        CompiledSystem system = CompiledSystem.of(study);
        Margins margins = system.margins();
        boolean stable = Judgement.of(study).count().isStable();
        List<GainMargin> bounds = Stream.concat(
                        margins.gain().stream(),
                        Stream.of(new GainMargin(Double.POSITIVE_INFINITY, margins.gainAtInfinity())))
                .filter(margin -> stable && Double.isFinite(margin.factor()))
                .toList();
        Comparator<GainMargin> byFactor = Comparator.comparingDouble(GainMargin::factor);
        Assurance assurance = system.loopResponse().assurance();
        if (!margins.complete()) {
            assurance = assurance.and(
                    Assurance.of(
                            Certainty.SEARCHED,
                            "The loop crosses over too often to search to the end; margins at higher frequencies are not listed."));
        }
        if (system.loopResponse().hasRoundedIntegrator()) {
            assurance = assurance.and(Assurance.of(
                    Certainty.NUMERIC,
                    "A pole misses z = 1 only in the last digits of the coefficients, which gives the gain margin at frequency 0. "
                            + "If it is meant to be an integrator, write the factor (z - 1)."));
        }
        return new MarginSummary(
                margins,
                bounds.stream().filter(margin -> margin.factor() < 1).max(byFactor),
                bounds.stream().filter(margin -> margin.factor() >= 1).min(byFactor),
                assurance);
    }

    /** Returns the gain margins for a headline: the bounds of a stable loop, and otherwise the one nearest to 1. */
    public List<GainMargin> gain() {
        List<GainMargin> bounds = Stream.concat(lower.stream(), upper.stream()).toList();
        return bounds.isEmpty() ? all.leastGain().stream().toList() : bounds;
    }

    /** Returns those in few letters, such as "-18.7 dB and +23.5 dB", or "none". */
    public String gainText() {
        return gain().isEmpty()
                ? "none"
                : gain().stream()
                        .map(margin -> (margin.factor() > 1 ? "+" : "") + Numbers.format(margin.decibels(), 3) + " dB")
                        .collect(Collectors.joining(" and "));
    }

    /** Returns the phase margin that is nearest to 0 in few letters, such as "45.9°", or "none". */
    public String phaseText() {
        return all.leastPhase()
                .map(margin -> Numbers.format(margin.degrees(), 3) + "°")
                .orElse("none");
    }
}
