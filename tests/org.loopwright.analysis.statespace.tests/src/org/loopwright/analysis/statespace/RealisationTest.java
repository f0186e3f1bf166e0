package org.loopwright.analysis.statespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.realisation.IntegratorDiagram;
import org.loopwright.analysis.realisation.Reachability;
import org.loopwright.analysis.realisation.Realisation;
import org.loopwright.analysis.realisation.StateNames;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.signal.TimeFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

class RealisationTest {
    private static final List<String> GAINS = List.of(
            "2",
            "-1/3",
            "1/s",
            "3/(s+2)",
            "(s-1)/(2s+5)",
            "(s+4)/(s^2+s+3)",
            "-ss([0 1;-2 -3],[0;1],[1 1],0.25)",
            "K/(s+1)^2");

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDiagramHasItsTransferFunctionsAndItsCharacteristicPolynomial(int seed) {
        Random random = new Random(seed * 7919L);
        Document graph = randomGraph(random, GAINS);
        Document document = random.nextBoolean() ? graph : Conversions.toBlocks(graph);
        StateModel model = realise(document).model();
        assertTransfers(document, model);
        assertTransfers(IntegratorDiagram.of(model, Study.of(document)), model);
        RationalFunction ratio = model.matrices()
                .a()
                .characteristicPolynomial("s")
                .divide(Study.of(document).withValues().characteristic());
        assertFalse(ratio.dependsOn("s"), ratio.toString());
        assertEquals(model.states().size(), Set.copyOf(model.states()).size());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFormHasItsTransferFunctionAndSoHasItsDrawing(int seed) {
        Random random = new Random(seed * 7919L);
        String variable = random.nextBoolean() ? "s" : "z";
        List<String> factors =
                List.of("1/s", "(s+3)/(s+1)", "1/(s^2+2s+5)", "s/(s^2+s+1)", "1/(s^2-2)", "(2s-1)/(s-4)");
        RationalFunction function = RationalFunction.product(IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> RationalFunction.parse(
                                factors.get(random.nextInt(factors.size())).replace("s", variable))
                        .pow(1 + random.nextInt(2)))
                .toList());
        for (StateSpace form : List.of(
                CanonicalForms.controllable(function, variable),
                CanonicalForms.observable(function, variable),
                CanonicalForms.modal(function, variable))) {
            assertEquals(function.denominatorDegree(variable), form.states());
            assertTrue(form.transfer(variable).get(0, 0).subtract(function).isZero(), function + " as " + form);
            StateModel model =
                    new StateModel(form, StateNames.numbered(form.states(), Set.of()), List.of("R"), List.of("Y"));
            Document drawn = IntegratorDiagram.of(
                    model,
                    Study.of(Document.empty(Diagram.Kind.BLOCKS).withSampleTime(variable.equals("z") ? "1" : "")));
            assertTrue(Study.of(drawn).numeric().transfer().subtract(function).isZero());
            assertEquals(List.of(), Validator.validate(drawn));
        }
    }

    @Test
    void theModalFormOfACubicIsRightToItsDigits() {
        RationalFunction function = RationalFunction.parse("(s+2)/(s^3+2s^2+2s+1.5)");
        RationalFunction ratio =
                CanonicalForms.modal(function, "s").transfer("s").get(0, 0).divide(function);
        assertEquals(1, ratio.substitute("s", RationalFunction.parse("0.3")).doubleValue(), 1e-14);
    }

