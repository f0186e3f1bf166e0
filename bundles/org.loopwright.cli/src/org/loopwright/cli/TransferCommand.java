package org.loopwright.cli;

import java.util.List;
import java.util.function.Supplier;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.Transfers;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;

/** {@code tf}: the transfer functions in lowest terms. */
final class TransferCommand implements Command {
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
                "--loop \"K/(s(s+2))\" --to E --set K=10",
                "--system \"ss([0 1;-2 -3],[0;1],[1 0],0)\" --json");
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
        ModelInput.of(call, List.of()).study(Diagram.Kind.BLOCKS, study -> print(call, study));
    }

    private static void print(Call call, Study study) {
        LinearSystem system = ReductionOptions.system(call, study);
        FlowGraph graph = system.graph();
        ReductionOptions.inputs(call, graph)
                .forEach(from -> ReductionOptions.outputs(call, graph).forEach(to -> system.requireTransfer(from, to)));

        List<Transfers.Transfer> transfers =
                Transfers.between(graph, ReductionOptions.inputs(call, graph), ReductionOptions.outputs(call, graph));
        Supplier<String> text = () -> ReductionOptions.export(call, study, transfers);
        ReductionOptions.print(
                call,
                study,
                transfers,
                () -> {
                    Json json = new Json().put("transfers", toJson(transfers));
                    return call.has("--format") ? json.put("formatted", text.get()) : json;
                },
                text);
    }

    static List<Json> toJson(List<Transfers.Transfer> transfers) {
        return transfers.stream()
                .map(transfer -> new Json()
                        .put("from", transfer.from())
                        .put("to", transfer.to())
                        .put("numerator", transfer.function().numerator())
                        .put("denominator", transfer.function().denominator()))
                .toList();
    }
}
