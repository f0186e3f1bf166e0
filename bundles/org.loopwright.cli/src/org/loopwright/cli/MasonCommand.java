package org.loopwright.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.Transfers;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.mason.Labelled;
import org.loopwright.reduction.mason.LoopSet;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.mason.TooManyLoopsException;

/** {@code mason}: Mason's gain formula with all its working, for one input and one output. */
final class MasonCommand implements Command {
    @Override
    public String name() {
        return "mason";
    }

    @Override
    public String description() {
        return "Mason's gain formula with its working: paths, loops and determinants.";
    }

    @Override
    public List<String> examples() {
        return List.of("examples/dc-motor.loop --names", "--loop \"G*H\" --to E", "--loop \"10/(s+2)\" --format latex");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        ReductionOptions.declare(syntax);
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        ReductionOptions.check(call);
        ModelInput.of(call, List.of())
                .study(
                        Diagram.Kind.GRAPH,
                        study -> SampledAnswers.of(call, study)
                                .ifPresentOrElse(SampledAnswers::mason, () -> print(call, study)));
    }

    private static void print(Call call, Study study) {
        FlowGraph graph = ReductionOptions.system(call, study).graph();
        Mason mason = listed(() -> Mason.of(
                graph,
                ReductionOptions.inputs(call, graph).get(0),
                ReductionOptions.outputs(call, graph).get(0)));
        Transfers.Transfer transfer =
                new Transfers.Transfer(mason.from().name(), mason.to().name(), mason.transfer());
        ReductionOptions.print(
                call, study, List.of(transfer), () -> toJson(mason, transfer), () -> switch (ReductionOptions.format(
                        call)) {
                    case "text" -> MasonWorking.asText(mason, transfer);
                    case "latex" -> MasonWorking.asLatex(mason, transfer);
                    default -> ReductionOptions.export(call, study, List.of(transfer));
                });
    }

    static Mason listed(Supplier<Mason> working) {
        try {
            return working.get();
        } catch (TooManyLoopsException e) {
            throw new InputException(e.getMessage() + " The command tf still gives the transfer function.", e);
        }
    }

    static Json toJson(Mason mason, Transfers.Transfer transfer) {
        List<Json> paths = IntStream.range(0, mason.paths().size())
                .mapToObj(k -> toJson(mason.paths().get(k))
                        .put("cofactor", mason.cofactors().get(k).value()))
                .toList();
        return new Json()
                .put("from", transfer.from())
                .put("to", transfer.to())
                .put("paths", paths)
                .put("loops", mason.loops().stream().map(MasonCommand::toJson).toList())
                .put(
                        "nonTouching",
                        mason.nonTouching().stream().map(LoopSet::indexes).toList())
                .put("determinant", mason.determinant().value())
                .put("expression", transfer.function());
    }

    private static Json toJson(Labelled walk) {
        return new Json()
                .put("label", walk.label().toText())
                .put("nodes", walk.walk().names())
                .put("gain", walk.walk().gain());
    }
}
