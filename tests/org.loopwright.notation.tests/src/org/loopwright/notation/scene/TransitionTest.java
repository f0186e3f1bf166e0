package org.loopwright.notation.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Mark;

class TransitionTest {

    @Test
    void whatIsUntouchedStaysStillAndTheRestGlides() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block still = builder.put(builder.block("A", "").at(new Point(100, 100)));
        Block gone = builder.put(builder.block("B", "").at(new Point(300, 100)));
        Block kept = builder.put(builder.block("C", "").at(new Point(500, 100)));
        builder.wire(still, gone);
        builder.wire(gone, kept);
        Scene before = Scene.of(builder.build(), Look.NAMES);
        builder.remove(gone.id());
        builder.wire(still, builder.put(kept.withName("B*C").at(new Point(400, 100))));
        Scene after = Scene.of(builder.build(), Look.NAMES);
        Transition transition = new Transition(before, after);

        for (double time = 0; time < 1; time += 0.1) {
            assertTrue(transition
                    .at(time)
                    .marks()
                    .containsAll(before.symbol(still.id()).drawing().marks()));
        }
        List<Mark> halfway = transition.at(0.5).marks();
        assertTrue(halfway.containsAll(
                before.symbol(gone.id()).drawing().moved(50, 0).marks()));
        assertTrue(halfway.containsAll(
                after.symbol(kept.id()).drawing().moved(50, 0).marks()));
        assertEquals(after.drawing(), transition.at(1));
    }
}
