package org.loopwright.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Parameter;

class ValidatorTest {

    private final DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);

    @Test
    void aFinishedDiagramHasNoProblems() {
        assertEquals(
                List.of(),
                Validator.validate(chain("G", "K/(s+1)", "H", "").withParameter(new Parameter("K", "1/3", "0", "1"))));
    }

    @Test
    void openPortsAreNamed() {
        builder.put(builder.block("P", "ss([-1],[1 2],[1],0)").withInputs(2));
        assertEquals(
                List.of(
                        Problem.error("No wire enters input 1 of block P.", "b1"),
                        Problem.error("No wire enters input 2 of block P.", "b1"),
                        Problem.warning("No wire leaves block P.", "b1")),
                Validator.validate(new Document(builder.build())));
    }

    @Test
    void anUnlabelledElementGoesByANeighbour() {
        Element fork = builder.takeOff();
        builder.wire(builder.input("R"), fork);
        builder.wire(fork, builder.junction());
        builder.wire(builder.junction(), builder.output("Y"));
        builder.junction();
        assertEquals(
                List.of(
                        Problem.warning("No wire leaves the summing junction after input R.", "j1"),
                        Problem.error("No wire enters the summing junction before output Y.", "j2"),
                        Problem.error("No wire enters a summing junction.", "j3"),
                        Problem.warning("No wire leaves a summing junction.", "j3")),
                Validator.structure(new Document(builder.build())));
    }

    @Test
    void twoWiresNeedAJunction() {
        Output output = builder.output("Y");
        builder.wire(builder.input("R"), output);
        builder.wire(builder.input("D"), output);
        assertFinds(new Document(builder.build()), true, "2 wires enter output Y", "o1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G|1/(s+|H||true|Block G, character",
                "||H||true|neither a name nor an expression",
                "G|1/(s-s)|H||true|Division by zero",
                "G|2*H|H|G+1|true|in terms of itself",
                "G|ss([-1],[1 2],[1],0)|H||true|2 inputs",
                "G|1/(Ts+1)|H||false|T*s",
                "G|1/(z-1)|H||false|no sample time",
                "G|1/(R1*C*s+1)|C|5|false|C stands for the block"
            })
    void faultsInExpressions(
            String name, String expression, String otherName, String otherExpression, boolean error, String text) {
        assertFinds(chain(name, expression, otherName, otherExpression), error, text, "b1");
    }

    @Test
    void oneNameForTwoGainsIsAWarning() {
        assertFinds(chain("G", "2", "G", "3"), false, "ambiguous", "b2");
    }

    @Test
    void aNameMeansOneSignal() {
        Document document = chain("G", "", "H", "");
        Diagram diagram = document.diagram();
        assertEquals(
                List.of(),
                Validator.validate(document.withDiagram(
                        diagram.with(diagram.connection("w3").withName("Y")))));
        assertFinds(
                document.withDiagram(diagram.with(diagram.connection("w2").withName("Y"))),
                true,
                "Two signals are named Y",
                "w2");
    }

    @Test
    void parametersAndSampleTimeAreChecked() {
        Document document = chain("G", "", "H", "")
                .withSampleTime("-1")
                .withParameters(
                        List.of(new Parameter("K", "1+"), new Parameter("K", "2", "3", "1"), new Parameter("s", "1")));
        String messages = Validator.validate(document).toString();
        Stream.of("The value of parameter K", "declared twice", "not below its maximum", "'s' cannot", "greater than 0")
                .forEach(text -> assertTrue(messages.contains(text), messages));
    }

    @Test
    void anOutputNodeMayRepeatItsSignal() {
        DiagramBuilder graph = new DiagramBuilder(Diagram.Kind.GRAPH);
        Node inner = graph.node("C", Node.Role.MIXED);
        graph.branch(graph.node("R", Node.Role.INPUT), inner, "G");
        Branch last = graph.branch(inner, graph.node("C", Node.Role.OUTPUT), "1");
        assertEquals(List.of(), Validator.validate(new Document(graph.build())));
        graph.put(last.withExpression("2"));
        assertFinds(new Document(graph.build()), true, "Two nodes are named C", "n3");
    }

    private Document chain(String name, String expression, String otherName, String otherExpression) {
        Block first = builder.block(Objects.toString(name, ""), Objects.toString(expression, ""));
        Block second = builder.block(otherName, Objects.toString(otherExpression, ""));
        builder.wire(builder.input("R"), first);
        builder.wire(first, second);
        builder.wire(second, builder.output("Y"));
        return new Document(builder.build());
    }

    private static void assertFinds(Document document, boolean error, String text, String id) {
        List<Problem> problems = Validator.validate(document);
        assertTrue(
                problems.stream()
                        .anyMatch(p -> p.isError() == error
                                && p.message().contains(text)
                                && p.ids().get(0).equals(id)),
                problems.toString());
    }
}
