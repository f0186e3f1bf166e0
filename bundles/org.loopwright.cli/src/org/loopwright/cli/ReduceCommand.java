package org.loopwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.Transfers;
import org.loopwright.model.file.FileErrors;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.Step;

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
        Notation.declare(syntax);
        ReductionOptions.declare(syntax);
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        ReductionOptions.check(call);
        Notation notation = Notation.of(call);
        ModelInput.of(call, List.of()).studyToDraw(notation.ofEquations(), study -> {
            LinearSystem system = ReductionOptions.system(call, study);
            List<String> inputs = ReductionOptions.inputs(call, system.graph()).stream()
                    .map(Signal::name)
                    .toList();
            String output =
                    ReductionOptions.outputs(call, system.graph()).get(0).name();
            List<Step> steps = Derivation.of(notation.apply(study.document()), inputs, output)
                    .steps();
            List<Transfers.Transfer> transfers = inputs.stream()
                    .map(input -> new Transfers.Transfer(input, output, system.transfer(input, output)))
                    .toList();
            call.value("--steps-to").map(Call::path).ifPresent(folder -> save(steps, folder, call));
            ReductionOptions.print(
                    call,
                    study,
                    transfers,
                    () -> toJson(steps, transfers),
                    () -> (ReductionOptions.isText(call) ? toText(steps) : "")
                            + ReductionOptions.export(call, study, transfers));
        });
    }

    private static String toText(List<Step> steps) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            String number = (i + 1) + ". ";
            String indent = " ".repeat(number.length());
            text.append(number).append(steps.get(i).rule().title()).append('\n');
            text.append(indent).append(steps.get(i).description()).append('\n');
            steps.get(i)
                    .gains()
                    .forEach(gain -> text.append(indent)
                            .append("  ")
                            .append(gain.toText())
                            .append('\n'));
        }
        return steps.isEmpty() ? "There is nothing to reduce.\n\n" : text + "\n";
    }

    private static Json toJson(List<Step> steps, List<Transfers.Transfer> transfers) {
        Expression whole = transfers.size() == 1
                ? transfers.get(0).function().toExpression()
                : Expressions.sum(transfers.stream()
                        .map(each ->
                                Expressions.multiply(each.function().toExpression(), Expressions.symbol(each.from())))
                        .toList());
        List<Json> entries = steps.stream()
                .map(step -> new Json()
                        .put("rule", step.rule().key())
                        .put("description", step.description())
                        .put(
                                "gains",
                                step.gains().stream()
                                        .map(Expression::toExplicitText)
                                        .toList()))
                .toList();
        return new Json()
                .put("steps", entries)
                .put("expression", whole.toExplicitText())
                .put("transfers", TransferCommand.toJson(transfers));
    }

    private static void save(List<Step> steps, Path folder, Call call) {
        for (int step = 1; step <= steps.size(); step++) {
            // A file that is not there yet is not the model, and comparing each with each would take long.
            if (Files.exists(fileOf(folder, step), LinkOption.NOFOLLOW_LINKS)) {
                call.files().claim(fileOf(folder, step), "the file of step " + step);
            }
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            String reason = Files.exists(folder) ? "a file has that name" : FileErrors.reason(e);
            throw new InputException("Cannot make the folder " + folder + ": " + reason + ".", e);
        }
        for (int i = 0; i < steps.size(); i++) {
            ModelFiles.save(Tidy.complete(steps.get(i).after()), fileOf(folder, i + 1));
        }
        if (Files.exists(fileOf(folder, steps.size() + 1))) {
            call.warn(fileOf(folder, steps.size() + 1) + " and any later files are not part of this reduction.");
        }
    }

    private static Path fileOf(Path folder, int step) {
        return folder.resolve(String.format(Locale.ROOT, "%03d.loop", step));
    }
}
