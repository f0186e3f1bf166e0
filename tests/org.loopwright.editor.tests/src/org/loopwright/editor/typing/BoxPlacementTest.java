package org.loopwright.editor.typing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.loopwright.notation.drawing.Box;

class BoxPlacementTest {

    private static final Box AREA = new Box(0, 0, 800, 500);
    private static final Box OWN = new Box(370, 80, 60, 40);
    private static final List<Box> ROW = List.of(OWN.moved(-100, 0), OWN.moved(100, 0), OWN.moved(0, 90));

    @Test
    void withRoomTheBoxStandsOnItsItem() {
        Box wanted = new Box(300, 85, 200, 60);
        assertEquals(wanted, new BoxPlacement(Stream.of(), Stream.of(), OWN).place(wanted, AREA));
    }

    @Test
    void asItGrowsItCoversNoNeighbourAndStaysOnTheCanvas() {
        BoxPlacement placement = new BoxPlacement(ROW.stream(), Stream.of(), OWN);
        for (int height = 30; height < 240; height += 35) {
            Box place = placement.place(new Box(300 - height / 2, 85, 200 + height, height), AREA);
            assertTrue(AREA.encloses(place) && ROW.stream().noneMatch(place::intersects), place.toString());
        }
    }
}
