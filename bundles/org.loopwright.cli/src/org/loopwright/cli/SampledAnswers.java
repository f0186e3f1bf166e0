package org.loopwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.analysis.starred.StarredWorking;
import org.loopwright.io.Transfers;
import org.loopwright.io.working.StarredSteps;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.mason.Mason;

/** What {@code tf}, {@code mason} and {@code reduce} answer for a diagram with samplers. */
record SampledAnswers(Call call, Study study, PulseTransfers pulses) {
    /** Returns nothing for a diagram that is all in s or all in z. */
    static Optional<SampledAnswers> of(Call call, Study study) {
        Expansion expansion =
                call.has("--names") ? Expansion.NAMES : call.has("--values") ? Expansion.VALUES : Expansion.EXPRESSIONS;
        return PulseTransfers.of(study, expansion).map(pulses -> new SampledAnswers(call, study, pulses));
    }

    /** A pair that has no pulse transfer function. */
    record Refusal(String from, String to, String reason) {
        Json toJson() {
            return new Json().put("from", from).put("to", to).put("reason", reason);
        }
    }

    List<Signal> outputs() {
        return ReductionOptions.outputs(call, pulses.signals());
    }

    /** Returns those of the outputs that have a sampler upstream. */
    List<Signal> sampledOutputs() {
        return outputs().stream()
                .filter(to -> Study.of(study.document())
                        .opening(call.values("--open"))
                        .between(study.chosenFrom(), to.name())
                        .isDiscrete())
                .toList();
    }

    List<Transfers.Transfer> transfers(List<Signal> outputs, Consumer<Refusal> refused) {
        List<Transfers.Transfer> transfers = new ArrayList<>();
        for (Signal from : inputs()) {
            for (Signal to : outputs) {
                try {
                    transfers.add(Transfers.of(pulses, from.name(), to.name()));
                } catch (NoPulseTransferException e) {
                    refused.accept(new Refusal(from.name(), to.name(), String.valueOf(e.getMessage())));
                }
            }
        }
        return transfers;
    }

    /** Prints the answer of {@code tf} with what its names stand for. */
    void printTransfers(
            List<Transfers.Transfer> transfers, Assurance form, Supplier<Json> json, Supplier<String> text) {
        boolean named = transfers.stream().anyMatch(each -> PulseTransfers.isNamed(each.function()));
        print(
                transfers,
                form,
                () -> pulses.legend().addTo(json.get()),
                () -> !ReductionOptions.isText(call)
                        ? text.get()
                        : Stream.of(
                                        pulses.legend().equations().stream()
                                                .filter(any -> named)
                                                .map(Text::plain),
                                        pulses.legend().notes().stream(),
                                        SamplingNote.of(study).sentence().stream())
                                .flatMap(lines -> lines)
                                .collect(Collectors.joining("\n", text.get() + "\n", "\n")));
    }

    void mason() {
        StarredWorking working = pulses.working(inputs().get(0).name(), output().name());
        Mason mason = MasonCommand.listed(working::mason);
        print(
                () -> {
                    RationalFunction function = pulses.value(working).orElse(working.named());
                    return pulses.legend()
                            .addTo(MasonCommand.toJson(
                                    mason, new Transfers.Transfer(working.from(), working.to(), function)))
                            .put("named", working.named())
                            .put(
                                    "equations",
                                    working.inZ().stream().map(Text::plain).toList())
                            .put(
                                    "notes",
                                    Stream.concat(working.obstacle().stream(), pulses.legend().notes().stream())
                                            .toList());
                },
                () -> switch (ReductionOptions.format(call)) {
                    case "text" -> StarredSteps.toText(new StarredParts(pulses).mason(working));
                    case "latex" -> StarredParts.toLatex(new StarredParts(pulses).mason(working));
                    default -> exported(inputs().subList(0, 1));
                });
    }

    void reduce() {
        if (call.has("--steps-to")) {
            throw new InputException(
                    "A diagram with samplers is reduced by equations, so there are no diagrams for --steps-to to write.");
        }
        if (StepHistory.count(study.document()) > 0 && !call.has("--afresh")) {
            call.warn(StarredSteps.AFRESH);
        }
        StarredSteps steps = new StarredSteps(
                study, pulses, inputs().stream().map(Signal::name).toList(), output().name());
        print(steps::toJson, () -> switch (ReductionOptions.format(call)) {
            case "text" -> steps.toText();
            case "latex" -> StarredParts.toLatex(steps.parts());
            default -> exported(inputs());
        });
    }

    private String exported(List<Signal> inputs) {
        return ReductionOptions.export(call, study, between(inputs, List.of(output())));
    }

    /** Where only some pairs have no pulse transfer function, the refusal names one that has. */
    private List<Transfers.Transfer> between(List<Signal> inputs, List<Signal> outputs) {
        try {
            return Transfers.between(pulses, inputs, outputs);
        } catch (NoPulseTransferException e) {
            throw inputs.stream()
                    .flatMap(from -> outputs.stream()
                            .filter(to ->
                                    pulses.obstacle(from.name(), to.name()).isEmpty())
                            .map(to -> "--from " + from.name() + " --to " + to.name()))
                    .findFirst()
                    .map(pair -> new InputException(e.getMessage() + " There is one for " + pair + ".", e))
                    .orElse(e);
        }
    }

    private void print(Supplier<Json> json, Supplier<String> text) {
        print(List.of(), Assurance.EXACT, json, text);
    }

    /** Only the finished answer tells whether anything in it was rounded. */
    private void print(List<Transfers.Transfer> transfers, Assurance form, Supplier<Json> json, Supplier<String> text) {
        Json object = call.wantsJson() ? SamplingNote.of(study).addTo(json.get()) : new Json();
        String words = call.wantsJson() ? "" : text.get();
        ReductionOptions.print(call, study, transfers, pulses.assurance().and(form), () -> object, () -> words);
    }

    private List<Signal> inputs() {
        return ReductionOptions.inputs(call, pulses.signals());
    }

    private Signal output() {
        return outputs().get(0);
    }
}
