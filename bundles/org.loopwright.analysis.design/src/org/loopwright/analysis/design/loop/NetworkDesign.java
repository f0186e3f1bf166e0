package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;

/**
 * Lead, lag and lead-lag compensators. The error constant fixes the gain. Networks are then put into the diagram one
 * after another, rounded as they will be drawn, until the closed loop is stable and every crossover has the margin.
 */
public final class NetworkDesign {
    private final SeriesPlant plant;
    private final double margin;
    private final Optional<SteadyStateGain> accuracy;
    private final Expression gain;
    private final LoopPerformance gainOnly;
    private final SearchBand band;
    private final NetworkSearch search;
    private final List<Trial> trials = new ArrayList<>();

    /** A proposal and how the diagram does with it. */
    private record Trial(NetworkSearch.Proposal proposal, Expression controller, LoopPerformance performance) {}

    private NetworkDesign(Study study, Arguments arguments) {
        plant = new SeriesPlant(study);
        margin = DesignOptions.phaseMargin(arguments);
        accuracy = SteadyStateGain.of(plant, arguments);
        RationalFunction factor = accuracy.map(SteadyStateGain::drawn).orElse(RationalFunction.ONE);
        gain = factor.toExpression();
        gainOnly = plant.with(gain);
        band = new SearchBand(plant, gainOnly);
        search = new NetworkSearch(plant, band, factor.doubleValue(), margin);
    }

    /** Adds the design of a lead compensator to a result. */
    public static void lead(Study study, Arguments arguments, Result.Builder result) {
        NetworkDesign design = new NetworkDesign(study, arguments);
        if (!design.gainSuffices(result)) {
            design.report(design.tryLeads().orElseThrow(() -> design.refusal("lead", design.leadObstacle())), result);
        }
    }

    /** Adds the design of a lag compensator to a result. */
    public static void lag(Study study, Arguments arguments, Result.Builder result) {
        NetworkDesign design = new NetworkDesign(study, arguments);
        if (!design.gainSuffices(result)) {
            design.report(design.tryLags().orElseThrow(() -> design.refusal("lag", design.lagObstacle())), result);
        }
    }

    /** Adds the design of a lead-lag compensator to a result; one of the two is left out if no pair will do. */
    public static void leadLag(Study study, Arguments arguments, Result.Builder result) {
        NetworkDesign design = new NetworkDesign(study, arguments);
        if (!design.gainSuffices(result)) {
            Trial trial = design.attempt(design.search.pairs())
                    .or(design::tryLeads)
                    .or(design::tryLags)
                    .orElseThrow(() -> design.refusal(
                            "lead-lag",
                            "One lead is asked for at most " + Digits.degrees(NetworkSearch.MOST_LEAD) + "."));
            design.report(trial, result);
        }
    }

    private Optional<Trial> tryLeads() {
        double present = gainOnly.phaseMargin().map(PhaseMargin::degrees).orElse(margin);
        return attempt(search.centredLeads(present)).or(() -> attempt(search.exactStages(true)));
    }

    private Optional<Trial> tryLags() {
        return attempt(search.decadeLags()).or(() -> attempt(search.exactStages(false)));
    }

