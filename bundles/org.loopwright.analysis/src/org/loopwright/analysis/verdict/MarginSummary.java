package org.loopwright.analysis.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.system.CompiledSystem;

/**
 * The margins that matter most. A conditionally stable loop has two gain margins that do, one on each side.
 *
 * @param delay the shortest added delay that makes a stable closed loop unstable, in seconds; NaN if it is not stable
 * @param lower where a falling gain first makes a stable closed loop unstable; absent if it is not stable
 * @param upper the same for a rising gain; its frequency is infinite where poles pass through infinity
 */
public record MarginSummary(
        FrequencyResponse response,
        Margins all,
        double delay,
        Optional<GainMargin> lower,
        Optional<GainMargin> upper,
        Assurance assurance) {
    /** Returns those of a study's broken loop, which all its analyses share. */
    public static MarginSummary of(Study study) {
        CompiledSystem system = CompiledSystem.of(study);
        return study.shared(MarginSummary.class, () -> of(study, system.loopResponse(), system.margins()));
    }

    /** Returns those of any one of a study's loops, whose gain is not zero. */
    public static MarginSummary of(Study study, Loop loop) {
        FrequencyResponse response = FrequencyResponse.of(loop.gain(), study.period());
        return of(study, response, Margins.of(response));
    }

    private static MarginSummary of(Study study, FrequencyResponse response, Margins margins) {
        boolean stable = Judgement.ofClosedLoops(study).count().isStable();
        List<GainMargin> bounds = Stream.concat(
                        margins.gain().stream(),
                        Stream.of(new GainMargin(Double.POSITIVE_INFINITY, margins.gainAtInfinity())))
                .filter(margin -> stable && Double.isFinite(margin.factor()))
                .toList();
        Comparator<GainMargin> byFactor = Comparator.comparingDouble(GainMargin::factor);
        Assurance assurance = response.assurance();
        if (!margins.complete()) {
            assurance = assurance.and(
                    Assurance.of(
                            Certainty.SEARCHED,
                            "The loop crosses over too often to search to the end; margins at higher frequencies are not listed."));
        }
        if (response.hasRoundedIntegrator()) {
            assurance = assurance.and(Assurance.of(
                    Certainty.NUMERIC,
                    "A pole misses z = 1 only in the last digits of the coefficients, which gives the gain margin at frequency 0. "
                            + "If it is meant to be an integrator, write the factor (z - 1)."));
        }
        return new MarginSummary(
                response,
                margins,
                stable ? delayMargin(response, margins) : Double.NaN,
                bounds.stream().filter(margin -> margin.factor() < 1).max(byFactor),
                bounds.stream().filter(margin -> margin.factor() >= 1).min(byFactor),
                assurance);
    }

    private static double delayMargin(FrequencyResponse loop, Margins margins) {
        // A gain that stays at 1 or above for ever is destabilised by any delay at all.
        if (Double.isInfinite(loop.highestFrequency()) && loop.highFrequencyGain() >= 1 - Tolerances.ROUNDING) {
            return 0;
        }
        return margins.phase().stream().mapToDouble(PhaseMargin::delay).min().orElse(Double.POSITIVE_INFINITY);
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
