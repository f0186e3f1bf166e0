package org.loopwright.analysis.time;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.inverse.Inversion;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.response.LongTermBehaviour;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.analysis.signal.NoTransformException;
import org.loopwright.analysis.signal.TimeFunction;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.analysis.wording.RootTexts;
import org.loopwright.analysis.wording.ValueTexts;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;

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

    private static final Option SYMBOLS =
            Option.flag("symbols", "Symbols", "Give only the closed form, with parameters kept as symbols.");

    @Override
    public List<Option> options() {
        return List.of(Inputs.INPUT, UNTIL, AT, REACH, SYMBOLS);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        if (arguments.flag(SYMBOLS)) {
            return symbolic(study, arguments);
        }
        Excitation input;
        try {
            input = Inputs.read(study, arguments);
        } catch (NoTransformException e) {
            return simulated(study, arguments, TimeFunction.of(arguments.required(Inputs.INPUT), study::evaluate));
        }
        MissingValueException.check(input.transform(Optional.empty()), "s");
        return input.switchesGrowth()
                ? simulated(study, arguments, input.inDoubles())
                : transformed(study, arguments, input);
    }

    private static Result symbolic(Study study, Arguments arguments) {
        LinearSystem system = study.symbolic();
        if (system.sampledData().isEmpty()) {
            study.withValues().requireOneVariable();
        }
        Scope scope = Scope.of(study.symbolic().document());
        Excitation input =
                Excitation.parse(arguments.required(Inputs.INPUT), part -> scope.evaluate(part, Expansion.VALUES));
        RationalFunction transform = system.sampledData()
                .map(sampled -> sampled.driven(system.graph().signal(study.from()), input.transform(Optional.empty()))
                        .transformOf(system.graph().signal(study.to()), RationalFunction.ZERO))
                .orElseGet(() -> system.transfer().multiply(input.transform(study.sampleTime())));
        if (transform.dependsOn("t") || transform.dependsOn(study.timeBase().timeVariable())) {
            throw new InputException("A symbol has the name of the time variable. Give it a value or another name.");
        }
        Inversion inversion;
        try {
            inversion = Inversion.of(transform, new PartialFractions(study.variable()))
                    .orElseThrow(() -> new InputException("With a delay inside a loop there is no closed form."));
        } catch (MissingValueException e) {
            throw new InputException(
                    "With " + String.join(", ", e.symbols())
                            + " as symbols the poles have no exact form, so there is no closed form.",
                    e);
        }
        boolean exact = inversion.pieces().stream()
                .flatMap(piece -> piece.modes().stream())
                .allMatch(PoleTerms::exact);
        Result.Builder result = Result.builder(exact ? Assurance.EXACT : Assurance.NUMERIC)
                .json("from", study.from())
                .json("to", study.to());
        ResponseFormulas.add(study, inversion, 1, result);
        return result.remark(
                        "It holds for values that keep the poles apart. Where a root is imaginary, cos and sin become cosh and sinh.")
                .build();
    }

    private static Result simulated(Study study, Arguments arguments, DoubleUnaryOperator input) {
        String text = arguments.required(Inputs.INPUT);

        TimeResponse response = CompiledSystem.of(study).simulated(input);
        ResponsePlot plot = new ResponsePlot(study.to(), response, end(arguments, response));
        plot.addInput(study.from(), input);
        Result.Builder result = Result.builder(response.assurance())
                .json("from", study.from())
                .json("to", study.to())
                .json("closedForm", null)
                .json("final", null)
                .remark("The response to this input is simulated, so no closed form and no final value are given.");
        MetricsReport.json(Optional.empty(), result);
        ResponseValues.points(arguments.numbers(AT), response, result);
        ResponseValues.levels(arguments.numbers(REACH), response, plot, result);
        return result.plot(plot.build("Response to " + text + " from " + study.from(), study.to()))
                .build();
    }

    private static Result transformed(Study study, Arguments arguments, Excitation input) {
        CompiledSystem.Response computed = CompiledSystem.of(study).responseTo(input);
        RationalFunction transfer = study.numeric().transferOfHeldInput();
        TimeBase time = study.timeBase();
        RationalFunction transform = computed.transform();
        TimeResponse response = computed.response();
        Optional<StepMetrics> metrics = input.isStep() ? StepMetrics.of(response) : Optional.empty();

        Result.Builder result =
                Result.builder(response.assurance()).json("from", study.from()).json("to", study.to());
        ResponsePlot plot = new ResponsePlot(study.to(), response, end(arguments, response));
        limits(study, response, input, result);
        MetricsReport.json(metrics, result);
        if (metrics.isPresent()) {
            Optional<DominantPoles> poles =
                    response.withFractions(fractions -> DominantPoles.of(transfer, time, fractions));
            MetricsReport.show(metrics.get(), poles, result);
            poles.ifPresent(found -> MetricsReport.show(found, study.timeBase(), result));
            plot.mark(metrics.get(), response.finalValue().orElseThrow().doubleValue());
        } else {
            ResponseValues.extreme(response, plot, result);
        }
        if (!input.isStep() && !input.impulse()) {
            plot.addInput(study.from(), input.inDoubles());
        }
        ResponseValues.points(arguments.numbers(AT), response, result);
        ResponseValues.levels(arguments.numbers(REACH), response, plot, result);
        response.withFractions(fractions -> Inversion.of(transform, fractions))
                .ifPresentOrElse(
                        inversion -> ResponseFormulas.add(study, inversion, response.cancellation(), result),
                        () -> result.json("closedForm", null)
                                .remark(
                                        "With a delay inside a loop there is no closed form. The response is simulated with the delay as it is."));
        if (study.numeric().sampledData().isPresent()) {
            result.remark((response.hasValuesBetweenSamples()
                            ? "The closed form is that of the samples. The plot, the values and the figures are those of the signal itself, also between them."
                            : study.to() + " is a train of impulses. The values are their weights.")
                    + (input.impulse() ? " A sampler takes the impulse as one sample of 1." : ""));
        }
        String title = input.impulse()
                        || List.of(Excitation.STEP, Excitation.RAMP, Excitation.PARABOLA)
                                .contains(input)
                ? input.name() + " response"
                : "Response to " + input.name();
        return result.plot(plot.build(title + " from " + study.from(), study.to()))
                .build();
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
                .value(
                        "Final value",
                        response.finalValue().map(ValueTexts::exactAndDecimal).orElse(Text.plain("none")))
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
        String subject = study.timeBase().choose("s Y(s)", "(z - 1) Y(z)");
        String refusal = "The final-value theorem does not apply: " + subject + " has ";
        Optional<RationalFunction> lastSample =
                response.finalSample().filter(any -> response.finalValue().isEmpty());
        lastSample.ifPresent(last ->
                result.value("Final sample", ValueTexts.exactAndDecimal(last)).json("finalSample", last.doubleValue()));
        result.remark(
                lastSample.isPresent()
                        ? "The samples settle, but between them the signal "
                                + (response.behaviour() == LongTermBehaviour.OSCILLATES
                                        ? "ripples for ever."
                                        : "grows without bound.")
                        : switch (response.behaviour()) {
                            case SETTLES -> "The final-value theorem applies: " + subject + " has only stable poles.";
                            case DRIFTS ->
                                refusal + "a pole at "
                                        + study.timeBase().restPoint().toText()
                                        + ", so the response grows without bound.";
                            case OSCILLATES ->
                                refusal + "poles "
                                        + RootTexts.place(study.timeBase().boundary(), Boundary.Side.ON)
                                        + ", so the response oscillates for ever.";
                            case DIVERGES -> refusal + "unstable poles, so the response grows without bound.";
                            case UNKNOWN -> "Whether there is a final value cannot be decided.";
                        });
        if (response.behaviour() == LongTermBehaviour.UNKNOWN) {
            result.caveat(
                    Certainty.SEARCHED, "The delays put poles too close to the imaginary axis to tell their side.");
        }
        if (!response.impulses().isEmpty()) {
            result.remark("The response holds impulses. Values are those without them"
                    + (input.isStep() ? ", and there are no step figures." : "."));
        } else if (input.isStep()
                && response.finalValue().filter(RationalFunction::isZero).isPresent()) {
            result.remark("Step figures are fractions of the final value, so with a final value of 0 there are none.");
        }
        if (response.behaviour() != LongTermBehaviour.DIVERGES && hidesUnstableMode(study)) {
            result.caveat(
                    Certainty.NUMERIC,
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
}
