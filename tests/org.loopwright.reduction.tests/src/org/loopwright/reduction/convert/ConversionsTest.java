package org.loopwright.reduction.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Rational;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.Oracle;
import org.loopwright.reduction.RandomDiagrams;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

class ConversionsTest {

    private static final Document LOOP =
            Diagrams.blocks("R j1:E G=10/(s+2) t1 Y; t1 H=s+1 -j1").withLoopBreak("w6");

    @Test
    void aFeedbackLoopHasThreeNodes() {
        Document graph = Conversions.toGraph(LOOP);
        assertEquals(
                List.of("R", "E", "Y"),
                graph.diagram().elements().stream().map(Element::name).toList());
        Branch back = (Branch) graph.find(graph.loopBreak()).orElseThrow();
        assertEquals(List.of("-H", "-(s+1)"), List.of(back.name(), back.expression()));
    }

    @Test
    void onRequestEachJunctionAndTakeOffPointIsANode() {
        assertEquals(
                8,
                Conversions.toGraph(
                                Diagrams.blocks("R j1 j2 G1 t1 G2 t2 t3 Y; t1 -j2; t2 H -j2; t3 -j1; D j1"),
                                Detail.JUNCTIONS)
                        .diagram()
                        .elements()
                        .size());
    }

    @Test
    void theRoundTripGivesTheSameDiagram() {
        Document back = Conversions.toBlocks(Conversions.toGraph(LOOP));
        assertEquals(
                Set.of("G=10/(s+2)", "H=s+1"),
                back.diagram().elements(Block.class).stream()
                        .map(b -> b.name() + "=" + b.expression())
                        .collect(Collectors.toSet()));
        assertEquals(LOOP.diagram().elements().size(), back.diagram().elements().size());
        assertTrue(((Wire) back.find(back.loopBreak()).orElseThrow()).negative());
    }

    @ParameterizedTest
    @CsvSource({"a,-a", "-a,a", "a+b,-(a+b)", "-(a+b),a+b", "-a+b,-(-a+b)", "-(a+b)*c,(a+b)*c", "−2/s,2/s", "1/(,-(1/()"
    })
    void negationKeepsTheUsersText(String gain, String negated) {
        assertEquals(negated, Conversions.negated(gain));
    }

    @Test
    void everyNamedSignalSurvivesWithItsValue() {
        for (int seed = 0; seed < 300; seed++) {
            Document document = seed % 3 == 0 ? new RandomDiagrams(seed).graph() : new RandomDiagrams(seed).blocks();
            Optional<Map<String, Rational>> expected = Oracle.signals(document, "R");
            Document graph = Conversions.toGraph(document, seed % 2 == 0 ? Detail.COMPACT : Detail.JUNCTIONS);
            Document blocks = Conversions.toBlocks(graph);
            for (Document converted : List.of(graph, blocks, Conversions.toGraph(blocks))) {
                Optional<Map<String, Rational>> actual = Oracle.signals(converted, "R");
                actual.ifPresent(signals ->
                        signals.keySet().retainAll(expected.orElseThrow().keySet()));
                assertEquals(expected, actual, "seed " + seed);
                assertEquals(
                        List.of(),
                        Validator.validate(converted).stream()
                                .filter(Problem::isError)
                                .toList(),
                        "seed " + seed);
            }
        }
    }

    @Test
    void theFirstOutputStaysTheFirst() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block controller = builder.block("C", "");
        Block plant = builder.block("G", "");
        TakeOff control = builder.takeOff();
        builder.wire(builder.input("R"), controller);
        builder.wire(controller, control);
        builder.wire(control, plant);
        builder.wire(plant, builder.output("Y"));
        builder.wire(control, builder.output("U"));
        Document graph = Conversions.toGraph(new Document(builder.build()));
        for (Document document : List.of(graph, Conversions.toBlocks(graph))) {
            assertEquals(
                    List.of("Y", "U"),
                    FlowGraph.of(document, Expansion.NAMES).outputs().stream()
                            .map(Signal::name)
                            .toList());
        }
    }
}
