package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.result.FrequencyUnit;

/**
 * Proposes lead and lag networks for the loop K L and a phase margin, the most conventional first. The proposals are
 * worked out from the response at one frequency, and so each must be checked on the true loop.
 */
final class NetworkSearch {
    /** The most phase, in degrees, that one lead is asked for; its time constants are then a factor of 130 apart. */
    static final double MOST_LEAD = 80;

    private static final double FIRST_ALLOWANCE = 5;
    private static final double LEAD_STEP = 3;

    /** More than the 5.7° that a lag takes a decade above its zero. */
    private static final double LAG_ALLOWANCE = 6;

    /** Covers the rounding of the time constants, in degrees. */
    private static final double SPARE = 0.1;

    /** How many frequencies are tried, and the least factor between two of them. */
    private static final int MOST_FREQUENCIES = 12;

    private static final double SPACING = 1.25;

    private final SeriesPlant plant;
    private final SearchBand band;
    private final double gain;
    private final double margin;

    /** Networks that should put the crossover at a frequency, and how they were found. */
    record Proposal(List<LeadLagStage> stages, double frequency, String how) {}

    NetworkSearch(SeriesPlant plant, SearchBand band, double gain, double margin) {
        this.band = band;
        this.plant = plant;
        this.gain = gain;
        this.margin = margin;
    }

    /** Returns the textbook's leads, which peak at the new crossover, with a rising allowance for its shift. */
    List<Proposal> centredLeads(double present) {
        List<Proposal> proposals = new ArrayList<>();
        for (double phase = Math.max(0, margin - present) + FIRST_ALLOWANCE; phase <= MOST_LEAD; phase += LEAD_STEP) {
            double alpha = LeadLagStage.alpha(phase);
            double[] crossings = band.roots(w -> magnitude(w) - Math.sqrt(alpha));
            if (crossings.length > 0 && band.isBelowNyquist(crossings[crossings.length - 1])) {
                double w = crossings[crossings.length - 1];
                proposals.add(new Proposal(
                        List.of(LeadLagStage.lead(phase, warp(w))),
                        w,
                        "A lead of φ = " + Digits.degrees(phase) + ", with an allowance of "
                                + Digits.degrees(phase - margin + present)
                                + " for the shift of the crossover, has α = (1 − sin φ)/(1 + sin φ) = "
                                + Digits.brief(alpha)
                                + ". Its peak goes where |" + plant.gainName() + " L| = √α, at " + Digits.frequency(w)
                                + "."));
            }
        }
        return proposals;
    }

    /** Returns the textbook's lags, which lower the gain so that the crossover falls where the phase suffices. */
    List<Proposal> decadeLags() {
        List<Proposal> proposals = new ArrayList<>();
        for (double allowance : new double[] {FIRST_ALLOWANCE, LAG_ALLOWANCE, 2 * LAG_ALLOWANCE}) {
            double phase = margin + allowance - 180;
            Arrays.stream(band.withPhase(gain > 0 ? phase : phase + 180))
                    .filter(w -> magnitude(w) > 1 && band.isBelowNyquist(w))
                    .limit(3)
                    .boxed()
                    .sorted(Comparator.reverseOrder())
                    .forEach(w -> proposals.add(new Proposal(
                            List.of(LeadLagStage.lag(magnitude(w), warp(w))),
                            w,
                            "With an allowance of " + Digits.degrees(allowance) + " for the lag, the phase must be "
                                    + Digits.degrees(phase) + " at the crossover. It is at " + Digits.frequency(w)
                                    + ". " + lagStep(magnitude(w)))));
        }
        return proposals;
    }

    /** Returns single stages that give exactly the margin at some frequency, those with the least spread first. */
    List<Proposal> exactStages(boolean lead) {
        List<Proposal> proposals = new ArrayList<>();
        for (double w : band.trials()) {
            double phase = shortfall(w) + SPARE;
            LeadLagStage.through(1 / magnitude(w), phase, warp(w))
                    .filter(stage ->
                            stage.isLead() == lead && (!lead || stage.spread() <= 1 / LeadLagStage.alpha(MOST_LEAD)))
                    .ifPresent(
                            stage -> proposals.add(
                                    new Proposal(
                                            List.of(stage),
                                            w,
                                            "For a crossover at "
                                                    + FrequencyUnit.shown().name("ω") + " = " + Digits.frequency(w)
                                                    + " the network must have the gain M = "
                                                    + Digits.brief(1 / magnitude(w))
                                                    + " and the phase φ = " + Digits.degrees(phase)
                                                    + " there. Its time constants are then (M − cos φ)/(ω sin φ) and (cos φ − 1/M)/(ω sin φ).")));
        }
        return best(
                proposals,
                Comparator.comparingDouble(proposal -> proposal.stages().get(0).spread()));
    }

    /** Returns pairs in which the lead gives the phase and the lag the gain, those with the most even spreads first. */
    List<Proposal> pairs() {
        List<Proposal> proposals = new ArrayList<>();
        for (double w : band.trials()) {
            double phase = shortfall(w) + LAG_ALLOWANCE;
            double excess = magnitude(w) / Math.sqrt(LeadLagStage.alpha(phase));
            if (phase > LEAD_STEP && phase <= MOST_LEAD && excess > 1 && Double.isFinite(excess)) {
                proposals.add(new Proposal(
                        List.of(LeadLagStage.lead(phase, warp(w)), LeadLagStage.lag(excess, warp(w))),
                        w,
                        "For a crossover at " + Digits.frequency(w) + ", with an allowance of "
                                + Digits.degrees(LAG_ALLOWANCE)
                                + " for the lag, the lead must peak there at φ = " + Digits.degrees(phase)
                                + ", so α = (1 − sin φ)/(1 + sin φ) = " + Digits.brief(LeadLagStage.alpha(phase)) + ". "
                                + lagStep(excess)));
            }
        }
        return best(
                proposals,
                Comparator.comparingDouble(proposal -> Math.max(
                        proposal.stages().get(0).spread(),
                        proposal.stages().get(1).spread())));
    }

    /** Returns the least phase that is lacking at any frequency to which a lead, or else a lag, can move the crossover. */
    OptionalDouble leastShortfall(boolean lead) {
        return Arrays.stream(band.trials())
                .filter(w -> magnitude(w) < 1 == lead)
                .map(w -> margin - 180 - plant.response().at(w).degrees() - (gain > 0 ? 0 : 180))
                .filter(Double::isFinite)
                .min();
    }

    private static String lagStep(double factor) {
        return "There the gain is " + Digits.brief(factor)
                + ", which a lag with its zero a decade lower brings down to 1.";
    }

    private static List<Proposal> best(List<Proposal> proposals, Comparator<Proposal> order) {
        List<Proposal> chosen = new ArrayList<>();
        for (Proposal proposal : proposals.stream().sorted(order).toList()) {
            if (chosen.size() < MOST_FREQUENCIES
                    && chosen.stream()
                            .allMatch(other ->
                                    Math.abs(Math.log(other.frequency() / proposal.frequency())) > Math.log(SPACING))) {
                chosen.add(proposal);
            }
        }
        return chosen;
    }

    /** Returns the phase, within half a turn, that K L lacks for the margin at a frequency. */
    private double shortfall(double frequency) {
        return Math.IEEEremainder(
                margin - (gain > 0 ? 180 : 0) - plant.response().at(frequency).degrees(), 360);
    }

    private double magnitude(double frequency) {
        return Math.abs(gain) * plant.response().at(frequency).magnitude();
    }

    private double warp(double frequency) {
        return plant.forms().warp(frequency);
    }
}
