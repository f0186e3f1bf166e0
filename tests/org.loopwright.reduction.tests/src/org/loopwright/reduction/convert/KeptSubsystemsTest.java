package org.loopwright.reduction.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

class KeptSubsystemsTest {

    /** A loop of the controller C and the subsystem Motor, in which a first gain feeds back round a second. */
    private static Document loop(String forward, String back, String controller) {
        DiagramBuilder outer = new DiagramBuilder(Diagram.Kind.BLOCKS);
        DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, outer.ids());
        close(inner, "u", "y", List.of(inner.block("A", forward)), inner.block("B", back));
        close(
                outer,
                "R",
                "Y",
                List.of(outer.block("C", controller), outer.subsystem("Motor", inner.build())),
                outer.block("H", ""));
        return new Document(outer.build());
    }

    private static void close(DiagramBuilder builder, String from, String to, List<Element> row, Block back) {
        Junction sum = builder.junction();
        builder.wire(builder.input(from), sum);
        Element last = sum;
        for (Element element : row) {
            builder.wire(last, element);
            last = element;
        }
        TakeOff tap = builder.takeOff();
        builder.wire(last, tap);
        builder.wire(tap, builder.output(to));
        builder.wire(tap, back);
        builder.negativeWire(back, sum);
    }

    private static RationalFunction transfer(Document document) {
        FlowGraph graph = FlowGraph.of(document, Expansion.EXPRESSIONS);
        return Solver.standard().transfer(graph, graph.signal("R"), graph.signal("Y"));
    }

    @ParameterizedTest
    @CsvSource({"Km/(J*s+b), Kb", "1/s, 2/(s+3)", "exp(-T*s)/(s+1), 0"})
    void aSubsystemIsOneBranchAndComesBackAsOneBlock(String forward, String back) {
        Document original = loop(forward, back, "K");
        KeptSubsystems kept = KeptSubsystems.of(original);
        Document graph = Conversions.toGraph(kept.document());
        assertEquals(List.of(), kept.spreadOut());
        assertEquals(transfer(original), transfer(graph));
        assertEquals(
                Set.of("C", "Motor", "H"),
                Conversions.toBlocks(graph).diagram().elements(Block.class).stream()
                        .map(Block::name)
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({
        "(s-1)/(s+2), 1/(s-1), K, hide a mode",
        "relay(1), 1, K, more than a transfer function",
        "exp(-s)/s, 1, K, delay",
        "1/s, 1, 2*A, other gains use",
        "C/s, 1, 1/(s-1), defined outside",
        "1/s, 1, Motor, its name",
        "0, 1/(s-1), K, hide a mode"
    })
    void itIsSpreadOutOnlyWhereOneBranchWouldSayLess(String forward, String back, String controller, String reason) {
        Document original = loop(forward, back, controller);
        KeptSubsystems kept = KeptSubsystems.of(original);
        assertEquals(original, kept.document());
        assertTrue(kept.spreadOut().get(0).contains(reason), kept.spreadOut().toString());
    }
}
