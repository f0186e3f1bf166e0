package org.loopwright.analysis.nonlinear;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.nonlinear.element.Alternation;
import org.loopwright.analysis.nonlinear.element.DescribingFunction;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.system.CompiledSystem;

/** The limit cycles that the describing function predicts for the one nonlinear element in a loop. */
public final class LimitCycleAnalysis implements Analysis {
    /** The digits of a gain that stands in for the element, and a factor that moves a cycle's poles well beyond them. */
    private static final int DIGITS = 10;

    private static final double NUDGE = 1.0001;

    /** Stands for a slope of 0, which would take the poles of the element's block out of the diagram. */
    private static final double FLAT = 1e-12;

    @Override
    public Result run(Study study, Arguments arguments) {
        OpenedDiagram diagram = OpenedDiagram.of(study).requireCurves();
        OpenedDiagram.Site site = onlyInLoop(diagram);
        DescribingFunction n = DescribingFunction.of(site.characteristic(), site.label());
        double lastCorner = n.corners().get(n.corners().size() - 1);
        RationalFunction linear = diagram.transfer(site, site.input()).negate();
        TimeBase time = study.timeBase();
        FrequencyResponse response = FrequencyResponse.of(linear, time);
        boolean undamped =
                !n.lags() && !linear.isConstant() && linear.equals(linear.substitute(time.variable(), time.reversed()));
        Optional<HarmonicBalance> balance = undamped ? Optional.empty() : Optional.of(new HarmonicBalance(response, n));
        List<HarmonicBalance.Cycle> estimated = balance.stream()
                .flatMap(each -> each.cycles().stream())
                .map(cycle -> new HarmonicBalance.Cycle(
                        cycle.amplitude(),
                        cycle.frequency(),
                        cycle.attracts() && !hasOtherUnstableModes(study, n, cycle)))
                .toList();
        List<HarmonicBalance.Cycle> exact =
                Double.isFinite(time.highestFrequency()) ? alternating(study, site, response) : List.of();
        List<HarmonicBalance.Cycle> cycles =
                Stream.concat(estimated.stream(), exact.stream()).toList();
        Result.Builder result = Result.builder(
                        Assurance.of(
                                Certainty.APPROXIMATED,
                                "The describing function leaves out all higher harmonics, so cycles are estimates, and some may be missed. A simulation shows the true motion."))
                .restsOn(diagram.assurance())
                .restsOn(balance.map(HarmonicBalance::assurance).orElse(Assurance.NUMERIC))
                .add(
                        undamped && cycles.isEmpty()
                                ? new Verdict(
                                        Verdict.Tone.MARGINAL,
                                        "No isolated cycle",
                                        "G(jω) is real at every frequency, so any oscillation keeps the amplitude that it starts with.")
                                : verdict(cycles));
        addTable(result, cycles);
        result.formula(
                        "Describing function of " + site.label()
                                + (lastCorner > 0 ? ", for A > " + Numbers.format(lastCorner) : ""),
                        n.formula())
                .formula("The linear part that it sees", Text.math("G", "G").equalTo(Text.of(linear)))
                .remark("A cycle lies where G(jω) = -1/N(A), with A the amplitude at the element's input.");
        if (!exact.isEmpty()) {
            result.remark(
                    "A cycle at the Nyquist frequency is exact. It changes its sign at every sample, so the element f has the gain f(A)/A in place of N(A).");
        }

        if (estimated.stream()
                .anyMatch(cycle -> response.at(3 * cycle.frequency()).logMagnitude()
                        > response.at(cycle.frequency()).logMagnitude() - Math.log(2))) {
            result.caveat(
                    Certainty.APPROXIMATED,
                    "G passes the third harmonic at more than half the gain of the first, so the estimate may be far off.");
        }
        return result.json(
                        "cycles",
                        cycles.stream()
                                .map(cycle -> new Json()
                                        .put("amplitude", cycle.amplitude())
                                        .put("frequency", cycle.frequency())
                                        .put("stable", cycle.attracts()))
                                .toList())
                .json("linearPart", linear)
                .plot(BalancePlots.nyquist(
                        response, n, cycles, site.characteristic().scale()))
                .plot(BalancePlots.gain(n, site.characteristic().scale()))
                .build();
    }

