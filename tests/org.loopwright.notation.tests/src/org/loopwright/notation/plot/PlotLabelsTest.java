package org.loopwright.notation.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;

class PlotLabelsTest {

    private final PlotLabels annotations = new PlotLabels(new Box(0, 0, 200, 200));

    @Test
    void aLabelWithRoomHidesNothing() {
        annotations.occupy(List.of(new PagePoint(0, 100), new PagePoint(200, 100)));
        annotations.add("focus", new PagePoint(100, 100));
        assertEquals(
                List.of(Mark.Label.class),
                annotations.place().stream().map(Mark::getClass).toList());
    }

    @Test
    void aLabelAmongCurvesStandsOnPaper() {
        for (int y = 0; y < 200; y += 4) {
            annotations.occupy(List.of(new PagePoint(0, y), new PagePoint(200, y)));
        }
        annotations.add("focus", new PagePoint(100, 100));
        List<Mark> marks = annotations.place();
        Mark.Fill paper = (Mark.Fill) marks.get(0);
        assertEquals(Ink.PAPER, paper.ink());
        assertEquals(
                0,
                paper.bounds()
                        .centre()
                        .distance(marks.get(marks.size() - 1).bounds().centre()),
                1e-3);
    }
}
