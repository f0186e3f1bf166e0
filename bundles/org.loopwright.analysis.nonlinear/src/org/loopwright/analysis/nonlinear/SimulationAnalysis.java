package org.loopwright.analysis.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.nonlinear.motion.Trajectory;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.signal.Excitation;

/** The response of a diagram with nonlinear elements to an input, from rest. */
public final class SimulationAnalysis implements Analysis {
    private static final Option INPUT = Option.of(
                    Option.Kind.TEXT, "input", "Input", "step, ramp, parabola, sine, or an expression in t.")
            .orElse("step")
            .suggesting("step", "ramp", "sine");
    private static final Option UNTIL = Option.of(
            Option.Kind.NUMBER, "until", "Until", "The end, in seconds. Default: 20 of the slowest time constants.");
    private static final Option AT = Option.of(Option.Kind.NUMBERS, "at", "At", "Times at which to list the output.");
    private static final int TIME_CONSTANTS = 20;

    /** With samplers each period is at least one step of the integration, so a run with no given end has at most so many. */
    private static final int USUAL_PERIODS = 5000;

    private static final int MOST_SWITCHES = 2000;
    private static final int LISTED_SWITCHES = 12;
    /** A signal has run away when it is this many times larger than the scale of every element. */
    private static final double RUNAWAY = 1e30;

    @Override
    public List<Option> options() {
        return List.of(INPUT, UNTIL, AT);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        OpenedDiagram diagram = OpenedDiagram.of(study).requireElement();
        Excitation input = Excitation.parse(arguments.required(INPUT), study::evaluate);
        LureRealisation realised = LureRealisation.of(
                study, diagram.numeric(input.transform(diagram.timeBase().sampleTime())));
        if (input.switchesGrowth()) {
            throw new InputException("In a nonlinear simulation, a growing exponential must start at time 0.");
        }
        double[] asked = arguments.numbers(AT);
        double end = arguments
                .number(UNTIL)
                .orElseGet(() -> Math.min(
                        TIME_CONSTANTS * realised.slowest(),
                        diagram.samplers().isEmpty()
                                ? Trajectory.longest(realised.plant())
                                : USUAL_PERIODS * study.period()));
        if (!(end > 0) || Arrays.stream(asked).anyMatch(time -> time < 0)) {
            throw new InputException("The end must lie after time 0, and no time before it.");
        }
        double bound = RUNAWAY
                * realised.plant().elements().stream()
                        .mapToDouble(Nonlinearity::scale)
                        .max()
                        .orElseThrow();
        Trajectory motion =
                realised.follow(Arrays.stream(asked).reduce(end, Math::max), asked, MOST_SWITCHES, signal -> bound);
        Result.Builder result = Result.builder(diagram.assurance());
        Trajectory.Sample last = motion.last();
        int output = diagram.sites().size();
        addOscillation(result, motion, diagram);
        result.value(diagram.output().name() + " at " + Numbers.format(last.time(), "s"), last.signals()[output], "");
        addPoints(result, motion, asked, output);
        addSwitches(result, motion, diagram);

        if (!motion.isComplete()) {
            result.caveat(
                    Certainty.NUMERIC,
                    "The simulation ends at " + Numbers.format(last.time(), "s")
                            + (motion.hasDiverged()
                                    ? ", as the signals grow without bound."
                                    : ", after " + MOST_SWITCHES + " switches."));
        } else if (arguments.number(UNTIL).isEmpty()) {
            result.caveat(
                    Certainty.NUMERIC,
                    "No end was given, so the simulation stops at " + Numbers.format(last.time(), "s")
                            + ". An oscillation may settle, or begin, later.");
        }
        return result.plot(plot(motion, diagram)).build();
    }