    /** The cycles of two samples. One attracts if the loop is stable with the element's slope there in its place. */
    private static List<HarmonicBalance.Cycle> alternating(
            Study study, OpenedDiagram.Site site, FrequencyResponse response) {
        return Margins.of(response).gain().stream()
                .filter(margin -> HarmonicBalance.isAtNyquist(response, margin.frequency()))
                .flatMap(margin -> Alternation.withGain(site.characteristic(), margin.factor()).stream())
                .map(cycle -> new HarmonicBalance.Cycle(
                        cycle.amplitude(),
                        response.highestFrequency(),
                        !isUnstableWith(study, Expressions.number(cycle.slope() == 0 ? FLAT : cycle.slope(), DIGITS))))
                .toList();
    }

    private static boolean isUnstableWith(Study study, Expression gain) {
        PoleCount poles =
                CompiledSystem.of(Linearisation.of(study, call -> gain).study()).poleCount();
        if (poles.isUndecided()) {
            throw new ConvergenceException(
                    "Whether a cycle is stable cannot be decided: the delays put too many poles near the imaginary axis.");
        }
        return poles.unstable() > 0;
    }

    private static void addTable(Result.Builder result, List<HarmonicBalance.Cycle> cycles) {
        if (!cycles.isEmpty()) {
            result.add(Table.of(
                    "Limit cycles",
                    List.of("Amplitude", "Frequency", "Period", "Stability"),
                    cycles.stream()
                            .map(cycle -> List.of(
                                    Text.of(cycle.amplitude()),
                                    Text.of(cycle.frequency(), Axis.RAD_PER_S),
                                    Text.of(2 * Math.PI / cycle.frequency(), "s"),
                                    Text.plain(cycle.attracts() ? "stable" : "unstable")))
                            .toList()));
        }
    }

    private static OpenedDiagram.Site onlyInLoop(OpenedDiagram diagram) {
        List<OpenedDiagram.Site> inLoops =
                diagram.sites().stream().filter(diagram::isInLoop).toList();
        if (inLoops.isEmpty()) {
            throw new InputException("No nonlinear element lies in a feedback loop, so there is no limit cycle.");
        } else if (inLoops.size() > 1) {
            throw new InputException("The describing function needs one nonlinear element in the loops, but there are "
                    + inLoops.stream().map(OpenedDiagram.Site::label).collect(Collectors.joining(" and "))
                    + ". Simulate the diagram instead.");
        }
        return inLoops.get(0);
    }

    /**
     * Puts the gain, or the first-order lag, that equals N at the cycle in the element's place. Nudged one way, the cycle's
     * own poles are stable; poles that are unstable both ways are others.
     */
    private static boolean hasOtherUnstableModes(Study study, DescribingFunction n, HarmonicBalance.Cycle cycle) {
        TimeBase time = study.timeBase();
        Complex inverse = n.at(cycle.amplitude()).reciprocal();
        Expression lag = Expressions.add(
                Expressions.number(inverse.getReal(), DIGITS),
                Expressions.multiply(
                        Expressions.number(inverse.getImaginary() / time.height(cycle.frequency()), DIGITS),
                        time.halfPlaneVariable().toExpression()));
        return DoubleStream.of(NUDGE, 1 / NUDGE)
                .allMatch(factor -> isUnstableWith(study, Expressions.divide(Expressions.number(factor, DIGITS), lag)));
    }

    private static Verdict verdict(List<HarmonicBalance.Cycle> cycles) {
        if (cycles.isEmpty()) {
            return new Verdict(
                    Verdict.Tone.UNKNOWN,
                    "No limit cycle",
                    "G(jω) does not meet -1/N(A). That alone does not show the loop to be stable.");
        }
        HarmonicBalance.Cycle first = cycles.stream()
                .filter(HarmonicBalance.Cycle::attracts)
                .findFirst()
                .orElse(cycles.get(0));
        String size = "an amplitude of about " + Numbers.format(first.amplitude(), 4) + " at "
                + Numbers.frequency(first.frequency(), 4) + ".";
        return first.attracts()
                ? new Verdict(Verdict.Tone.MARGINAL, "Stable limit cycle", "The loop can oscillate with " + size)
                : new Verdict(
                        Verdict.Tone.BAD,
                        "Unstable limit cycle",
                        "Motions move away from the oscillation with " + size);
    }
}