    @Test
    void anImproperBlockGivesAMinimalRealisation() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        Node r = builder.node("R", Node.Role.INPUT);
        Node d = builder.node("D", Node.Role.INPUT);
        Node e = builder.node("E", Node.Role.OUTPUT);
        Node u = builder.node("U", Node.Role.MIXED);
        Node y = builder.node("Y", Node.Role.OUTPUT);
        builder.branch(r, e, "1");
        builder.branch(y, e, "-1");
        builder.branch(e, u, "pid(2,1,3)");
        builder.branch(d, u, "1");
        builder.branch(u, y, "1/(s+1)^2");
        Document document = new Document(builder.build());
        Realisation realisation = realise(document);
        assertEquals(3, realisation.model().states().size());
        assertTrue(realisation.notes().get(0).contains("improper"));
        assertTransfers(document, realisation.model());
    }

    @Test
    void aBlockWithSeveralPortsKeepsItsStatesOnce() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block plant = builder.put(builder.block("P", "ss([-1 0;1 -2],[1 0;0 2],[1 1;0 1],[0 1;0 0])")
                .withInputs(2)
                .withOutputs(2));
        builder.wire(builder.input("R"), plant);
        builder.wire(new Port(plant.id(), 1), new Port(plant.id(), 1));
        builder.wire(plant, builder.output("Y"));
        Document document = new Document(builder.build());
        StateModel model = realise(document).model();
        assertEquals(List.of("x_P_1", "x_P_2"), model.states());
        assertEquals(ExactMatrix.parse("[-1 0;1 0]"), model.matrices().a());
        assertTransfers(document, model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1 0;0 -2] | [0;1] | 1 | s-1",
                "[0 0;0 0] | [1;1] | 1 | s",
                "[0 1;-1 0] | [0;0] | 0 | s^2+1",
                "[-1 0;0 -1.0000000000000000001] | [1;1] | 2 | 1"
            })
    void ranksAreExactAndNameTheModes(String a, String b, int rank, String lost) {
        Reachability test = new Reachability(ExactMatrix.parse(a), ExactMatrix.parse(b));
        assertEquals(rank, test.rank());
        assertEquals(RationalFunction.parse(lost), test.lostModes("s"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theTransitionMatrixIsTheSeriesOfTheExponential(int seed) {
        Random random = new Random(seed * 7919L);
        ExactMatrix a = ExactMatrix.of(
                3, 3, (row, column) -> RationalFunction.of(seed % 2 == 0 && row > column ? 0 : random.nextInt(5) - 3));
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.block("G", "ss(" + a + ",[1;0;1],[1 0 0],0)");
        builder.wire(builder.input("R"), block);
        builder.wire(block, builder.output("Y"));
        List<?> rows = (List<?>) new StateSpaceAnalysis()
                .run(Study.of(new Document(builder.build())), Arguments.DEFAULTS)
                .json()
                .get("transition");
        ExactMatrix series = ExactMatrix.identity(3);
        for (int k = 40; k > 0; k--) {
            series = ExactMatrix.identity(3)
                    .add(a.multiply(series).multiply(RationalFunction.of(Rational.of(1, 2 * k))));
        }
        for (int i = 0; i < 9; i++) {
            String entry = (String) ((List<?>) rows.get(i / 3)).get(i % 3);
            assertEquals(
                    series.get(i / 3, i % 3).doubleValue(),
                    TimeFunction.of(entry, Expression::toRationalFunction).applyAsDouble(0.5),
                    1e-11,
                    entry);
        }
    }

    /** What is added to an output goes round the loops that it feeds, as it does in a transfer function. */
    @Test
    void anOutputCanBeTheInput() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Junction sum = builder.junction();
        Block plant = builder.block("G", "2/s");
        TakeOff output = builder.takeOff();
        builder.wire(builder.input("R"), sum);
        builder.wire(sum, plant);
        builder.wire(plant, output);
        builder.wire(output, builder.output("Y"));
        builder.negativeWire(output, sum);
        StateModel model = Realisation.of(
                        Study.of(new Document(builder.build())).withValues().diagram(),
                        List.of("Y"),
                        List.of("Y"),
                        gain -> gain)
                .model();
        assertEquals(
                RationalFunction.parse("s/(s+2)"),
                model.matrices().transfer("s").get(0, 0));
    }

    @Test
    void anImportedBlockOfUnknownTypeIsAMatrixOfSymbols() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block unknown =
                builder.put(builder.block("F", "").withForeignType("Product").withInputs(2));
        Block integrator = builder.block("G", "1/s");
        builder.wire(builder.input("R"), integrator);
        builder.wire(Port.of(integrator.id()), new Port(unknown.id(), 1));
        builder.wire(builder.input("D"), unknown);
        builder.wire(unknown, builder.output("Y"));
        Document document = new Document(builder.build());
        assertTransfers(document, realise(document).model());
    }

    @Test
    void aDiagramOfBareNamesIsAskedForValues() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        builder.branch(builder.node("R", Node.Role.INPUT), builder.node("Y", Node.Role.OUTPUT), "G");
        Study study = Study.of(new Document(builder.build()));
        assertThrows(MissingValueException.class, () -> new StateSpaceAnalysis().run(study, Arguments.DEFAULTS));
    }

    @Test
    void anAssignedValueIsPutInAlsoAmongSymbols() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        builder.branch(builder.node("R", Node.Role.INPUT), builder.node("Y", Node.Role.OUTPUT), "1/(s+a*K)");
        Study study = Study.of(new Document(builder.build()).withParameter(new Parameter("a", "2")))
                .assigning("K", "3");
        StateSpaceAnalysis analysis = new StateSpaceAnalysis();
        Result result = analysis.run(study, Arguments.of(analysis.options(), Map.of("symbols", "true")));
        assertEquals(
                ExactMatrix.parse("[-3a]"),
                result.model().orElseThrow().matrices().a());
    }

    private static Document randomGraph(Random random, List<String> gains) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        List<Node> inner = IntStream.range(0, 3)
                .mapToObj(i -> builder.node("n" + i, Node.Role.MIXED))
                .toList();
        Supplier<String> gain = () -> gains.get(random.nextInt(gains.size()));
        builder.branch(builder.node("R", Node.Role.INPUT), inner.get(0), "1");
        builder.branch(builder.node("D", Node.Role.INPUT), inner.get(1), gain.get());
        builder.branch(inner.get(0), inner.get(1), "1/(s+1)");
        builder.branch(inner.get(1), inner.get(2), gain.get());
        for (int i = 0; i < 2; i++) {
            builder.branch(inner.get(random.nextInt(3)), inner.get(random.nextInt(3)), gain.get());
        }
        builder.branch(inner.get(2), builder.node("Y", Node.Role.OUTPUT), "1");
        builder.branch(inner.get(0), builder.node("V", Node.Role.OUTPUT), gain.get());
        return new Document(builder.build());
    }

    private static Realisation realise(Document document) {
        FlowGraph graph = FlowGraph.of(document, Expansion.VALUES);
        return Realisation.of(
                Study.of(document).withValues().diagram(),
                graph.inputs().stream().map(Signal::name).toList(),
                graph.outputs().stream().map(Signal::name).toList(),
                gain -> gain);
    }

    private static void assertTransfers(Document document, StateModel model) {
        LinearSystem system = Study.of(document).withValues();
        assertEquals(
                ExactMatrix.of(
                        model.outputs().size(),
                        model.inputs().size(),
                        (row, column) -> system.transfer(
                                model.inputs().get(column), model.outputs().get(row))),
                model.matrices().transfer("s"));
    }
}
