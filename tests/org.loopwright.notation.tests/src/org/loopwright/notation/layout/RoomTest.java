package org.loopwright.notation.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;

class RoomTest {

    @Test
    void aLooseElementGivesWayAndTheRestStays() {
        List<Integer> xs = xs(Room.make(row("G", 0, 200, 210, 600), Set.of("b2")));
        assertEquals(List.of(0, 200, 600), List.of(xs.get(0), xs.get(1), xs.get(3)));
        assertTrue(xs.get(2) >= 280 && xs.get(2) < 400, xs.toString());
    }

    @Test
    void aBlockThatHasGrownPushesOnlyWhatIsInItsWay() {
        Diagram made = Room.make(row("G1*G2*G3*G4*G5*G6*G7*G8*G9", 0, 100, 200, 300), Set.of("b2"));
        List<Integer> xs = xs(made);
        double half = new Clearances(made).halfWidth("b2");
        assertEquals(List.of(0, 100), xs.subList(0, 2));
        assertTrue(xs.get(2) - half > 130 && xs.get(2) + half < xs.get(3), xs.toString());
    }

    @Test
    void aTightDrawingIsLeftAlone() {
        Diagram tight = row("G", 0, 50, 120, 170);
        assertEquals(tight, Room.make(tight, Set.of()));
    }

    private static Diagram row(String secondGain, int... xs) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        List<Element> row =
                List.of(builder.input("R"), builder.block("K", ""), builder.block("", secondGain), builder.output("Y"));
        for (int i = 0; i < xs.length; i++) {
            builder.put(row.get(i).at(new Point(xs[i], 0)));
            if (i > 0) {
                builder.wire(row.get(i - 1), row.get(i));
            }
        }
        return builder.build();
    }

    private static List<Integer> xs(Diagram diagram) {
        return diagram.elements().stream()
                .map(element -> element.position().orElseThrow().x())
                .toList();
    }
}
