package org.loopwright.reduction.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.Oracle;
import org.loopwright.reduction.RandomDiagrams;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.NoSolutionException;

class DerivationTest {

    @Test
    void crossedLoopsAsInTheTextbook() {
        Derivation derivation = Derivation.of(Diagrams.crossedLoops());
        assertEquals(
                List.of(
                        Rule.TAKE_OFF_AHEAD_OF_BLOCK,
                        Rule.NEGATIVE_FEEDBACK,
                        Rule.SERIES,
                        Rule.POSITIVE_FEEDBACK,
                        Rule.SERIES,
                        Rule.NEGATIVE_FEEDBACK),
                derivation.steps().stream().map(Step::rule).toList());
        assertEquals("G3*H2", derivation.steps().get(0).gains().get(0).toExplicitText());
        assertEquals(
                "G1*G2*G3/(1 + G1*G2*G3 - G1*G2*H1 + G2*G3*H2)",
                derivation.gains().get(0).toExplicitText());
    }

    @Test
    void aSumOfNegativeTermsGivesUpItsSign() {
        Derivation derivation = Derivation.of(Diagrams.graph("R x 1; Y x -a; Y x -b; x Y g"));
        assertEquals("g/(1 + g*(a + b))", derivation.gains().get(0).toExplicitText());
    }

    @Test
    void blocksKeepTheirNamesAndTheirMeaning() {
        Derivation derivation =
                Derivation.of(Diagrams.blocks("R j1 j2 A=10/(s+1) t1 B=5/(s+2) t2 Y; t1 H=0.5 -j2; t2 -j1"));
        assertEquals("A*B/(1 + A*B + A*H)", derivation.gains().get(0).toExplicitText());
        FlowGraph last = FlowGraph.of(derivation.steps().get(2).after(), Expansion.EXPRESSIONS);
        assertEquals(
                RationalFunction.parse("50/(s^2+8*s+62)"), last.edges().get(0).gain());
    }

    @Test
    void namesThatStandForNothingDoNotGetInTheWay() {
        DiagramBuilder builder = Diagrams.blocks("R A=2 B=3/s Y; Stray=1/(").diagram().toBuilder();
        builder.put(builder.build().element("B").withName("A"));
        assertEquals(
                "6/s",
                Derivation.of(new Document(builder.build())).gains().get(0).toExplicitText());
    }

    @Test
    void delaysAndSampledBlocksAreGainsLikeAnyOther() {
        Document delayed = Diagrams.blocks("R j1 G=1/s t1 Z=exp(-T*s) t2 Y; t1 -j1; t2 -j1");
        assertEquals(
                RationalFunction.parse("G*Z/(1+G+G*Z)"),
                Derivation.of(delayed).gains().get(0).toRationalFunction());
        Document sampled = Conversions.toBlocks(Diagrams.graph("R a 1; Y a -1; a Y tf([1],[1 -0.5])"))
                .withSampleTime("0.1");
        assertEquals(
                RationalFunction.parse("1/(z+0.5)"),
                Derivation.of(sampled).gains().get(0).toRationalFunction("z"));
    }

    @Test
    void bridgeAndFiveLoopsInBothNotations() {
        Map.of(
                        Diagrams.bridge(),
                        "(G1*G3+G1*G4*G6+G2*G3*G5+G2*G4)/(1-G5*G6)",
                        Diagrams.fiveLoops(),
                        "(a*b*c*d*e+a*b*e*g)/(b*d*i*j+b*f*j-b*j-c*d*h-d*i-f-g*h+1)")
                .forEach((graph, expected) -> {
                    for (Document document : List.of(graph, Conversions.toBlocks(graph))) {
                        Derivation derivation = Derivation.of(document);
                        assertEquals(
                                RationalFunction.parse(expected),
                                derivation.gains().get(0).toRationalFunction());
                        assertTrue(
                                derivation.steps().size() <= 12,
                                derivation.steps().size() + " steps");
                    }
                });
    }

