package org.loopwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.rounding.LongNumbers;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.io.Transfers;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** {@code tf}: the transfer functions in lowest terms. */
final class TransferCommand implements Command {
    /** Functions in one variable, ready to print, and how sure their form is. */
    private record Written(Assurance assurance, Supplier<List<Json>> json, Supplier<String> text) {}

    @Override
    public String name() {
        return "tf";
    }

    @Override
    public String description() {
        return "The transfer function from each input to each output, in lowest terms.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "examples/dc-motor.loop",
                "examples/dc-motor.loop --values --format matlab",
                "--loop \"K/(s(J s + B))\" --form standard",
                "--loop \"K/(s(s+2))\" --to E --set K=10",
                "--system \"ss([0 1;-2 -3],[0;1],[1 0],0)\" --json");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        ReductionOptions.declare(syntax);
        syntax.choice("--form", "FORM", "How to write it. Default: expanded. One of", Form::ids);
        syntax.flag("--exact", "Print every digit, also where sampling has made hundreds.");
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        ReductionOptions.check(call);
        if (form(call).isPresent() && call.has("--exact")) {
            throw new WrongCallException("Give only one of --form and --exact.");
        }
        ModelInput.of(call, List.of()).study(Diagram.Kind.BLOCKS, study -> print(call, study));
    }

    private static void print(Call call, Study given) {
        Optional<SampledAnswers> sampled = SampledAnswers.of(call, given.whole());
        List<Signal> inZ = sampled.map(SampledAnswers::sampledOutputs).orElse(List.of());
        if (inZ.isEmpty()) {
            // A break plays no part here, and must not draw the sampled part in.
            Study study = sampled.map(answers -> given.brokenAt("")
                            .between(
                                    given.chosenFrom(), answers.outputs().get(0).name()))
                    .orElse(given);
            FlowGraph graph = ReductionOptions.system(call, study).graph();
            List<Transfers.Transfer> transfers = Transfers.between(
                    graph, ReductionOptions.inputs(call, graph), ReductionOptions.outputs(call, graph));
            Written written = write(call, study, transfers);
            ReductionOptions.print(
                    call,
                    study,
                    transfers,
                    written.assurance(),
                    () -> answer(call, written.json().get(), written.text()),
                    written.text());
        } else {
            printSampled(call, sampled.orElseThrow(), given, inZ);
        }
    }

    /** Gives each pair in its own variable, and lists those that have no pulse transfer function. */
    private static void printSampled(Call call, SampledAnswers answers, Study study, List<Signal> inZ) {
        List<Transfers.Transfer> all = new ArrayList<>();
        List<Written> parts = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        List<Signal> inS = answers.outputs().stream()
                .filter(output -> !inZ.contains(output))
                .toList();
        if (!inS.isEmpty()) {
            Study continuous =
                    study.brokenAt("").between(study.chosenFrom(), inS.get(0).name());
            FlowGraph graph = ReductionOptions.system(call, continuous).graph();
            all.addAll(Transfers.between(
                    graph,
                    ReductionOptions.inputs(call, graph),
                    inS.stream().map(output -> graph.signal(output.name())).toList()));
            parts.add(write(call, continuous, List.copyOf(all)));
            notes.add("No sampler lies upstream of "
                    + inS.stream().map(Signal::name).collect(Collectors.joining(" or "))
                    + ", so what leads there is given in s.");
        }
        List<SampledAnswers.Refusal> refusals = new ArrayList<>();
        List<Transfers.Transfer> pulses = answers.transfers(inZ, refusals::add);
        all.addAll(pulses);
        if (all.isEmpty()) {
            throw new InputException(refusals.stream()
                    .map(SampledAnswers.Refusal::reason)
                    .distinct()
                    .collect(Collectors.joining("\n")));
        }
        if (!pulses.isEmpty()) {
            parts.add(write(call, answers.study(), pulses));
        }
        if (!ReductionOptions.isText(call)) {
            if (parts.size() > 1) {
                throw new InputException(
                        "One export cannot hold functions both in s and in z. Choose an output, as in --to "
                                + inS.get(0).name() + " or --to " + inZ.get(0).name() + ".");
            }
            refusals.forEach(refusal -> call.warn(refusal.reason()));
        }
        refusals.forEach(refusal -> notes.add(refusal.reason()));
        Supplier<String> text =
                () -> parts.stream().map(part -> part.text().get()).collect(Collectors.joining());
        answers.printTransfers(
                all,
                parts.stream().map(Written::assurance).reduce(Assurance.EXACT, Assurance::and),
                () -> {
                    List<Json> items = parts.stream()
                            .flatMap(part -> part.json().get().stream())
                            .toList();
                    for (int i = 0; i < items.size(); i++) {
                        items.get(i).put("variable", i < all.size() - pulses.size() ? "s" : "z");
                    }
                    Json json = answer(call, items, text);
                    return refusals.isEmpty()
                            ? json
                            : json.put(
                                    "withoutTransfer",
                                    refusals.stream()
                                            .map(SampledAnswers.Refusal::toJson)
                                            .toList());
                },
                () -> text.get()
                        + (notes.isEmpty() || !ReductionOptions.isText(call)
                                ? ""
                                : "\n" + String.join("\n", notes) + "\n"));
    }

    private static Written write(Call call, Study study, List<Transfers.Transfer> transfers) {
        if (form(call).isPresent()) {
            return writeInForm(call, study, transfers);
        }
        // Sampling makes numbers of hundreds of digits. Scripts choose their own.
        boolean shortens = !call.has("--exact") && study.sampleTime().isPresent();
        Assurance assurance = Assurance.EXACT;
        List<Transfers.Transfer> shown = transfers;
        if (shortens && FormedTransfers.isRead(ReductionOptions.format(call))) {
            FormedTransfers formed =
                    FormedTransfers.of(transfers, study, Optional.of(Form.EXPANDED), !call.wantsJson());
            shown = IntStream.range(0, transfers.size())
                    .mapToObj(i -> (transfers.get(i).form().isPresent() ? transfers : formed.transfers()).get(i))
                    .toList();
            assurance = formed.assurance();
        }
        List<Transfers.Transfer> written = shown;
        Supplier<String> text = () -> ReductionOptions.export(call, study, written);
        return new Written(assurance, () -> toJson(transfers, call.has("--exact")), text);
    }

    private static Optional<Form> form(Call call) {
        return call.choice("--form", Form.ids()).map(Form::withId);
    }

    private static Written writeInForm(Call call, Study study, List<Transfers.Transfer> transfers) {
        Optional<Form> form = form(call);
        boolean toRead = FormedTransfers.isRead(ReductionOptions.format(call));
        FormedTransfers formed = FormedTransfers.of(transfers, study, form, toRead && !call.wantsJson())
                .requireAny();
        formed.refusals().forEach(call::warn);
        Supplier<String> text = () -> {
            FormedTransfers shown =
                    toRead && call.wantsJson() ? FormedTransfers.of(transfers, study, form, true) : formed;
            return ReductionOptions.isText(call)
                    ? ReductionOptions.export(call, study, shown.transfers()) + details(shown)
                    : ReductionOptions.exporter(call).write(shown.forExport(study));
        };
        Supplier<List<Json>> json = () -> formed.all().stream()
                .map(each -> {
                    Json item = each.written().addTo(toJson(each.transfer(), false));
                    return each.whyNot().map(why -> item.put("whyNot", why)).orElse(item);
                })
                .toList();
        return new Written(formed.assurance(), json, text);
    }

    private static String details(FormedTransfers formed) {
        StringBuilder text = new StringBuilder();
        for (FormedTransfers.Formed each : formed.all()) {
            List<List<String>> rows = each.written().details().stream()
                    .map(detail -> List.of(detail.label(), detail.value().plain()))
                    .toList();
            if (!rows.isEmpty() && !each.transfer().function().isZero()) {
                text.append(
                                formed.all().size() > 1
                                        ? "\n" + each.transfer().ratio().toText() + ":\n"
                                        : "\n")
                        .append(Columns.align(rows, formed.all().size() > 1 ? "  " : ""));
            }
        }
        return text.toString();
    }

    private static Json answer(Call call, List<Json> transfers, Supplier<String> text) {
        Json json = new Json().put("transfers", transfers);
        return call.has("--format") ? json.put("formatted", text.get()) : json;
    }

    static List<Json> toJson(List<Transfers.Transfer> transfers, boolean exact) {
        return transfers.stream().map(transfer -> toJson(transfer, exact)).toList();
    }

    private static Json toJson(Transfers.Transfer transfer, boolean exact) {
        RationalFunction function = transfer.function();
        Optional<Rounding.RoundedQuotient> rounded = exact ? Optional.empty() : LongNumbers.inJson(function);
        return new Json()
                .put("from", transfer.from())
                .put("to", transfer.to())
                .put(
                        "numerator",
                        rounded.map(Rounding.RoundedQuotient::numerator)
                                .orElseGet(function::numerator)
                                .toString())
                .put(
                        "denominator",
                        rounded.map(Rounding.RoundedQuotient::denominator)
                                .orElseGet(function::denominator)
                                .toString());
    }
}
