package org.loopwright.views.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Parameter;

class ParameterValuesTest {
    @ParameterizedTest
    @ValueSource(strings = {"1/(s+1)", "exp(-2s)", "z/(z-1)", "pid(1, 2, 3)", "saturation(1)", "2*H"})
    void dynamicsGoIntoTheBlockOfThatName(String gain) {
        Document changed = ParameterValues.set(ParameterValues.set(diagram("G2", ""), "G2", "5"), "G2", gain);
        assertEquals(gain, changed.diagram().elements(Block.class).get(0).expression());
        assertEquals(List.of(), changed.parameters());
        assertEquals(Map.of("G2", gain, "H", "1/s"), GainBindings.of(changed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "2*pi", "sqrt(a)", "(12"})
    void anythingElseIsAValue(String value) {
        Document before = diagram("G2", "");
        assertEquals(before.withParameter(new Parameter("G2", value)), ParameterValues.set(before, "G2", value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "G2"})
    void aSymbolWithinAnExpressionGetsADefinitionWhichCanBeTakenBack(String blockName) {
        Document before = diagram(blockName, "3*G2");
        Document changed = ParameterValues.set(before, "G2", "1/(s+1)");
        assertEquals(before.withDefinitions(List.of(new Definition("G2", "1/(s+1)"))), changed);
        assertEquals(before, ParameterValues.set(changed, "G2", ""));
    }

    @Test
    void aNamedGainTakesANumberAndStaysAGain() {
        assertEquals(Map.of("H", "2"), GainBindings.of(ParameterValues.set(diagram("G2", ""), "H", "2")));
    }

    @Test
    void aSubtractedBlockCanStillBeEditedInItsGraph() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        builder.put(builder.branch(builder.node("Y", Node.Role.INPUT), builder.node("E", Node.Role.OUTPUT), "-0.5")
                .withName("-H"));
        Document graph = new Document(builder.build());
        Document changed = ParameterValues.set(graph, "H", "s+1");

        assertEquals(Map.of("H", "0.5"), GainBindings.of(graph));
        assertEquals(
                "-(s + 1)", changed.diagram().connections(Branch.class).get(0).expression());
        assertEquals(Map.of("H", "s + 1"), GainBindings.of(changed));
    }

    @Test
    void aSymbolCannotStandForItself() {
        assertEquals("K cannot be given in terms of itself.", ParameterValues.objection("K", "2K"));
    }

    private static Document diagram(String name, String expression) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        builder.wire(builder.block(name, expression), builder.block("H", "1/s"));
        return new Document(builder.build());
    }
}
