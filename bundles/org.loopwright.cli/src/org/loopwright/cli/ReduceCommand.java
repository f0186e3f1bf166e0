package org.loopwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.Transfers;
import org.loopwright.io.working.StepsAsJson;
import org.loopwright.io.working.StepsAsText;
import org.loopwright.io.working.Workings;
import org.loopwright.model.file.FileErrors;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepLayout;

/** {@code reduce}: the reduction to one block, rule by rule. */
final class ReduceCommand implements Command {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public String description() {
        return "The reduction to one block, step by step, by the rules of block algebra.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "examples/dc-motor.loop --names",
                "examples/dc-motor.loop --steps-to steps",
                "--loop \"10/(s+2)\" --as sfg");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        syntax.option("--steps-to", "DIR", "Write the diagram after each step there: 001.loop, 002.loop, ...");
        syntax.flag(
                "--afresh",
                "Leave out the steps by hand that the file keeps. Without it, the reduction goes on from them.");
        Notation.declare(syntax);
        ReductionOptions.declare(syntax);
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        ReductionOptions.check(call);
        ModelInput.refuseOpenings(call);
        Notation notation = Notation.of(call);
        ModelInput.of(call, List.of()).studyToDraw(notation.ofEquations(), study -> {
            Optional<SampledAnswers> sampled = SampledAnswers.of(call, study.whole());
            if (sampled.isPresent()) {
                sampled.get().reduce();
                return;
            }
            LinearSystem system = ReductionOptions.system(call, study);
            List<String> inputs = ReductionOptions.inputs(call, system.graph()).stream()
                    .map(Signal::name)
                    .toList();
            String output =
                    ReductionOptions.outputs(call, system.graph()).get(0).name();
            Document document = notation.apply(study.document());
            WorkedReduction working = WorkedReduction.finished(
                    document, call.has("--afresh") ? 0 : StepHistory.count(document), inputs, output, StepLayout.NONE);
            working.notes().forEach(call::warn);
            List<Transfers.Transfer> transfers = inputs.stream()
                    .map(input -> new Transfers.Transfer(input, output, system.transfer(input, output)))
                    .toList();
            call.value("--steps-to").map(Call::path).ifPresent(folder -> save(working.steps(), folder, call));
            ReductionOptions.print(
                    call,
                    study,
                    transfers,
                    () -> toJson(working, transfers),
                    () -> (ReductionOptions.isText(call) ? StepsAsText.steps(working) : "")
                            + ReductionOptions.export(call, study, transfers));
        });
    }

    private static Json toJson(WorkedReduction working, List<Transfers.Transfer> transfers) {
        Expression whole = transfers.size() == 1
                ? transfers.get(0).function().toExpression()
                : Expressions.sum(transfers.stream()
                        .map(each ->
                                Expressions.multiply(each.function().toExpression(), Expressions.symbol(each.from())))
                        .toList());
        return StepsAsJson.steps(working)
                .put("expression", whole.toExplicitText())
                .put("transfers", TransferCommand.toJson(transfers, false));
    }

    private static void save(List<Step> steps, Path folder, Call call) {
        for (int step = 1; step <= steps.size(); step++) {
            // A file that is not there yet is not the model, and comparing each with each would take long.
            if (Files.exists(Workings.fileOf(folder, step), LinkOption.NOFOLLOW_LINKS)) {
                call.files().claim(Workings.fileOf(folder, step), "the file of step " + step);
            }
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            String reason = Files.exists(folder) ? "a file has that name" : FileErrors.reason(e);
            throw new InputException("Cannot make the folder " + folder + ": " + reason + ".", e);
        }
        for (int i = 0; i < steps.size(); i++) {
            ModelFiles.save(Tidy.complete(steps.get(i).after()), Workings.fileOf(folder, i + 1));
        }
        if (Files.exists(Workings.fileOf(folder, steps.size() + 1))) {
            call.warn(
                    Workings.fileOf(folder, steps.size() + 1) + " and any later files are not part of this reduction.");
        }
    }
}
