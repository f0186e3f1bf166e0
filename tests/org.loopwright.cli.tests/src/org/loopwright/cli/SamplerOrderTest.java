package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.sampled.DrivenSystem;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.io.equations.EquationWriter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Port;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.rules.Rule;
import org.loopwright.reduction.rules.RuleOffer;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepWarnings;

/** Reading, writing, converting and reducing by hand keep samplers, blocks in z and blocks in s apart and in order. */
class SamplerOrderTest {
    private static final int STEPS = 3;
    private static final int LOOPS = 12;

    /** The response to an input that no hold reproduces, at the samples and between them, tells every change of order. */
    private static List<Double> behaviour(Document document) {
        LinearSystem system = Study.of(document).numeric();
        DrivenSystem driven = system.sampledData()
                .orElseThrow()
                .driven(system.graph().signal("R"), RationalFunction.parse("1/(s+2)"));
        return Stream.of("0", "0.2")
                .map(advance -> SampledLoops.at(
                        driven.transformOf(system.graph().signal("Y"), RationalFunction.parse(advance))))
                .toList();
    }

    private static void assertBehaves(List<Double> expected, Document document, String what) {
        List<Double> actual =
                assertDoesNotThrow(() -> behaviour(document), () -> what + "\n" + EquationWriter.toText(document));
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), actual.get(i), 1e-10 * Math.abs(expected.get(i)), what);
        }
    }

    private static Document read(String equations, Diagram.Kind kind) {
        return SampledLoops.read("input R; output Y; sample T; " + equations, kind);
    }

    private static List<RuleOffer> offers(Document document) {
        return document.diagram().items().stream()
                .flatMap(item -> Rules.offers(document, List.of(item.id())).stream())
                .toList();
    }

    private static RuleOffer offer(Document document, Rule rule, String... names) {
        List<String> ids = document.diagram().elements(Block.class).stream()
                .filter(block -> List.of(names).contains(block.name().isEmpty() ? block.gain() : block.name()))
                .map(Block::id)
                .toList();
        return Rules.offers(document, ids).stream()
                .filter(offer -> offer.rule() == rule)
                .findFirst()
                .orElseThrow();
    }

    private static boolean hasPulseTransfer(Document document) {
        return PulseTransfers.of(Study.of(document), Expansion.NAMES)
                .orElseThrow()
                .obstacle("R", "Y")
                .isEmpty();
    }

    private static String inNames(Document document) {
        return PulseTransfers.of(Study.of(document), Expansion.NAMES)
                .orElseThrow()
                .working("R", "Y")
                .named()
                .toText();
    }

    @Test
    void notationsAndFilesAgree() {
        for (int seed = 0; seed < LOOPS; seed++) {
            String equations = SampledLoops.equations(seed);
            Document blocks = SampledLoops.read(equations, Diagram.Kind.BLOCKS);
            Document graph = SampledLoops.read(equations, Diagram.Kind.GRAPH);
            List<Double> expected = behaviour(blocks);
            for (Document other : List.of(
                    graph,
                    Conversions.toBlocks(graph),
                    Conversions.toGraph(blocks),
                    SampledLoops.read(EquationWriter.toText(blocks), Diagram.Kind.GRAPH),
                    SampledLoops.read(EquationWriter.toText(graph), Diagram.Kind.BLOCKS))) {
                assertBehaves(expected, other, equations);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Diagram.Kind.class)
    void noRuleChangesTheResponse(Diagram.Kind kind) {
        Set<Rule> used = EnumSet.noneOf(Rule.class);
        for (int seed = 0; seed < LOOPS; seed++) {
            Random random = new Random(seed);
            Document document = SampledLoops.read(SampledLoops.equations(seed), kind);
            List<Double> expected = behaviour(document);
            boolean hadTransfer = hasPulseTransfer(document);
            for (int i = 0; i < STEPS; i++) {
                Map<Rule, List<Step>> steps = offers(document).stream()
                        .flatMap(offer -> offer.step().stream())
                        .collect(Collectors.groupingBy(Step::rule, TreeMap::new, Collectors.toList()));
                if (steps.isEmpty()) {
                    break;
                }
                // Rules that have not had a turn go first.
                if (!used.containsAll(steps.keySet())) {
                    steps.keySet().removeAll(used);
                }
                List<Step> ofRule = List.copyOf(steps.values()).get(random.nextInt(steps.size()));
                Step step = ofRule.get(random.nextInt(ofRule.size()));
                used.add(step.rule());
                document = step.after();
                assertBehaves(expected, document, "seed " + seed + ": " + step.description());
                assertTrue(!hadTransfer || hasPulseTransfer(document), step::description);
            }
        }
        assertTrue(used.size() >= (kind == Diagram.Kind.BLOCKS ? 6 : 3), used::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = G*zoh()*K*R | K G(z)",
                "Y = G2*sampler()*G1*sampler()*R | G1(z) G2(z)",
                "Y = G2*G1*sampler()*R | G1G2(z)",
                "Y = H*zoh()/s*R | GH(z)",
                "Y = zoh()/s/(s+1)*R | G1G2(z)",
                "Y = R*zoh()/s | G(z)",
                "Y = (zoh()/(s*(s+1)))*R | G(z)",
                "Y = G2*zoh()*G1*R | G2(z) RG1(z)",
                "Y = (1/s)*(z/(z-1))*R | D(z) G(z)",
                "Y = 1/s*z/(z-1)*R | D(z) G(z)",
                "Y = (z/(z-1))*(1/s)*R | D(z) RG(z)",
                "Y = G*(z/(z-1))*zoh()*R | D(z) G(z)",
                "Y = G(s)*C(z)*K*(R - H(s)*Y) | K C(z) G(z)/(1 + K C(z) GH(z))",
                "block C(z); Y = G*C*zoh()*(R - H*zoh()*Y) | C(z) G(z)/(1 + C(z) G(z) H(z))"
            })
    void eachWayOfReadingAndWritingKeepsTheOrder(String equations, String expected) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Document document = read(equations, kind);
            assertEquals(expected, inNames(document));
            assertEquals(expected, inNames(Conversions.toBlocks(Conversions.toGraph(document))));
            assertEquals(expected, inNames(SampledLoops.read(EquationWriter.toText(document), kind)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1 - z^-1)/s*R", "zoh()*R/s", "G*zoh()/z*R", "(1/s)*R*zoh()"})
    void anOpenOrderIsRefused(String side) {
        Run.withInput("input R; output Y; sample 1; Y = " + side, "tf", "-").assertRefused(1, "before or after");
    }

    @Test
    void whatDividesASamplerFollowsIt() {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            assertEquals(
                    RationalFunction.parse("K*T/(z-1)"),
                    Study.of(read("Y = K*zoh()/s*R", kind)).symbolic().transfer());
        }
        assertEquals(
                Run.of("tf", "--loop", "1/(s(s+1))*zoh()", "--sample", "1").text(),
                Run.of("tf", "--loop", "zoh()/(s(s+1))", "--sample", "1").text());
        Run.of("tf", "--loop", "zoh()*G", "--sample", "1").assertRefused(1, "G*zoh()");
        Run.of("margins", "--loop", "zoh()*2/(s+1)", "--sample", "1").assertRefused(1, "G*zoh()");
    }

    @Test
    void aChannelWithNoStateInItStillSamples() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block model =
                builder.put(builder.block("", "ss(0.5, 1, [1; 0], [0; 2])").withOutputs(2));
        Block plant = builder.block("G", "1/(s+1)");
        builder.wire(builder.input("R"), model);
        builder.put(builder.wire(model, plant).withSource(new Port(model.id(), 1)));
        builder.wire(plant, builder.output("Y"));
        builder.wire(model, builder.output("X"));
        Document blocks = new Document(builder.build(), List.of(), List.of(), "0.5", "");
        assertBehaves(behaviour(blocks), Conversions.toGraph(blocks), "as a graph");
        assertBehaves(
                behaviour(blocks), SampledLoops.read(EquationWriter.toText(blocks), Diagram.Kind.BLOCKS), "as text");
    }

    @Test
    void rulesSayWhatIsInTheWay() {
        String blocks = "block G = 1/s; block C = z/(z-1); block B = (z-1)/z; ";
        Document chain = read(blocks + "Y = G*C*B*zoh()*R", Diagram.Kind.BLOCKS);
        assertTrue(offer(chain, Rule.SERIES, "G", "C").reason().contains("stay apart"));
        assertTrue(offer(chain, Rule.SERIES, "B", "zoh()").reason().contains("stay apart"));
        assertTrue(offer(chain, Rule.SERIES, "B", "C").reason().contains("cancel"));
        Document bypassed = read(blocks + "Y = G*(R + C*R)", Diagram.Kind.BLOCKS);
        assertTrue(offer(bypassed, Rule.PARALLEL, "C").reason().contains("samples its input"));
        Document loop = read(blocks + "U = C*(R - U); Y = G*U", Diagram.Kind.BLOCKS);
        assertEquals(
                "C/(1 + C)",
                offer(loop, Rule.NEGATIVE_FEEDBACK, "C")
                        .step()
                        .orElseThrow()
                        .gains()
                        .get(0)
                        .toText());
    }

    @Test
    void hintsCombineBetweenTheSamplersAndThenSaySo() {
        Document document = read("block G1; block G2; Y = G2*G1*zoh()*K*C(z)*(R - Y)", Diagram.Kind.BLOCKS);
        Document after = Rules.hint(document).orElseThrow().after();
        assertEquals("K C(z) G1G2(z)/(1 + K C(z) G1G2(z))", inNames(after));
        assertTrue(assertThrows(InputException.class, () -> Rules.hint(after))
                .getMessage()
                .contains("starred transforms"));
    }

    @Test
    void aCancelledPoleInSIsStillReported() {
        Document document = read("block G1 = 1/(s-1); block G2 = (s-1)/(s+2); Y = G2*G1*zoh()*R", Diagram.Kind.BLOCKS);
        assertTrue(StepWarnings.of(offer(document, Rule.SERIES, "G1").step().orElseThrow())
                .contains("cancels an unstable pole"));
    }
}
