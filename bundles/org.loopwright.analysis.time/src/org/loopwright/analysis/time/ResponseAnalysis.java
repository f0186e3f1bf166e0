package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.time.input.Excitation;
import org.loopwright.analysis.time.inverse.Inversion;
import org.loopwright.analysis.time.inverse.PartialFractions;
import org.loopwright.analysis.time.wave.Fate;
import org.loopwright.analysis.time.wave.StepMetrics;
import org.loopwright.analysis.time.wave.TimeResponse;

/** The response of a signal to an input, from rest: its closed form, its limits, its figures and its picture. */
public final class ResponseAnalysis implements Analysis {
    private static final Option AT =
            Option.of(Option.Kind.NUMBERS, "at", "At times", "Times in seconds at which to give the value.");
    private static final Option REACH = Option.of(
            Option.Kind.NUMBERS,
            "reach",
            "Levels",
            "Values for which to give the time when the response first reaches them.");
    private static final Option UNTIL = Option.of(
            Option.Kind.NUMBER,
            "until",
            "Until",
            "The end of the plot in seconds. By default it follows the response.");

    @Override
    public List<Option> options() {
        return List.of(Inputs.INPUT, UNTIL, AT, REACH);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        RationalFunction transfer = study.numeric().transfer();
        double period = study.period();
        Excitation input = Inputs.read(study, arguments);
        RationalFunction transform = transfer.multiply(numeric(input.transform(study.sampleTime()), study));
        PartialFractions fractions = new PartialFractions(study.variable());
        TimeResponse response = new TimeResponse(transform, period, fractions);
        Optional<StepMetrics> metrics = input.isStep() ? StepMetrics.of(response) : Optional.empty();

        Result.Builder result = Result.builder().json("from", study.from()).json("to", study.to());
        ResponsePlot plot = new ResponsePlot(study.to(), response, end(arguments, response));
        limits(study, response, input, result);
        MetricsReport.json(metrics, result);
        if (metrics.isPresent()) {
            Optional<DominantPoles> poles = DominantPoles.of(transfer, period, fractions);
            MetricsReport.show(metrics.get(), poles, result);
            poles.ifPresent(found -> MetricsReport.show(
                    found,
                    transfer.hasDelay()
                            && transfer.numerator().byDelay().size()
                                            + transfer.denominator().byDelay().size()
                                    > 2,
                    result));
            plot.mark(metrics.get(), response.finalValue().orElseThrow().doubleValue());
        } else {
            response.extremeTime().ifPresent(time -> extreme(response, time, plot, result));
        }
        if (!input.isStep() && !input.impulse()) {
            plot.addInput(study.from(), input);
        }
        points(arguments.numbers(AT), response, result);
        levels(arguments.numbers(REACH), response, plot, result);
        Inversion.of(transform, fractions)
                .ifPresentOrElse(
                        inversion -> ResponseFormulas.add(study, inversion, response.cancellation(), result),
                        () -> result.json("closedForm", null)
                                .remark(
                                        "With a delay inside a loop there is no closed form. The response is simulated with the delay as it is."));
        String title = input.impulse()
                        || List.of(Excitation.STEP, Excitation.RAMP, Excitation.PARABOLA)
                                .contains(input)
                ? input.name() + " response"
                : "Response to " + input.name();
        return result.plot(plot.build(title + " from " + study.from(), study.to()))
                .build();
    }

    private static RationalFunction numeric(RationalFunction transform, Study study) {
        List<String> missing = transform.symbols().stream()
                .filter(symbol -> !symbol.equals(study.variable()))
                .toList();
        if (!missing.isEmpty()) {
            throw new MissingValueException(missing);
        }
        return transform;
    }

    private static double end(Arguments arguments, TimeResponse response) {
        double end = arguments.number(UNTIL).orElseGet(response::span);
        if (!(end > 0)) {
            throw new InputException("The plot must end at a time greater than 0.");
        }
        return end;
    }

