package org.loopwright.reduction.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.Oracle;
import org.loopwright.reduction.RandomDiagrams;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.mason.Mason;

class StepWarningsTest {

    private static Document crossed(String g3) {
        return Diagrams.blocks("R j1 j2 G1=K j3 G2=1/(s+1) t1 G3=" + g3 + " t2 t3 Y; t1 H1 j2; t2 H2 -j3; t3 -j1");
    }

    private static RuleOffer offer(Document document, Rule rule, String... ids) {
        return Rules.offers(document, List.of(ids)).stream()
                .filter(offer -> offer.rule() == rule)
                .findFirst()
                .orElseThrow();
    }

    private static String warning(Document document, Rule rule, String... ids) {
        return StepWarnings.of(offer(document, rule, ids).step().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "1/(s-1),'duplicates G3, which has an unstable pole (the factor s - 1)'",
        "a*exp(-T*s)/((s-1)*(s+b)),an unstable pole (the factor s - 1)",
        "1/(s-sqrt(2)),an unstable pole",
        "1/(1e-6*s-1),an unstable pole",
        "1/s,a pole on the stability boundary"
    })
    void copyingABlockThatIsNotStableWarnsAndTheAutomaticReductionGoesAnotherWay(String g3, String words) {
        String warning = warning(crossed(g3), Rule.TAKE_OFF_AHEAD_OF_BLOCK, "t2", "G3");

        assertTrue(warning.contains(words), warning);
        List<Step> steps = Derivation.of(crossed(g3)).steps();
        assertEquals(List.of(""), StepWarnings.of(steps.subList(0, 1)));
        assertEquals(6, steps.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(s+1)", "1/(s-a)", "(s-1)/(s+2)", "5", "1/(s+1)^n", "1/(s+exp(-s))"})
    void nothingIsSaidOfABlockThatIsStableOrMayBe(String g3) {
        assertEquals("", warning(crossed(g3), Rule.TAKE_OFF_AHEAD_OF_BLOCK, "t2", "G3"));
    }

    @Test
    void valuesAndTheTimeBaseDecide() {
        Document valued = crossed("1/(s-a)").withParameter(new Parameter("a", "2"));
        assertTrue(warning(valued, Rule.TAKE_OFF_AHEAD_OF_BLOCK, "t2", "G3").contains("s - 2"));
        Document sampled = Diagrams.blocks("R A=1/(z+2) t1 B=1/(z-0.5) t2 Y; t1 H W; t2 F W1")
                .withSampleTime("1");
        assertTrue(warning(sampled, Rule.TAKE_OFF_AHEAD_OF_BLOCK, "t1", "A").contains("z + 2"));
        assertEquals("", warning(sampled, Rule.TAKE_OFF_AHEAD_OF_BLOCK, "t2", "B"));
    }

    @Test
    void dividingByAnUnstableZeroAndCancellingAnUnstablePoleWarnToo() {
        assertTrue(warning(crossed("(s-1)/(s+2)"), Rule.TAKE_OFF_AFTER_BLOCK, "t1", "G3")
                .contains("divides by G3"));
        assertTrue(warning(Diagrams.blocks("R A=(s-1)/(s+2) B=1/(s-1) Y"), Rule.SERIES, "A", "B")
                .contains("cancels an unstable pole"));
        assertTrue(warning(Diagrams.blocks("R j1 G=(s-1)/(s+2) t1 Y; t1 H=1/(s-1) -j1"), Rule.NEGATIVE_FEEDBACK, "j1")
                .contains("cancels"));
        assertEquals("", warning(Diagrams.blocks("R j1 G=5/(s-1) t1 Y; t1 -j1"), Rule.NEGATIVE_FEEDBACK, "j1"));
    }

    @Test
    void aStepThatALaterValueMakesDivideByZeroSaysSo() {
        Step step = offer(crossed("b"), Rule.TAKE_OFF_AFTER_BLOCK, "t1", "G3")
                .step()
                .orElseThrow();
        Parameter zero = new Parameter("b", "0");
        Step later = new Step(
                step.rule(),
                "",
                step.before().withParameter(zero),
                step.after().withParameter(zero),
                Set.of(),
                Set.of(),
                List.of());
        assertTrue(StepWarnings.of(later).startsWith("This step does not hold with the present gains."));
    }

    @Test
    void aGraphKeepsTheNodeThatWouldCopyAnUnstableBranchForLater() {
        Document graph = Diagrams.graph("R a 1/(s-1); a b p; a c q; R b r; b c u; b Y w; c Y v");
        assertTrue(warning(graph, Rule.REMOVE_NODE, "a").contains("duplicates 1/(s - 1)"));
        assertEquals("", StepWarnings.of(Rules.hint(graph).orElseThrow()));
    }

    @Test
    void menusNameTheBlocks() {
        Document document = crossed("2");
        assertEquals(
                "Move ahead of G3",
                offer(document, Rule.TAKE_OFF_AHEAD_OF_BLOCK, "t2").label());
        assertEquals(
                "Move the summing junction ahead of G1",
                offer(document, Rule.JUNCTION_AHEAD_OF_BLOCK, "G1").label());
        assertEquals(
                "Close the negative feedback loop through G and H",
                offer(Diagrams.blocks("R j1 G t1 Y; t1 H -j1"), Rule.NEGATIVE_FEEDBACK, "H")
                        .label());
        assertEquals(
                "Combine G and the direct wire in parallel",
                offer(Diagrams.blocks("R t1 G j1 Y; t1 j1"), Rule.PARALLEL, "G").label());
    }

    @Test
    void aStepWarnsJustIfItChangesTheUnstableRootsOfTheWholeDiagram() {
        int warned = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomDiagrams random = new RandomDiagrams(7000 + seed);
            Document document = withNumbers(seed % 2 == 0 ? random.graph() : random.blocks(), new Random(seed));
            if (Oracle.signals(document, "R").isEmpty()) {
                continue;
            }
            List<Step> steps = Derivation.of(document, List.of("R"), "Y").steps();
            List<String> warnings = StepWarnings.of(steps);
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                if (Rule.of(document.diagram().kind()).contains(step.rule())) {
                    RationalFunction ratio = characteristic(step.after()).divide(characteristic(step.before()));
                    RootCount changed = Polynomial.of(ratio.numerator().multiply(ratio.denominator()), "s")
                            .countRoots(Boundary.IMAGINARY_AXIS);
                    assertEquals(changed.isStable(), warnings.get(i).isEmpty(), "seed " + seed + ", step " + i);
                    warned += changed.isStable() ? 0 : 1;
                }
            }
        }
        assertTrue(warned >= 10, warned + " warnings");
    }

    private static Document withNumbers(Document document, Random random) {
        List<String> gains = List.of("1/(s-1)", "2/(s+3)", "(s-1)/(s+2)", "3", "-2", "1/(s+1)");
        DiagramBuilder builder = document.diagram().toBuilder();
        document.diagram()
                .elements(Block.class)
                .forEach(block -> builder.put(block.withExpression(gains.get(random.nextInt(gains.size())))));
        document.diagram()
                .connections(Branch.class)
                .forEach(branch -> builder.put(branch.withExpression(gains.get(random.nextInt(gains.size())))));
        return document.withDiagram(builder.build());
    }

    /** Mason's determinant times the denominator of every block. */
    private static RationalFunction characteristic(Document document) {
        FlowGraph graph = FlowGraph.of(document, Expansion.VALUES);
        Scope scope = Scope.of(document);
        return document.diagram().items().stream()
                .filter(item -> GainText.of(item).isPresent())
                .map(item -> scope.evaluate(scope.written(item, Expansion.NAMES), Expansion.VALUES)
                        .denominator())
                .reduce(
                        Mason.of(graph, graph.signal("R"), graph.signal("Y"))
                                .determinant()
                                .value(),
                        RationalFunction::multiply);
    }
}
