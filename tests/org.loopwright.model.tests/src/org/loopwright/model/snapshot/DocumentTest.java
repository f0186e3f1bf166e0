package org.loopwright.model.snapshot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentTest {

    @Test
    void outerWiresFollowTheirInnerInputs() {
        DiagramBuilder outer = new DiagramBuilder(Diagram.Kind.BLOCKS);
        DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, outer.ids());
        Input first = inner.input("a");
        inner.input("b");
        Subsystem subsystem = outer.subsystem("S", inner.build());
        Port source = Port.of(outer.input("R").id());
        outer.wire(source, new Port(subsystem.id(), 0));
        Wire second = outer.wire(source, new Port(subsystem.id(), 1));

        Document changed = new Document(outer.build())
                .withDiagramOf(subsystem.id(), inner.remove(first.id()).build());

        assertEquals(
                List.of(second.withTarget(new Port(subsystem.id(), 0))),
                changed.diagram().connections());
    }

    @Test
    void newIdsAvoidThoseInsideSubsystems() {
        DiagramBuilder outer = new DiagramBuilder(Diagram.Kind.BLOCKS);
        DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, outer.ids());
        assertEquals("b1", inner.block("G", "").id());
        outer.subsystem("S", inner.build());
        assertEquals("b2", outer.build().toBuilder().block("H", "").id());
    }
}
