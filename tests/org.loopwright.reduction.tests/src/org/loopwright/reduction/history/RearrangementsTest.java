package org.loopwright.reduction.history;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

class RearrangementsTest {
    private static final Point AWAY = new Point(70, 90);

    private final DiagramBuilder top = new DiagramBuilder(Diagram.Kind.BLOCKS);
    private final DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, top.ids());
    private final Block plant = inner.block("G", "K/s");
    private final Subsystem subsystem = top.subsystem("Plant", inner.build());
    private final Junction junction = top.junction();
    private final Wire wire = top.wire(top.input("R"), junction);
    private final Document before = new Document(top.build());

    @Test
    void positionsRoutesFacingAndNotesAreNoPartOfTheModel() {
        assertTrue(keepsModel(junction.at(AWAY)));
        assertTrue(keepsModel(wire.withRoute(List.of(AWAY))));
        assertTrue(keepsModel(new Note("note", "Remember")));
        assertTrue(keepsModel(subsystem.withFlipped(true).at(AWAY)));
        assertTrue(keepsModel(holding(plant.withFlipped(true).at(AWAY))));
    }

    @Test
    void gainsSignsNamesAndValuesAre() {
        assertFalse(keepsModel(holding(plant.withExpression("K"))));
        assertFalse(keepsModel(wire.withNegative(true)));
        assertFalse(keepsModel(wire.withName("E")));
        assertFalse(keepsModel(subsystem.withName("Motor")));
        assertFalse(keepsModel(new TakeOff("new")));
        assertFalse(Rearrangements.sameModel(before, before.withParameter(new Parameter("K", "2"))));
        assertFalse(Rearrangements.sameModel(before, before.withLoopBreak(wire.id())));
    }

    @Test
    void aBranchMayBend() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        Branch branch = builder.branch(builder.node("R", Node.Role.INPUT), builder.node("Y", Node.Role.OUTPUT), "G");
        Diagram graph = builder.build();
        assertTrue(Rearrangements.sameModel(
                new Document(graph), new Document(graph.with(branch.withBend(OptionalInt.of(30))))));
        assertFalse(
                Rearrangements.sameModel(new Document(graph), new Document(graph.with(branch.withExpression("H")))));
    }

    private Subsystem holding(Block block) {
        return subsystem.withDiagram(subsystem.diagram().with(block));
    }

    private boolean keepsModel(Item changed) {
        return Rearrangements.sameModel(
                before, before.withDiagram(before.diagram().with(changed)));
    }
}
