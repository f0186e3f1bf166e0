package org.loopwright.reduction.mason;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.Oracle;
import org.loopwright.reduction.RandomDiagrams;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.NoSolutionException;
import org.loopwright.reduction.solver.Solver;

class MasonTest {

    @Test
    void fiveLoops() {
        Mason mason = mason(Diagrams.fiveLoops());
        assertEquals(List.of("a*b*c*d*e", "a*b*g*e"), texts(mason.paths()));
        assertEquals(
                Set.of("b*j", "g*h", "c*d*h", "i*d", "f"),
                mason.loops().stream()
                        .map(loop -> loop.walk().expression().toExplicitText().replace("d*i", "i*d"))
                        .collect(Collectors.toSet()));
        assertEquals(2, mason.nonTouching().size());
        assertEquals(
                RationalFunction.parse("1-(b*j+g*h+c*d*h+d*i+f)+b*j*d*i+b*j*f"),
                mason.determinant().value());
        assertEquals(
                "1 - (L1 + L2 + L3 + L4 + L5) + (L1*L2 + L2*L4)",
                mason.determinant().inLabels().toExplicitText());
        assertEquals("(P1*Δ1 + P2*Δ2)/Δ", mason.inLabels().toExplicitText());
        assertEquals(
                RationalFunction.parse("(a*b*c*d*e+a*b*g*e)/(1-(b*j+g*h+c*d*h+d*i+f)+b*j*d*i+b*j*f)"),
                mason.transfer());
    }

    @Test
    void threeLoopsThatDoNotTouch() {
        Mason mason = mason(Diagrams.graph("R a 1; a a l1; a b g1; b b l2; b c g2; c c l3; c Y g3; R Y k"));
        assertEquals(
                List.of(2, 2, 2, 3),
                mason.nonTouching().stream().map(LoopSet::size).toList());
        assertEquals(RationalFunction.ONE, mason.cofactors().get(0).value());
        assertEquals(
                RationalFunction.parse("(1-l1)*(1-l2)*(1-l3)"),
                mason.cofactors().get(1).value());
        assertEquals(RationalFunction.parse("k+g1*g2*g3/((1-l1)*(1-l2)*(1-l3))"), mason.transfer());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R x a; R x b; Y x d; Y x e; x Y c | 2 | 2 | (a*c+b*c)/(1-c*d-c*e)",
                "r x 1; x x a; x x b; x y 1        | 1 | 2 | 1/(1-a-b)",
                "r y 1; y y -1                     | 1 | 1 | 1/2",
                "R x D1; Y x -P1; x Y 1/(s*L1)     | 1 | 1 | D1/(L1*s+P1)",
                "R x a; x R b; x Y c               | 1 | 1 | a*c/(1-a*b)"
            })
    void smallGraphs(String branches, int paths, int loops, String transfer) {
        Mason mason = mason(Diagrams.graph(branches));
        assertEquals(paths, mason.paths().size());
        assertEquals(loops, mason.loops().size());
        assertEquals(RationalFunction.parse(transfer), mason.transfer());
    }

    @Test
    void labelsAvoidTheUsersSymbols() {
        Mason mason = mason(Diagrams.graph("R x Δ; Y x -P1; x Y 1/(s*L_1)"));
        assertEquals("F1*D1/D", mason.inLabels().toExplicitText());
        assertEquals("1 - Λ1", mason.determinant().inLabels().toExplicitText());
    }

    @Test
    void aLoopLightsUpExactlyItsElementsAndWires() {
        Document document = Diagrams.blocks("R j1 G t1 Y; t1 H -j1");
        Mason mason = mason(document);
        assertEquals(
                Set.of("j1", "w2", "G", "w3", "t1", "w5", "H", "w6"),
                mason.loops().get(0).walk().ids());
        assertEquals(
                Set.of("R", "w1", "j1", "w2", "G", "w3", "t1", "w4", "Y"),
                mason.paths().get(0).walk().ids());
        assertEquals("G/(1 + G*H)", mason.inGains().toExplicitText());
    }

    @Test
    void tooManyLoopsAreRefusedButSolved() {
        String complete = IntStream.range(0, 144)
                .mapToObj(i -> "v" + i / 12 + " v" + i % 12 + " 1/24")
                .collect(Collectors.joining(";"));
        Document document = Diagrams.graph("R v0 1;" + complete + "; v1 Y 1");
        assertTrue(assertThrows(TooManyLoopsException.class, () -> mason(document))
                .getMessage()
                .contains("1,000"));
        FlowGraph graph = FlowGraph.of(document, Expansion.NAMES);
        assertEquals(
                RationalFunction.parse("1/12"),
                Solver.standard().transfer(graph, graph.signal("R"), graph.signal("Y")));
    }

    @Test
    void agreesWithTheNodeEquationsAndTheSolverOnRandomDiagrams() {
        int solved = 0;
        for (int seed = 0; seed < 500; seed++) {
            Document document = seed % 5 < 3 ? new RandomDiagrams(seed).graph() : new RandomDiagrams(seed).blocks();
            FlowGraph graph = FlowGraph.of(document, Expansion.EXPRESSIONS, Detail.values()[seed % 3]);
            Optional<Map<String, Rational>> expected = Oracle.signals(document, "R");
            Signal from = graph.signal("R");
            if (expected.isEmpty()) {
                assertThrows(
                        NoSolutionException.class,
                        () -> Mason.of(graph, from, from).transfer());
                assertThrows(NoSolutionException.class, () -> Solver.standard().transfer(graph, from, from));
                continue;
            }
            List<String> names = List.copyOf(expected.get().keySet());
            Signal to = graph.signal(names.get(seed % names.size()));
            Mason mason = Mason.of(graph, from, to);
            String context = "seed " + seed;
            assertEquals(expected.get().get(to.name()), Oracle.value(mason.transfer()), context);
            assertEquals(expected.get().get(to.name()), Oracle.value(mason.inGains(), document), context);
            assertEquals(mason.transfer(), Solver.standard().transfer(graph, from, to), context);
            assertEquals(mason.determinant().value(), Solver.standard().determinant(graph), context);
            solved++;
        }
        assertTrue(solved > 400);
    }

    @Test
    void aLoopStartsWhereTheInputMeetsIt() {
        assertEquals(
                List.of("a*b*c"),
                texts(mason(Diagrams.graph("R Y k; q Y d; q e c; e p a; p q b; R e 1"))
                        .loops()));
    }

    private static List<String> texts(List<Labelled> walks) {
        return walks.stream()
                .map(each -> each.walk().expression().toExplicitText())
                .toList();
    }

    private static Mason mason(Document document) {
        FlowGraph graph = FlowGraph.of(document, Expansion.NAMES);
        return Mason.of(graph, graph.inputs().get(0), graph.outputs().get(0));
    }
}