    @Test
    void severalInputsEndInTheirSum() {
        Derivation derivation = Derivation.of(Diagrams.blocks("R j1 K j2 G t1 Y; D j2; t1 H -j1"));
        Step last = derivation.steps().get(derivation.steps().size() - 1);
        assertEquals(Rule.SUPERPOSE, last.rule());
        assertEquals(
                RationalFunction.parse("(K*G*R+G*D)/(1+K*G*H)"),
                derivation.expression().toRationalFunction());
        assertEquals(Oracle.value(derivation.transfers().get(1)), Oracle.transfer(last.after(), "D", "Y"));
    }

    @ParameterizedTest
    @CsvSource({"R,E,1/(1+G*H)", "E,Y,G/(1+G*H)", "Y,E,-H/(1+G*H)", "E,E,1/(1+G*H)", "R,R,1", "E,R,0"})
    void betweenAnyNamedSignals(String from, String to, String expected) {
        Document blocks = Diagrams.blocks("R j1:E G t1 Y; t1 H -j1");
        for (Document document : List.of(blocks, Conversions.toGraph(blocks))) {
            assertEquals(
                    RationalFunction.parse(expected),
                    Derivation.of(document, List.of(from), to).gains().get(0).toRationalFunction());
        }
    }

    @Test
    void aLoopOfGainOneIsWorkedRound() {
        Derivation derivation = Derivation.of(Diagrams.blocks("R j1 j2 t1 G t2 Y; t1 j2; t2 -j1"));
        assertEquals(RationalFunction.ONE, derivation.gains().get(0).toRationalFunction());
        Derivation hopeless = Derivation.of(Diagrams.graph("R a 1; a a 1; Y a k; Y Y 1; a Y 2"));
        assertEquals(RationalFunction.parse("-1/k"), hopeless.gains().get(0).toRationalFunction());
    }

    @Test
    void longGainsGetNamesSoThatNestedLoopsStaySmall() {
        int depth = 10;
        String runs = "R " + join(depth, i -> "j" + i + " G" + i, " ") + " "
                + join(depth, i -> "F" + i + " t" + (depth - 1 - i), " ") + " Y;"
                + join(depth, i -> "t" + i + " H" + i + " -j" + i, ";");
        Document document = Diagrams.blocks(runs);
        Derivation derivation = Derivation.of(document);
        Document last = derivation.steps().get(derivation.steps().size() - 1).after();
        assertEquals(2 * depth, derivation.steps().size());
        assertFalse(last.definitions().isEmpty());
        assertTrue(last.definitions().stream()
                .allMatch(definition -> definition.expression().length() < 400));
        assertEquals(Oracle.transfer(document, "R", "Y"), Oracle.transfer(last, "R", "Y"));
    }

    @Test
    void everyStepKeepsTheTransferFunctionAndTheLastLeavesOneGain() {
        int reduced = 0;
        int solvedOutright = 0;
        for (int seed = 0; seed < 330; seed++) {
            RandomDiagrams random = new RandomDiagrams(seed);
            Document document = seed % 3 == 0
                    ? random.graph()
                    : seed % 6 == 1 ? Conversions.toBlocks(random.graph()) : random.blocks();
            Optional<Map<String, Rational>> expected = Oracle.signals(document, "R");
            if (expected.isEmpty()) {
                assertThrows(NoSolutionException.class, () -> Derivation.of(document));
                continue;
            }
            Derivation derivation = Derivation.of(document, List.of("R"), "Y");
            Document last = document;
            for (Step step : derivation.steps()) {
                StepChecks.assertKeeps(expected.get(), step, "R", "seed " + seed);
                solvedOutright += step.rule() == Rule.SOLVE ? 1 : 0;
                last = step.after();
            }
            boolean blocks = last.diagram().kind() == Diagram.Kind.BLOCKS;
            assertEquals(
                    List.of(blocks ? 3 : 2, blocks ? 2 : 1),
                    List.of(
                            last.diagram().elements().size(),
                            last.diagram().connections().size()),
                    "seed " + seed);
            assertEquals(
                    expected.get().get("Y"), Oracle.value(derivation.gains().get(0), last), "seed " + seed);
            reduced++;
        }
        assertTrue(
                reduced >= 300 && solvedOutright <= reduced / 50,
                reduced + " reduced, " + solvedOutright + " solved outright");
    }

    private static String join(int count, IntFunction<String> part, String separator) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }
}