    private static void limits(Study study, TimeResponse response, Excitation input, Result.Builder result) {
        result.value("Initial value", response.at(0), "")
                .value("Final value", response.finalValue().map(Inputs::text).orElse(Text.plain("none")))
                .json("initial", response.at(0))
                .json(
                        "final",
                        response.finalValue().map(RationalFunction::doubleValue).orElse(Double.NaN))
                .json(
                        "impulses",
                        response.impulses().stream()
                                .map(each -> new Json()
                                        .put("time", each.time())
                                        .put("derivative", each.derivative())
                                        .put("weight", each.weight()))
                                .toList());
        String subject = study.isDiscrete() ? "(z - 1) Y(z)" : "s Y(s)";
        String refusal = "The final-value theorem does not apply: " + subject + " has ";
        result.remark(
                switch (response.fate()) {
                    case SETTLES -> "The final-value theorem applies: " + subject + " has only stable poles.";
                    case DRIFTS ->
                        refusal + "a pole at " + (study.isDiscrete() ? 1 : 0)
                                + ", so the response grows without bound.";
                    case OSCILLATES ->
                        refusal + "poles on the " + (study.isDiscrete() ? "unit circle" : "imaginary axis")
                                + ", so the response oscillates for ever.";
                    case DIVERGES -> refusal + "unstable poles, so the response grows without bound.";
                    case UNKNOWN ->
                        "Whether there is a final value cannot be decided: the delays put poles too close to the imaginary axis.";
                });
        if (!response.impulses().isEmpty()) {
            result.remark("The response holds impulses. Values are those without them"
                    + (input.isStep() ? ", and there are no step figures." : "."));
        } else if (input.isStep()
                && response.finalValue().filter(RationalFunction::isZero).isPresent()) {
            result.remark("Step figures are fractions of the final value, so with a final value of 0 there are none.");
        }
        if (response.fate() != Fate.DIVERGES && hidesUnstableMode(study)) {
            result.warning(
                    "The diagram has an unstable mode that this response does not show. Any disturbance would excite it.");
        }
    }

    private static boolean hidesUnstableMode(Study study) {
        LinearSystem system = study.withValues();
        RationalFunction hidden = system.hidden();
        return hidden.dependsOn(study.variable())
                && system.characteristic().symbols().size() == 1
                && system.poleCount().unstable() > 0;
    }

    private static void extreme(TimeResponse response, double time, ResponsePlot plot, Result.Builder result) {
        double value = response.at(time);
        result.value("Largest value", Text.plain(Numbers.format(value) + " at " + Numbers.format(time, "s")))
                .json("extreme", new Json().put("time", time).put("value", value));
        plot.mark(ResponsePlot.brief(value, "") + " at " + ResponsePlot.brief(time, "s"), time);
    }

    private static void points(double[] times, TimeResponse response, Result.Builder result) {
        List<Json> points = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        for (double time : times) {
            double value = response.at(time);
            points.add(new Json().put("time", time).put("value", value));
            rows.add(List.of(Text.of(time, "s"), Text.plain(Numbers.format(value, 8))));
        }
        result.json("points", points);
        if (!rows.isEmpty()) {
            result.add(Table.of("", List.of("Time", "Value"), rows));
        }
    }

    private static void levels(double[] levels, TimeResponse response, ResponsePlot plot, Result.Builder result) {
        List<Json> reached = new ArrayList<>();
        for (double level : levels) {
            double time = response.timeToReach(level);
            reached.add(new Json().put("level", level).put("time", time));
            result.value(
                    "Reaches " + Numbers.format(level),
                    Double.isNaN(time)
                            ? Text.plain(response.fate() == Fate.SETTLES ? "never" : "not found")
                            : Text.of(time, "s"));
            plot.mark(Numbers.format(level) + " at " + ResponsePlot.brief(time, "s"), time);
        }
        result.json("reached", reached);
    }
}
