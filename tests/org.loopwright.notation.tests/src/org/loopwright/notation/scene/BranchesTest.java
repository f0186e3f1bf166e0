package org.loopwright.notation.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Node;
import org.loopwright.notation.Flaws;
import org.loopwright.notation.Sketch;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.layout.Tidy;

class BranchesTest {

    private static final Diagram GRAPH = Tidy.tidy(Sketch.graph("R a x b y c Y; x p y; y h x; y q y"));
    private static final Scene SCENE = Scene.of(GRAPH, Look.EXPRESSIONS);
    private static final double LINE = SCENE.symbol("x").body().centre().y();

    @Test
    void parallelBranchesArchAboveAndFeedbackBelow() {
        assertEquals(LINE, SCENE.link("e1").middle().y());
        assertTrue(SCENE.link("e3").middle().y() < LINE - 20);
        assertTrue(SCENE.link("e4").middle().y() > LINE + 20);
    }

    @ParameterizedTest
    @CsvSource({"360, 240", "420, 240", "390, 260", "450, 260", "420, 280", "450, 300"})
    void aSlantingBranchDoesNotPushTheCurvesOfARowAcrossEachOther(int x, int y) throws IOException {
        Path file = Path.of(System.getProperty("loopwright.root"), "examples", "multi-loop-graph.loop");
        Diagram graph = LoopFiles.read(file)
                .document()
                .diagram()
                .with(new Node("x", "x1", Node.Role.MIXED).at(Positions.stored(new PagePoint(x, y))))
                .with(new Branch("slanting", "n2", "x", "1"));
        assertEquals(0, new Flaws(graph, Scene.of(graph, Look.EXPRESSIONS)).crossings());
    }

    @Test
    void aSelfLoopLeavesItsNodeAndComesBack() {
        List<PagePoint> loop = SCENE.link("e5").route();
        assertEquals(SCENE.symbol("y").body().centre(), loop.get(0));
        assertEquals(loop.get(0), loop.get(loop.size() - 1));
        assertTrue(SCENE.link("e5").middle().distance(loop.get(0)) > 30);
    }

    @ParameterizedTest
    @CsvSource({"e1, -70", "e1, 70", "e4, 90", "e4, -90", "e5, -80", "e5, 80", "e3, 0"})
    void aBentBranchPassesThroughThePointer(String id, int down) {
        PagePoint pointer = new PagePoint(SCENE.link(id).middle().x(), LINE + down);
        Diagram bent = GRAPH.with(Adjustments.bendThrough((Branch) GRAPH.connection(id), SCENE.link(id), pointer));
        assertEquals(pointer, Scene.of(bent, Look.EXPRESSIONS).link(id).middle());
    }
}
