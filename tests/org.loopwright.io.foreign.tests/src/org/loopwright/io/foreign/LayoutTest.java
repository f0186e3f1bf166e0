package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Note;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;

class LayoutTest extends Imports {
    private static final String NEARLY_IN_LINE =
            "Block { BlockType Scope Name \"Scope\" Position [300, 15, 330, 45] }\n";

    private static Scene scene(OpenedModel model) {
        return Scene.of(model.document().diagram(), Look.EXPRESSIONS);
    }

    @Test
    void aWireThatWouldJogIsStraightened() {
        OpenedModel model = open(new Mdl()
                .block("Step", "u")
                .block("Gain", "K")
                .raw(NEARLY_IN_LINE)
                .chain("u", "K", "Scope"));
        assertEquals(
                List.of(2, 2),
                scene(model).links().stream().map(link -> link.route().size()).toList());
    }

    @Test
    void aNoteLeavesTheWireFree() {
        OpenedModel model = open(new Mdl()
                .block("Step", "u")
                .raw(NEARLY_IN_LINE)
                .chain("u", "Scope")
                .raw("Annotation { Name \"in the way\" Position [160, 15] }\n"));
        Scene scene = scene(model);
        DrawnConnection wire = scene.links().iterator().next();
        Box note = scene.symbol(
                        model.document().diagram().elements(Note.class).get(0).id())
                .body();
        assertEquals(2, wire.route().size());
        assertFalse(note.intersects(wire.bounds()));
    }
}
