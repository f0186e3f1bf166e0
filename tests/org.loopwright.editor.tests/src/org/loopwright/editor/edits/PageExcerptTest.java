package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;

class PageExcerptTest {

    /** Forty rows of loops, which is more than a drag is tried out on. */
    private static Document rows() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        for (int y = 0; y < 6000; y += 150) {
            Element last = builder.put(builder.input("R" + y).at(new Point(0, y)));
            for (int x = 100; x < 2500; x += 300) {
                Junction sum = builder.put(builder.junction().at(new Point(x, y)));
                Block block = builder.put(builder.block("G", "").at(new Point(x + 100, y)));
                TakeOff tap = builder.put(builder.takeOff().at(new Point(x + 200, y)));
                builder.wire(last, sum);
                builder.wire(sum, block);
                builder.wire(block, tap);
                builder.negativeWire(tap, sum);
                last = tap;
            }
        }
        return new Document(builder.build());
    }

    @Test
    void aMoveLooksTheSameInTheExcerptAsOnTheWholePage() {
        DrawnPage whole = DrawnPage.of(rows());
        List<Block> blocks = whole.diagram().elements(Block.class);
        Random random = new Random(5);
        for (int round = 0; round < 12; round++) {
            Block block = blocks.get(random.nextInt(blocks.size()));
            List<String> ids = List.of(block.id());
            int dx = 10 * random.nextInt(-30, 30);
            int dy = 10 * random.nextInt(-30, 30);
            Point centre = PageGrid.centre(block);
            DrawnPage part = PageExcerpt.of(whole, List.of(new Spot.Body(block.id(), centre)))
                    .toHold(List.of(new Spot.Body(block.id(), centre.translate(dx, dy))))
                    .part();
            assertTrue(part.diagram().elements().size()
                    < whole.diagram().elements().size());
            DrawnPage tried = part.with(Arranging.drop(part, ids, dx, dy).document());
            DrawnPage done = whole.with(Arranging.drop(whole, ids, dx, dy).document());
            Set<String> changed = tried.scene().differences(part.scene());
            assertEquals(done.scene().differences(whole.scene()), changed);
            changed.forEach(id -> assertEquals(done.extent(id), tried.extent(id)));
        }
    }
}
