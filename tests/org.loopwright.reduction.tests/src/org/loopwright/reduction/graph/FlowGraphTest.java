package org.loopwright.reduction.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.convert.NodeEquation;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.solver.NoSolutionException;
import org.loopwright.reduction.solver.Solver;

class FlowGraphTest {

    private static final Document MOTOR =
            Diagrams.blocks("R j1:E K j2 G=1/(s*(s+2)) t1 Y; D j2; t1 H -j1").withParameter(new Parameter("K", "10"));

    @ParameterizedTest
    @CsvSource({
        "EXPRESSIONS,R,Y,K/(s^2+2*s+K*H)",
        "EXPRESSIONS,D,Y(s),1/(s^2+2*s+K*H)",
        "NAMES,R,E,1/(1+G*K*H)",
        "VALUES,R,Y,10/(s^2+2*s+10*H)",
        "NAMES,E,Y,G*K/(1+G*K*H)",
        "NAMES,R,D,0"
    })
    void fromAnySignalToAnyOther(Expansion expansion, String from, String to, String expected) {
        assertEquals(RationalFunction.parse(expected), transfer(MOTOR, expansion, from, to));
    }

    @Test
    void theCompactGraphIsTheTextbooks() {
        List<String> equations = NodeEquation.of(FlowGraph.of(MOTOR, Expansion.NAMES)).stream()
                .map(e -> e.left().toText() + " = " + e.right().toExplicitText())
                .toList();
        assertEquals(List.of("E = R - H*Y", "x1 = K*E + D", "Y = G*x1"), equations);
    }

    @Test
    void eachWireIsOneEdgeAtFullDetail() {
        Document document = Diagrams.blocks("R G:a t1:b Y; t1:c W");
        List<String> items = FlowGraph.of(document, Expansion.NAMES, Detail.WIRES).edges().stream()
                .map(edge -> edge.link().item().id())
                .toList();
        document.diagram().connections().forEach(wire -> assertEquals(1, Collections.frequency(items, wire.id())));
    }

    @Test
    void subsystemsAreFlattened() {
        DiagramBuilder outer = Diagrams.blocks("R j1:e; t1 Y; t1 -j1").diagram().toBuilder();
        outer.remove("w1");
        DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, outer.ids());
        inner.input("unused");
        Block plant = inner.block("G", "");
        inner.wire(inner.input("u"), plant);
        inner.put(inner.wire(plant, inner.output("y")).withName("R"));
        Subsystem subsystem = outer.subsystem("Plant", inner.build());
        outer.wire(Port.of("R"), Port.of("j1"));
        outer.wire(Port.of("j1"), new Port(subsystem.id(), 1));
        outer.wire(Port.of(subsystem.id()), Port.of("t1"));
        Document document = new Document(outer.build());
        assertEquals(RationalFunction.parse("G/(1+G)"), transfer(document, Expansion.NAMES, "R", "Y"));
        assertEquals(RationalFunction.parse("G/(1+G)"), transfer(document, Expansion.NAMES, "R", "Plant.R"));
        assertEquals("G/(1 + G)", Derivation.of(document).gains().get(0).toExplicitText());
    }

    @Test
    void aStateSpaceBlockHasAChannelForEachPairOfPorts() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        String id = builder.put(builder.block("P", "ss([-1],[1 2],[3;5],[0 0;0 7])")
                        .withInputs(2)
                        .withOutputs(2))
                .id();
        for (int port = 0; port < 2; port++) {
            builder.wire(Port.of(builder.input("u" + port).id()), new Port(id, port));
            builder.wire(new Port(id, port), Port.of(builder.output("y" + port).id()));
        }
        Document document = new Document(builder.build());
        assertEquals(RationalFunction.parse("6/(s+1)"), transfer(document, Expansion.NAMES, "u1", "y0"));
        assertEquals(
                RationalFunction.parse("10/(s+1)+7"),
                transfer(Conversions.toGraph(document), Expansion.VALUES, "u1", "y1"));
        assertEquals(
                RationalFunction.parse("5/(s+1)"),
                Derivation.of(document, List.of("u0"), "y1").gains().get(0).toRationalFunction());
    }

    @Test
    void anUnfinishedPartMattersOnlyIfAnOutputDependsOnIt() {
        Document stray = Diagrams.blocks("R G Y; A=1/( B:v t1; W");
        assertEquals(RationalFunction.parse("G"), transfer(stray, Expansion.EXPRESSIONS, "R", "Y"));
        assertThrows(ModelException.class, () -> transfer(stray, Expansion.EXPRESSIONS, "R", "v"));
        ModelException open = assertThrows(
                ModelException.class, () -> FlowGraph.of(Diagrams.blocks("R j1 Y; H j1"), Expansion.NAMES));
        assertEquals(List.of(Problem.error("No wire enters block H.", "H")), open.problems());
    }

    @Test
    void aZeroDeterminantNamesItsLoops() {
        Document document = Diagrams.graph("R a 1; a a k; a speed 1; Y speed 1; speed Y 1");
        String message = assertThrows(NoSolutionException.class, () -> transfer(document, Expansion.NAMES, "R", "Y"))
                .getMessage();
        assertTrue(message.endsWith("the loop speed → Y → speed (gain 1)."), message);
    }

    @Test
    void selfLoopsOfGainOneCanStillHaveASolution() {
        Document document = Diagrams.graph("R a 1; a a 1; Y a k; Y Y 1; a Y 2");
        assertEquals(RationalFunction.parse("-1/k"), transfer(document, Expansion.NAMES, "R", "Y"));
    }

    @Test
    void aLongChainOverflowsNoStack() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "t" + i + " G" + i + (i % 2 == 0 ? "=2" : "=0.5"))
                .collect(Collectors.joining(" "));
        Document document = Diagrams.blocks("R j1 " + chain + " t5000 Y; t5000 -j1");
        FlowGraph graph = FlowGraph.of(document, Expansion.VALUES);
        assertEquals(
                RationalFunction.parse("1/2"),
                Mason.of(graph, graph.signal("R"), graph.signal("Y")).transfer());
        assertEquals(RationalFunction.parse("1/2"), transfer(document, Expansion.VALUES, "R", "Y"));
    }

    private static RationalFunction transfer(Document document, Expansion expansion, String from, String to) {
        FlowGraph graph = FlowGraph.of(document, expansion);
        return Solver.standard().transfer(graph, graph.signal(from), graph.signal(to));
    }
}
