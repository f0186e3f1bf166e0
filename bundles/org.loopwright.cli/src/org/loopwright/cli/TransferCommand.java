package org.loopwright.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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

/** {@code tf}: the transfer functions in lowest terms. */
final class TransferCommand implements Command {
    /** Prints the answer, given how sure its form is. */
    private interface Printer {
        void print(Assurance form, Supplier<Json> json, Supplier<String> text);
    }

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

    private static void print(Call call, Study study) {
        Optional<SampledAnswers> sampled = SampledAnswers.of(call, study);
        List<Transfers.Transfer> transfers = sampled.map(SampledAnswers::transfers)
                .orElseGet(() -> {
                    FlowGraph graph = ReductionOptions.system(call, study).graph();
                    return Transfers.between(
                            graph, ReductionOptions.inputs(call, graph), ReductionOptions.outputs(call, graph));
                });
        Printer printer = (form, json, text) -> sampled.ifPresentOrElse(
                answers -> answers.printTransfers(transfers, form, json, text),
                () -> ReductionOptions.print(call, study, transfers, form, json, text));
        if (form(call).isPresent()) {
            printInForm(call, study, transfers, printer);
            return;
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
        printer.print(assurance, () -> answer(call, toJson(transfers, call.has("--exact")), text), text);
    }

    private static Optional<Form> form(Call call) {
        return call.choice("--form", Form.ids()).map(Form::withId);
    }

    private static void printInForm(Call call, Study study, List<Transfers.Transfer> transfers, Printer printer) {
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
        printer.print(formed.assurance(), () -> answer(call, json.get(), text), text);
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
