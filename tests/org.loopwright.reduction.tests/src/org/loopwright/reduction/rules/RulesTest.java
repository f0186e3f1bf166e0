package org.loopwright.reduction.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.Oracle;
import org.loopwright.reduction.RandomDiagrams;

class RulesTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SERIES                  | R A B C Y                          | A B   | A*B",
                "SERIES                  | R A B C Y                          | B     | A*B*C",
                "PARALLEL                | R t1 A j1 Y; t1 B -j1; t1 C j1     | A B   | A - B",
                "PARALLEL                | R t1 j1 Y; t1 B j1                 | B     | 1 + B",
                "NEGATIVE_FEEDBACK       | R j1 G t1 Y; t1 H -j1              | G H   | G/(1 + G*H)",
                "NEGATIVE_FEEDBACK       | R j1 t1 Y; t1 H -j1                | j1    | 1/(1 + H)",
                "POSITIVE_FEEDBACK       | R j1 G t1 Y; t1 j1                 | j1 G t1 | G/(1 - G)",
                "JUNCTION_AHEAD_OF_BLOCK | R G j1 Y; D j1                     | j1    | 1/G",
                "JUNCTION_AFTER_BLOCK    | R j1 G Y; D H -j1                  | j1 G  | G*H",
                "TAKE_OFF_AHEAD_OF_BLOCK | R G t1 Y; t1 W                     | t1    | G",
                "TAKE_OFF_AFTER_BLOCK    | R t1 G Y; t1 H W                   | t1 G  | H/G",
                "REMOVE_JUNCTION         | R -j1 Y                            | j1    | -1",
                "SERIES_BRANCHES         | R a A; a b B; b Y C                | a     | A*B",
                "PARALLEL_BRANCHES       | R Y A; R Y -B                      | e1 e2 | A - B",
                "REMOVE_SELF_LOOP        | R a A; a a L; a Y B                | e2    | A/(1 - L)",
                "REMOVE_NODE             | R a A; a Y B; a Y C                | a     | A*B, A*C"
            })
    void newGains(Rule rule, String diagram, String selection, String gains) {
        RuleOffer offer = offer(rule, diagram, selection);
        assertEquals("", offer.reason());
        assertEquals(
                gains,
                offer.step().orElseThrow().gains().stream()
                        .map(Expression::toExplicitText)
                        .collect(Collectors.joining(", ")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SERIES               | R A t1 B Y; t1 W          | A B   | A take-off point lies between block A and block B",
                "SERIES               | R A j1 B Y; D j1          | A B   | A summing junction lies between block A and block B",
                "SERIES               | R A=relay(1) B Y          | A B   | not a linear gain",
                "SERIES               | R A=1/( B Y               | A B   | Block A, character",
                "NEGATIVE_FEEDBACK    | R j1 G t1 Y; t1 H j1      | G H   | this is positive feedback",
                "NEGATIVE_FEEDBACK    | R j1 A B t1 Y; t1 H -j1   | A B H | First combine the blocks that are in series",
                "POSITIVE_FEEDBACK    | R j1 G=2 t1 Y; t1 H=0.5 j1| G H   | exactly 1",
                "TAKE_OFF_AFTER_BLOCK | R t1 G=a-a Y; t1 W        | t1 G  | gain is 0",
                "SPLIT_JUNCTION       | R j1 Y; D j1              | j1    | three or more inputs",
                "REMOVE_NODE          | R a A; a a L; a Y B       | a     | has a self-loop",
                "REMOVE_NODE          | R a A; a Y B              | Y     | is an output"
            })
    void aRuleThatDoesNotApplySaysWhy(Rule rule, String diagram, String selection, String reason) {
        RuleOffer offer = offer(rule, diagram, selection);
        assertTrue(offer.step().isEmpty() && offer.reason().contains(reason), offer.reason());
    }

    @Test
    void namesOfSignalsThatStillExistStay() {
        Step step = offer(Rule.JUNCTION_AHEAD_OF_BLOCK, "R A:a G:g j1:sum B Y; D j1", "G j1")
                .step()
                .orElseThrow();
        assertEquals(
                Set.of("a", "sum", "Y"),
                Oracle.signals(step.after(), "R").orElseThrow().keySet());
    }

    @Test
    void aMovedTakeOffPointStaysOnTheLineAndANewFeedbackBlockGoesBelow() {
        DiagramBuilder builder = Diagrams.blocks("R j1 G t1 Y; t1 -j1").diagram().toBuilder();
        List<Element> row = builder.build().elements();
        row.forEach(element -> builder.put(element.at(new Point(100 * row.indexOf(element), 0))));
        Diagram after = Rules.offers(new Document(builder.build()), List.of("t1")).stream()
                .filter(o -> o.rule() == Rule.TAKE_OFF_AHEAD_OF_BLOCK)
                .findFirst()
                .orElseThrow()
                .step()
                .orElseThrow()
                .after()
                .diagram();
        assertEquals(
                Optional.of(new Point(190, 0)),
                after.elements(TakeOff.class).get(0).position());
        Block copy = after.elements(Block.class).get(1);
        assertTrue(copy.flipped() && copy.position().orElseThrow().y() > 0);
    }

    @Test
    void aMoveThereAndBackLeavesNoBlockOfGainOne() {
        Document moved = offer(Rule.TAKE_OFF_AFTER_BLOCK, "R t1 G Y; t1 W", "t1 G")
                .step()
                .orElseThrow()
                .after();
        List<String> selection = List.of(
                moved.diagram().elements(TakeOff.class).get(0).id(),
                moved.diagram().elements(Block.class).get(1).id());
        Document back = Rules.offers(moved, selection).stream()
                .filter(o -> o.rule() == Rule.TAKE_OFF_AHEAD_OF_BLOCK)
                .findFirst()
                .orElseThrow()
                .step()
                .orElseThrow()
                .after();
        assertEquals(
                List.of("G"),
                back.diagram().elements(Block.class).stream().map(Block::gain).toList());
    }

    @Test
    void everyRuleKeepsEverySignalAndLeavesTheRestInPlace() {
        Map<Rule, Integer> applied = new HashMap<>();
        for (int seed = 0; seed < 260; seed++) {
            Random random = new Random(seed);
            Document document = scattered(
                    seed % 4 == 0 ? new RandomDiagrams(seed).graph() : new RandomDiagrams(seed).blocks(), random);
            String input = document.diagram().elements(Input.class).size() > 1 && seed % 2 == 1 ? "D" : "R";
            Optional<Map<String, Rational>> expected = Oracle.signals(document, input);
            for (int round = 0; round < 5 && expected.isPresent(); round++) {
                Diagram diagram = document.diagram();
                List<Item> elements = Stream.<Item>concat(
                                diagram.elements().stream(), diagram.connections(Branch.class).stream())
                        .toList();
                List<Step> steps =
                        Rules.offers(
                                        document,
                                        List.of(elements.get(random.nextInt(elements.size()))
                                                .id()))
                                .stream()
                                .flatMap(offer -> offer.step().stream())
                                .toList();
                if (!steps.isEmpty()) {
                    Step step =
                            Collections.min(steps, Comparator.comparing(each -> applied.getOrDefault(each.rule(), 0)));
                    StepChecks.assertKeeps(expected.get(), step, input, "seed " + seed);
                    assertLeavesTheRest(step);
                    applied.merge(step.rule(), 1, Integer::sum);
                    document = scattered(step.after(), random);
                }
            }
        }
        Set<Rule> untried = EnumSet.range(Rule.SERIES, Rule.REMOVE_NODE);
        untried.remove(Rule.REMOVE_JUNCTION);
        untried.removeAll(applied.keySet());
        assertEquals(Set.of(), untried);
    }

    @Test
    void followingHintsEnds() {
        for (int seed = 0; seed < 60; seed++) {
            Document document = new RandomDiagrams(1000 + seed).blocks();
            Optional<Map<String, Rational>> expected = Oracle.signals(document, "R");
            Optional<Step> hint = expected.isEmpty() ? Optional.empty() : Rules.hint(document);
            for (int steps = 0; hint.isPresent(); steps++) {
                assertTrue(steps < 100, "seed " + seed);
                StepChecks.assertKeeps(expected.get(), hint.get(), "R", "seed " + seed);
                hint = Rules.hint(hint.get().after());
            }
        }
    }

    @Test
    void anUnfinishedDiagramGetsOffersAndHintsWithoutFailing() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            DiagramBuilder builder = new RandomDiagrams(seed).blocks().diagram().toBuilder();
            List<Connection> wires = builder.build().connections();
            Connection bent = wires.get(random.nextInt(wires.size()));
            builder.put(bent.withSource(wires.get(random.nextInt(wires.size())).source()));
            Document document = new Document(
                    builder.remove(wires.get(random.nextInt(wires.size())).id()).build());
            for (Element element : document.diagram().elements()) {
                Rules.offers(document, List.of(element.id()))
                        .forEach(offer -> assertEquals(
                                offer.step().isPresent(), offer.reason().isEmpty()));
            }
            Rules.hint(document).ifPresent(step -> assertNotEquals(document, step.after()));
        }
    }

    private static void assertLeavesTheRest(Step step) {
        for (Element element : step.after().diagram().elements()) {
            if (!step.touchedBefore().contains(element.id())
                    && !step.touchedAfter().contains(element.id())) {
                assertEquals(step.before().diagram().element(element.id()), element, step.description());
            }
        }
    }

    private static Document scattered(Document document, Random random) {
        DiagramBuilder builder = document.diagram().toBuilder();
        document.diagram()
                .elements()
                .forEach(element ->
                        builder.put(element.at(new Point(10 * random.nextInt(99), 100 * random.nextInt(3)))));
        return document.withDiagram(builder.build());
    }

    private static RuleOffer offer(Rule rule, String diagram, String selection) {
        Document document =
                Rule.of(Diagram.Kind.GRAPH).contains(rule) ? Diagrams.graph(diagram) : Diagrams.blocks(diagram);
        return Rules.offers(document, List.of(selection.split(" "))).stream()
                .filter(offer -> offer.rule() == rule)
                .findFirst()
                .orElseThrow();
    }
}
