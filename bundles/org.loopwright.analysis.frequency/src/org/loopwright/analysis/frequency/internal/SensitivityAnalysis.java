package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Peak;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;

/**
 * The sensitivity S = 1/(1 + L) and the complementary sensitivity T = L/(1 + L) with their peaks; or, for one block or
 * parameter X, the relative change (X/G)·∂G/∂X of the transfer function G.
 */
public final class SensitivityAnalysis implements Analysis {
    /** S and T matter near 0 dB; their tails would squash the peaks. */
    private static final double LOWEST_DECIBELS = -40;

    private static final Option OF = Option.of(
            Option.Kind.BLOCK_OR_PARAMETER,
            "of",
            "With respect to",
            "Give the symbolic sensitivity of the transfer function to this block or parameter, in place of S and T.");

    private record Complementary(FrequencyResponse response) {}

    @Override
    public List<Option> options() {
        return List.of(OF);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        return arguments.text(OF).map(name -> toElement(study, name)).orElseGet(() -> ofLoop(OpenLoop.ofLoops(study)));
    }

    static FrequencyResponse complementary(Study study) {
        return study.shared(
                        Complementary.class,
                        () -> new Complementary(FrequencyResponse.of(
                                RationalFunction.ONE.subtract(sensitivity(study.numeric())), study.period())))
                .response();
    }

    private static RationalFunction sensitivity(LinearSystem system) {
        return system.loop().gain().add(RationalFunction.ONE).reciprocal();
    }

    private static Result ofLoop(Study study) {
        FrequencyResponse loop = OpenLoop.responseOf(study);
        RationalFunction function = sensitivity(study.numeric());
        RationalFunction complement = RationalFunction.ONE.subtract(function);
        FrequencyResponse s = FrequencyResponse.of(function, study.period());
        FrequencyResponse t = complementary(study);
        Peak sPeak = s.maximum();
        Peak tPeak = t.maximum();
        Result.Builder result = OpenLoop.judged(study)
                .restsOn(s.assurance())
                .value("Peak of S", describe(sPeak))
                .value("Peak of T", describe(tPeak))
                .value("Least distance from -1", 1 / sPeak.magnitude(), "")
                .formula("Sensitivity", Text.math("S", "S").equalTo(Forms.brief(function)))
                .formula("Complementary sensitivity", Text.math("T", "T").equalTo(Forms.brief(complement)))
                .json("expression", function)
                .json("complementary", complement)
                .json("sensitivityPeak", toJson(sPeak))
                .json("complementaryPeak", toJson(tPeak));
        OpenLoop.describe(study.numeric().loop(), result);

        double[] frequencies = FrequencyGrid.logarithmic(s, sPeak.frequency(), tPeak.frequency());
        List<Layer> layers = new ArrayList<>(List.of(
                Guide.atY("", 0),
                magnitude("S", s, frequencies),
                magnitude("T", t, frequencies).coloured(1)));
        layers.add(magnitude("L", loop, frequencies).styled(Curve.Style.GRID));
        mark("Ms", sPeak, layers);
        mark("Mt", tPeak, layers);
        double top = Math.min(Math.max(sPeak.decibels(), tPeak.decibels()), -LOWEST_DECIBELS);
        Axis decibels = BodeDiagram.MAGNITUDE.between(LOWEST_DECIBELS, 10 * Math.ceil(top / 10 + 0.3));
        return result.plot(Plot.of(
                        "sensitivity",
                        "Sensitivity S and complementary sensitivity T",
                        BodeDiagram.FREQUENCY,
                        decibels,
                        layers))
                .build();
    }

    private static Result toElement(Study study, String name) {
        Result.Builder result = Result.builder(Assurance.EXACT);
        RationalFunction function;
        try {
            function = RelativeSensitivity.of(
                    study, name, study.symbolic().hasClosedForm() ? Study::symbolic : Study::withValues);
        } catch (LimitException tooLarge) {
            function = RelativeSensitivity.of(study, name, Study::withValues);
            result.remark("The formula is too large to expand in symbols, so the values are put in.");
        }
        String ratio = study.to() + "/" + study.from();
        Text symbol = Text.math("S", "S_{" + Expressions.symbol(name).toLatex() + "}");
        result.formula(
                        "Relative change of " + ratio + " for a relative change of " + name,
                        symbol.equalTo(Text.of(function)))
                .json("expression", function)
                .json("of", name);
        RationalFunction numeric = function.substitute(study.values());
        if (!numeric.equals(function)) {
            result.formula("With the values", symbol.equalTo(Text.of(numeric))).json("withValues", numeric);
        }
        if (!numeric.isZero() && Set.of(study.variable()).containsAll(numeric.symbols())) {
            FrequencyResponse response = FrequencyResponse.of(numeric, study.period());
            Peak peak = response.maximum();
            BodeDiagram diagram = new BodeDiagram("S", response, peak.frequency());
            result.restsOn(response.assurance())
                    .value("At frequency 0", response.dcGain(), "")
                    .value("Peak", describe(peak))
                    .json("sensitivityPeak", toJson(peak))
                    .plot(diagram.toPlot("sensitivity", "Sensitivity of " + ratio + " to " + name));
        }
        return result.build();
    }

    private static Text describe(Peak peak) {
        return Text.plain(BodeAnalysis.gain(peak.magnitude()).plain() + " at "
                + Numbers.format(peak.frequency(), Axis.RAD_PER_S));
    }

    private static Json toJson(Peak peak) {
        return new Json().put("frequency", peak.frequency()).put("factor", peak.magnitude());
    }

    private static Curve magnitude(String name, FrequencyResponse response, double[] frequencies) {
        return Curve.of(
                name,
                frequencies,
                Arrays.stream(frequencies)
                        .map(each -> response.at(each).decibels())
                        .toArray());
    }

    private static void mark(String name, Peak peak, List<Layer> layers) {
        if (peak.frequency() > 0 && Double.isFinite(peak.frequency() + peak.magnitude())) {
            layers.add(Callout.at(name + " " + Numbers.format(peak.magnitude(), 3), peak.frequency(), peak.decibels()));
        }
    }
}