    private static void addOscillation(Result.Builder result, Trajectory motion, OpenedDiagram diagram) {
        Oscillation.of(motion, diagram.sites().size())
                .ifPresentOrElse(
                        cycle -> result.add(new Verdict(
                                        Verdict.Tone.MARGINAL,
                                        "Steady oscillation",
                                        "The last two periods agree to within 1 %."))
                                .value("Frequency", cycle.frequency(), Axis.RAD_PER_S)
                                .value("Period", 2 * Math.PI / cycle.frequency(), "s")
                                .value(
                                        (diagram.sites().get(cycle.element()).isRateLimit()
                                                        ? "Amplitude of the lag of "
                                                        : "Amplitude at the input of ")
                                                + diagram.sites()
                                                        .get(cycle.element())
                                                        .label(),
                                        cycle.amplitude(),
                                        "")
                                .value("Amplitude of " + diagram.output().name(), cycle.outputAmplitude(), "")
                                .json(
                                        "oscillation",
                                        new Json()
                                                .put("amplitude", cycle.amplitude())
                                                .put("frequency", cycle.frequency())),
                        () -> result.json("oscillation", null));
    }

    private static void addPoints(Result.Builder result, Trajectory motion, double[] asked, int output) {
        double[] values =
                Arrays.stream(asked).map(time -> motion.valueAt(time, output)).toArray();
        if (asked.length > 0) {
            result.add(Table.of(
                    "Output",
                    List.of("Time", "Value"),
                    IntStream.range(0, asked.length)
                            .mapToObj(i -> List.of(Text.of(asked[i], "s"), Text.of(values[i])))
                            .toList()));
        }
        result.json(
                "points",
                IntStream.range(0, asked.length)
                        .mapToObj(i -> new Json().put("time", asked[i]).put("value", values[i]))
                        .toList());
    }

    private static void addSwitches(Result.Builder result, Trajectory motion, OpenedDiagram diagram) {
        List<Trajectory.Switch> switches = motion.switches();
        Function<Trajectory.Switch, String> label =
                each -> diagram.sites().get(each.element()).label();
        if (switches.isEmpty()) {
            result.remark("No element switches after the start.");
        } else {
            result.add(Table.of(
                    switches.size() > LISTED_SWITCHES
                            ? "The first " + LISTED_SWITCHES + " of " + switches.size() + " switching instants"
                            : "Switching instants",
                    List.of("Time", "Element", "From then on"),
                    switches.stream()
                            .limit(LISTED_SWITCHES)
                            .map(each -> List.of(
                                    Text.of(each.time(), "s"), Text.plain(label.apply(each)), Text.plain(each.mode())))
                            .toList()));
        }
        result.json(
                "switches",
                switches.stream()
                        .map(each -> new Json()
                                .put("time", each.time())
                                .put("element", label.apply(each))
                                .put("mode", each.mode()))
                        .toList());
    }

    private static Plot plot(Trajectory motion, OpenedDiagram diagram) {
        int count = diagram.sites().size();
        double[] times = motion.times();
        BiFunction<String, Integer, Curve> curve = (name, row) -> Curve.of(name, times, motion.values(row));
        List<Curve> outputs = IntStream.range(0, count)
                .mapToObj(k -> curve.apply(
                                (diagram.sites().get(k).isRateLimit()
                                                ? diagram.timeBase().choose("rate of ", "change of ")
                                                : "")
                                        + diagram.sites().get(k).label(),
                                count + 2 + diagram.samplers().size() + k)
                        .coloured(2 + k))
                .toList();
        return new Plot(
                "simulation",
                "Nonlinear simulation",
                Axis.linear("Time", "s"),
                List.of(
                        Panel.of(
                                Axis.linear("Output", ""),
                                List.of(
                                        curve.apply(diagram.output().name(), count)
                                                .styled(diagram.timeBase()
                                                        .choose(Curve.Style.SOLID, Curve.Style.STEMS)),
                                        curve.apply(diagram.input().name(), count + 1)
                                                .coloured(1)
                                                .styled(Curve.Style.DASHED))),
                        Panel.of(Axis.linear("Element outputs", ""), outputs)));
    }
}
