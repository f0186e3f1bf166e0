package org.loopwright.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.rounding.LongNumbers;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;
import org.loopwright.io.transfer.TextExporter;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** The options that {@code tf}, {@code mason} and {@code reduce} share: how far names are replaced, and the format. */
final class ReductionOptions {
    private static final String TEXT = "text";

    private ReductionOptions() {}

    static void declare(Syntax syntax) {
        syntax.flag("--names", "Keep the names of blocks, in place of their expressions.");
        syntax.flag("--values", "Put in the values of the parameters.");
        syntax.choice("--format", "FORMAT", "Default: text. One of", ReductionOptions::formats);
    }

    /** Refuses a call that contradicts itself, before any work is done. */
    static void check(Call call) {
        if (call.has("--names") && call.has("--values")) {
            throw new WrongCallException("Give only one of --names and --values.");
        }
        exporter(call);
    }

    static LinearSystem system(Call call, Study study) {
        Validator.requireOneTimeBase(study.document());

        return call.has("--names") ? study.named() : call.has("--values") ? study.withValues() : study.symbolic();
    }

    /** Prints a result with how sure it is. The text of an exact one stays as it is, so that it can be typed back in. */
    static void print(
            Call call, Study study, List<Transfers.Transfer> transfers, Supplier<Json> json, Supplier<String> text) {
        print(call, study, transfers, Assurance.EXACT, json, text);
    }

    /** The same for functions whose form has an assurance of its own. */
    static void print(
            Call call,
            Study study,
            List<Transfers.Transfer> transfers,
            Assurance form,
            Supplier<Json> json,
            Supplier<String> text) {
        List<RationalFunction> functions =
                transfers.stream().map(Transfers.Transfer::function).toList();
        boolean rounded = call.wantsJson()
                && !call.has("--exact")
                && functions.stream().anyMatch(each -> LongNumbers.inJson(each).isPresent());
        Assurance assurance =
                StandIns.inTransferFunctions(study, functions).and(rounded ? Forms.ROUNDED.and(form) : form);
        Optional<String> leftOut = SamplingNote.of(study).leftOut();
        if (call.wantsJson()) {
            Json answer = assurance.addTo(json.get());
            leftOut.ifPresent(sentence -> answer.put("sampling", sentence));
            call.answer(study.opened().isEmpty() ? answer : answer.put("opened", study.opened()));
        } else if (isText(call)) {
            call.console()
                    .print(text.get()
                            + leftOut.map(sentence -> "\n" + sentence + "\n").orElse("")
                            + (study.opened().isEmpty() ? "" : "\n" + OpenedNote.places(study) + "\n")
                            + (assurance.equals(Assurance.EXACT) ? "" : "\n" + ResultText.of(assurance)));
        } else {
            call.console().print(text.get());
        }
        call.tell(assurance, isText(call) && !call.wantsJson());
    }

    /** Returns the names of the installed formats. */
    static List<String> formats() {
        return Formats.transfers().stream().map(Format::id).toList();
    }

    /** Returns the name of the format, in lower case. */
    static String format(Call call) {
        return call.value("--format").orElse(TEXT).toLowerCase(Locale.ROOT);
    }

    static boolean isText(Call call) {
        return format(call).equals(TEXT);
    }

    /** Returns transfer functions in the format that the call asks for. */
    static String export(Call call, Study study, List<Transfers.Transfer> functions) {
        // Plain text needs neither the values nor the extension registry.
        return exporter(call)
                .write(
                        isText(call)
                                ? new Transfers(functions, Map.of(), Optional.empty())
                                : Transfers.of(study, functions));
    }

    static TransferExporter exporter(Call call) {
        if (isText(call)) {
            return new TextExporter();
        }
        List<String> ids = formats();
        return Formats.transfers()
                .get(ids.indexOf(call.choice("--format", ids).orElseThrow()))
                .create();
    }

    /** Returns the chosen input, or all of them. */
    static List<Signal> inputs(Call call, FlowGraph graph) {
        return call.has("--from") ? List.of(graph.signal(call.value("--from").orElseThrow())) : graph.inputs();
    }

    /** Returns the chosen output, or all of them. */
    static List<Signal> outputs(Call call, FlowGraph graph) {
        return call.has("--to") ? List.of(graph.signal(call.value("--to").orElseThrow())) : graph.outputs();
    }
}
