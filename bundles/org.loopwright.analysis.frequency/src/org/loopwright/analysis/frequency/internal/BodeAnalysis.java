package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.Asymptotes;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Peak;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.system.CompiledSystem;

/** The Bode plot from the input to the output, or of the open loop, with bandwidth and resonance. */
public final class BodeAnalysis implements Analysis {
    /** What rounding adds up to, in dB or degrees. */
    private static final double NOISE = 1e-11;

    private static final Option OPEN_LOOP =
            Option.flag("open-loop", "Open loop", "Take the loop L, not the path from input to output.");
    private static final Option ASYMPTOTES = Option.flag(
            "asymptotes", "Asymptotes", "Add the straight-line asymptotes and list the corner frequencies.");
    private static final Option AT = Option.of(
            Option.Kind.FREQUENCIES,
            "at",
            "At",
            "List magnitude and phase at these frequencies, in rad/s or as in 50kHz.");

    @Override
    public List<Option> options() {
        return List.of(OPEN_LOOP, ASYMPTOTES, AT);
    }

    @Override
    public Result run(Study whole, Arguments arguments) {
        boolean open = arguments.flag(OPEN_LOOP);
        Study study = open ? OpenLoop.ofLoops(whole) : whole;
        double[] asked = arguments.numbers(AT);
        if (Arrays.stream(asked).anyMatch(frequency -> frequency < 0)) {
            throw new InputException("A frequency cannot be negative.");
        }
        LinearSystem system = study.numeric();
        String name = open ? "L" : study.to() + "/" + study.from();
        FrequencyResponse response =
                open ? OpenLoop.responseOf(study) : CompiledSystem.of(study).frequencyResponse();
        double bandwidth = response.bandwidth();
        Optional<Peak> peak = response.resonance();
        double peakFrequency = peak.map(Peak::frequency).orElse(Double.NaN);

        Result.Builder result = Result.builder(response.assurance())
                .value(
                        "System",
                        Text.plain(
                                open
                                        ? "the loop broken at " + system.loop().place()
                                        : "from " + study.from() + " to " + study.to()))
                .value("DC gain", gain(response.dcGain()))
                .value("Bandwidth", bandwidth, Axis.RAD_PER_S)
                .value("Resonant peak", gain(peak.map(Peak::magnitude).orElse(Double.NaN)))
                .value("Resonant frequency", peakFrequency, Axis.RAD_PER_S);
        DoubleStream crossovers = open
                ? OpenLoop.marginsOf(study).phase().stream().mapToDouble(PhaseMargin::frequency)
                : DoubleStream.empty();
        double[] included = Stream.of(DoubleStream.of(bandwidth, peakFrequency), Arrays.stream(asked), crossovers)
                .flatMapToDouble(each -> each)
                .toArray();
        BodeDiagram diagram = new BodeDiagram(name, response, included);
        if (Double.isFinite(bandwidth)) {
            diagram.onMagnitude(
                    Callout.at("Bandwidth", bandwidth, response.at(bandwidth).decibels()));
        }
        peak.filter(top -> Double.isFinite(top.magnitude()))
                .ifPresent(top -> diagram.onMagnitude(Callout.at(
                        "Peak " + Numbers.format(top.decibels(), 3) + " dB", top.frequency(), top.decibels())));
        if (Double.isNaN(bandwidth) && response.dcGain() != 0 && Double.isFinite(response.dcGain())) {
            result.caveat(Certainty.SEARCHED, "The gain ripples too often to follow it as far as the bandwidth.");
        }
        if (asked.length > 0) {
            addTable(response, asked, result);
        }
        if (!open && response.unstablePoles() > 0) {
            result.caveat(Certainty.NUMERIC, "The system is unstable, so its output never settles to this response.");
        }
        if (arguments.flag(ASYMPTOTES)) {
            addAsymptotes(response, diagram, result);
        }
        return result.plot(diagram.toPlot("bode", "Bode plot of " + name))
                .json("bandwidth", bandwidth)
                .json("resonantPeak", peak.map(Peak::magnitude).orElse(Double.NaN))
                .json("resonantFrequency", peakFrequency)
                .json("dcGain", response.dcGain())
                .json(
                        "points",
                        asked.length > 0
                                ? points(
                                        asked,
                                        Arrays.stream(asked)
                                                .mapToObj(response::at)
                                                .toList())
                                : points(diagram.frequencies(), diagram.values()))
                .build();
    }

    /** Returns a factor with its value in dB. */
    static Text gain(double factor) {
        boolean plain = factor == 0 || !Double.isFinite(factor);
        double decibels = withoutNoise(20 * Math.log10(Math.abs(factor)));
        return Text.plain(Numbers.format(factor) + (plain ? "" : " (" + Numbers.format(decibels, "dB") + ")"));
    }

    /** Decibels and degrees have no scale of their own, and a sum that should be 0 is not quite. */
    private static double withoutNoise(double value) {
        return Math.abs(value) < NOISE ? 0 : value;
    }

    private static List<Json> points(double[] frequencies, List<Polar> values) {
        return IntStream.range(0, frequencies.length)
                .mapToObj(i -> new Json()
                        .put("frequency", frequencies[i])
                        .put("dB", values.get(i).decibels())
                        .put("degrees", values.get(i).degrees()))
                .toList();
    }

    private static void addTable(FrequencyResponse response, double[] frequencies, Result.Builder result) {
        List<List<Text>> rows = new ArrayList<>();
        for (double frequency : frequencies) {
            Polar value = response.at(frequency);
            rows.add(List.of(
                    Text.of(FrequencyUnit.shown().of(frequency)),
                    Text.of(value.magnitude()),
                    Text.of(withoutNoise(value.decibels())),
                    Text.of(withoutNoise(value.degrees()))));
        }
        result.add(Table.of(
                "", List.of(FrequencyUnit.shown().caption("Frequency"), "Gain", "Gain (dB)", "Phase (°)"), rows));
        if (Arrays.stream(frequencies).anyMatch(frequency -> frequency > response.highestFrequency())) {
            result.remark("Above the Nyquist frequency, " + Numbers.format(response.highestFrequency(), Axis.RAD_PER_S)
                    + ", a sampled response repeats itself.");
        }
    }

    private static void addAsymptotes(FrequencyResponse response, BodeDiagram diagram, Result.Builder result) {
        Optional<Asymptotes> found = Asymptotes.of(response);
        if (found.isEmpty()) {
            result.caveat(
                    Certainty.NUMERIC,
                    "There are no straight-line asymptotes for a sampled system or for a sum of different delays.");
            return;
        }
        Asymptotes asymptotes = found.get();
        diagram.addAsymptotes(asymptotes);
        int slope = asymptotes.firstSlope();
        result.value("Slope at low frequency", slope, "dB/decade");
        List<List<Text>> rows = new ArrayList<>();
        List<Json> corners = new ArrayList<>();
        for (Asymptotes.Corner corner : asymptotes.corners()) {
            slope += 20 * corner.order();
            rows.add(List.of(
                    Text.of(FrequencyUnit.shown().of(corner.frequency())),
                    Text.of(slope),
                    Text.of(90 * corner.quarterTurns())));
            corners.add(new Json().put("frequency", corner.frequency()).put("slope", slope));
        }
        if (!rows.isEmpty()) {
            result.add(Table.of(
                    "Corners",
                    List.of(
                            FrequencyUnit.shown().caption("Frequency"),
                            "Slope after it (dB/decade)",
                            "Phase change (°)"),
                    rows));
        }
        if (response.hasDelay()) {
            result.remark("The straight-line phase leaves out the delay.");
        }
        result.json("corners", corners);
    }
}