    private Optional<Trial> attempt(List<NetworkSearch.Proposal> proposals) {
        for (NetworkSearch.Proposal proposal : proposals) {
            Expression controller = Expressions.product(Stream.concat(
                            Stream.of(gain), proposal.stages().stream().map(stage -> stage.toExpression(plant.forms())))
                    .toList());
            Trial trial = new Trial(proposal, controller, plant.with(controller));
            trials.add(trial);
            if (trial.performance().keeps(margin)) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private boolean gainSuffices(Result.Builder result) {
        if (!gainOnly.keeps(margin)) {
            return false;
        }
        boolean unchanged = Expressions.isOne(gain);
        result.add(new Verdict(
                Verdict.Tone.GOOD,
                unchanged ? "Already met" : "A gain is enough",
                achieved(gainOnly) + " No network is needed."));
        plant.offer("Insert Gain", gain, gain, result);
        firstSteps(result);
        BeforeAndAfter.add(plant.before(), gainOnly, plant.study(), result);
        return true;
    }

    private void report(Trial trial, Result.Builder result) {
        List<LeadLagStage> stages = trial.proposal().stages();
        String kind = stages.size() > 1 ? "Lead-Lag" : stages.get(0).isLead() ? "Lead" : "Lag";
        result.add(new Verdict(Verdict.Tone.GOOD, "Specification met", achieved(trial.performance())))
                .restsOn(band.assurance());
        plant.offer("Insert " + kind + " Compensator", trial.controller(), trial.controller(), result);
        firstSteps(result);
        result.remark("3. " + trial.proposal().how());
        if (plant.time().sampleTime().isPresent()) {
            result.remark(
                    "The corners are those in w = (2/T)(z − 1)/(z + 1), in which the frequency ω is (2/T) tan(ωT/2).");
        }
        for (LeadLagStage stage : stages) {
            result.value(stage.isLead() ? "Lead" : "Lag", Text.plain(corners(stage)));
        }
        result.add(Table.of(
                "4. Each trial is checked on the true loop",
                List.of("Trial", "Network", "Phase margin"),
                IntStream.range(0, trials.size())
                        .mapToObj(i -> List.of(
                                Text.of(i + 1),
                                Text.plain(trials.get(i).proposal().stages().stream()
                                        .map(NetworkDesign::corners)
                                        .collect(Collectors.joining("; "))),
                                Text.plain(trials.get(i).performance().summary())))
                        .toList()));
        BeforeAndAfter.add(plant.before(), trial.performance(), plant.study(), result);
    }

    private void firstSteps(Result.Builder result) {
        plant.describe(result);
        result.remark("1. "
                + accuracy.map(SteadyStateGain::step)
                        .orElse("No error constant is given, so the gain at rest stays as it is: " + plant.gainName()
                                + " = 1."));
        result.remark("2. With " + plant.gainName() + " alone, "
                + (gainOnly.isStable() ? "" : "the closed loop is " + gainOnly.stability() + " and ")
                + gainOnly.phaseMargin()
                        .map(least -> "the phase margin is " + Digits.degrees(least.degrees()) + " at "
                                + Digits.frequency(least.frequency()) + ".")
                        .orElse("there is no crossover."));
    }

    private String achieved(LoopPerformance performance) {
        return "The loop is stable"
                + accuracy.map(found -> ", with " + found.goal()).orElse("")
                + (performance.phaseMargin().isPresent()
                        ? ". Its phase margin is " + performance.summary() + "."
                        : ". It has no gain crossover.");
    }

    private static String corners(LeadLagStage stage) {
        return "zero " + Digits.frequency(1 / stage.zero()) + ", pole " + Digits.frequency(1 / stage.pole());
    }

    private String leadObstacle() {
        OptionalDouble lack = search.leastShortfall(true);
        return (lack.orElse(0) > 0
                        ? "A lead moves the crossover up, where at least " + Digits.degrees(lack.getAsDouble())
                                + " are lacking, and the more phase it gives, the further it moves it. "
                        : "")
                + "Try lag or lead-lag.";
    }

    private String lagObstacle() {
        OptionalDouble lack = search.leastShortfall(false);
        return (lack.orElse(0) > 0
                        ? "A lag moves the crossover down and adds no phase, and there at least "
                                + Digits.degrees(lack.getAsDouble()) + " are lacking. "
                        : "")
                + "Try lead or lead-lag.";
    }

    private InputException refusal(String kind, String obstacle) {
        String outcome = trials.stream()
                .map(Trial::performance)
                .filter(LoopPerformance::isStable)
                .max(Comparator.comparingDouble(each -> each.phaseMargin()
                        .map(least -> Math.abs(least.degrees()))
                        .orElse(0.0)))
                .map(best -> "The best of " + trials.size() + " trials reaches " + best.summary() + ". ")
                .orElse(
                        trials.isEmpty()
                                ? "No crossover frequency allows it. "
                                : "No trial gives a closed loop that is known to be stable. ");
        return new InputException("No " + kind + " compensator was found for a phase margin of "
                + Digits.degrees(margin)
                + accuracy.map(found ->
                                " with " + found.goal() + ", which needs " + plant.gainName() + " = " + gain.toText())
                        .orElse("")
                + ". " + band.where() + " " + outcome + obstacle);
    }
}
