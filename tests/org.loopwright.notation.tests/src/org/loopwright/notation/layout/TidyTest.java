package org.loopwright.notation.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.notation.Flaws;
import org.loopwright.notation.RandomDiagrams;
import org.loopwright.notation.Sketch;
import org.loopwright.notation.Textbook;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;

class TidyTest {

    @ParameterizedTest
    @EnumSource
    void textbookDiagramsHaveNoFlawAndNoNeedlessCrossing(Textbook example) {
        for (Look look : List.of(Look.EXPRESSIONS, Look.NAMES)) {
            assertTrue(flawless(Tidy.tidy(example.diagram), look).crossings() <= example.crossings);
        }
    }

    @Test
    void randomDiagramsHaveNoFlaw() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            flawless(Tidy.tidy(RandomDiagrams.blocks(random, 2 + seed % 4, 1 + seed % 6)), Look.EXPRESSIONS);
            flawless(Tidy.tidy(RandomDiagrams.graph(random, 2 + seed % 5, 1 + seed % 6)), Look.EXPRESSIONS);
        }
    }

    @Test
    void theForwardPathIsALineWithFeedbackBelowAndTheRestAbove() {
        Diagram tidy = Tidy.tidy(Sketch.blocks("D j3; t2 H -j1; R t1 j1 C j2 G1 j3 G2 t2 Y; t1 F j2"));
        List<Point> line = Stream.of("R t1 j1 C j2 G1 j3 G2 t2 Y".split(" "))
                .map(id -> at(tidy, id))
                .toList();
        for (int i = 1; i < line.size(); i++) {
            assertEquals(line.get(0).y(), line.get(i).y());
            assertTrue(line.get(i - 1).x() < line.get(i).x());
        }
        assertTrue(at(tidy, "H").y() > line.get(0).y());
        assertTrue(at(tidy, "F").y() < line.get(0).y());
        assertTrue(at(tidy, "D").y() < line.get(0).y());
        assertEquals(at(tidy, "j3").x(), at(tidy, "D").x());
        assertEquals(
                List.of("H"),
                tidy.elements(Block.class).stream()
                        .filter(Block::flipped)
                        .map(Block::id)
                        .toList());
    }

    @Test
    void theOuterLoopStaysBelowHoweverDeepItIs() {
        Diagram tidy = Tidy.tidy(Textbook.ONE_TAKE_OFF.diagram);
        assertTrue(Scene.of(tidy, Look.NAMES).link("t>j1").middle().y()
                > at(tidy, "H2").y());
    }

    @Test
    void aLongLadderAlternatesItsLoopsAndCrossesNothing() {
        String line = IntStream.range(0, 30)
                .mapToObj(i -> "j" + i + " G" + i + " t" + i)
                .collect(Collectors.joining(" "));
        String loops = IntStream.range(0, 29)
                .mapToObj(i -> "t" + (i + 1) + " H" + i + " -j" + i)
                .collect(Collectors.joining(";"));
        assertEquals(
                0,
                flawless(Tidy.tidy(Sketch.blocks("R " + line + " Y;" + loops)), Look.NAMES)
                        .crossings());
    }

    @ParameterizedTest
    @EnumSource
    void centresLieOnTheGridAndASecondTidyChangesNothing(Textbook example) {
        Diagram tidy = Tidy.tidy(example.diagram);
        for (Element element : tidy.elements()) {
            Point centre = element.position().orElseThrow();
            assertEquals(new Point(0, 0), new Point(centre.x() % 10, centre.y() % 10));
        }
        assertEquals(tidy, Tidy.tidy(tidy));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "G",
                "R; Y; j; t",
                "G H G",
                "G G",
                "j G t j",
                "R1 j Y; R2 j; R3 j; R4 j; R5 j; R6 j; R7 j; R8 j; R9 j",
                "R G Y1; G Y2; G H Y3"
            })
    void unfinishedAndOddDiagramsAreLaidOutToo(String sketch) {
        flawless(Tidy.tidy(Sketch.blocks(sketch).with(new Note("note", "A note"))), Look.EXPRESSIONS);
    }

    @Test
    void aShortNoteStaysByItsElementAndALongOneGoesToTheTop() {
        Diagram tidy = Tidy.tidy(Sketch.blocks("R@0,500 j@300,500 G@900,700 t@1200,500 Y@1500,500; t H@700,900 -j")
                .with(new Note("plant", "The plant").at(new Point(900, 650)))
                .with(new Note("sensor", "The sensor").at(new Point(700, 950)))
                .with(new Note("about", "This note is too long to be the label of a block.").at(new Point(300, 550))));

        assertEquals(at(tidy, "G").translate(0, -50), at(tidy, "plant"));
        assertEquals(at(tidy, "H").translate(0, 50), at(tidy, "sensor"));
        assertTrue(at(tidy, "about").y() < at(tidy, "plant").y());
        flawless(tidy, Look.EXPRESSIONS);
        assertEquals(tidy, Tidy.tidy(tidy));
    }

    @Test
    void anEmptyDiagramStaysEmpty() {
        Document empty = Document.empty(Diagram.Kind.BLOCKS);
        assertEquals(empty, Tidy.tidy(empty));
    }

    @Test
    void layeredLayoutKeepsSymbolsApartAndFeedbackFacingLeft() {
        Diagram diagram = Textbook.BRIDGE.diagram;
        Tracks tracks = new Tracks(diagram);
        Clearances spacing = new Clearances(diagram);
        Diagram layered = LayeredLayout.arrange(diagram, tracks, spacing).applyTo(diagram, tracks, spacing);
        flawless(layered, Look.EXPRESSIONS);
        assertTrue(at(layered, "R").x() < at(layered, "G1").x()
                && at(layered, "G1").x() < at(layered, "Y").x());
        assertEquals(
                1, layered.elements(Block.class).stream().filter(Block::flipped).count());
    }

    @Test
    void completingPlacesOnlyWhatHasNoPositionOnEveryPage() {
        Diagram outer =
                Sketch.blocks("R@0,0 G@100,0 H Y@300,0").with(new Subsystem("s", "Inner", Sketch.blocks("R1 K Y1")));
        Document done = Tidy.complete(new Document(outer));
        assertTrue(done.diagrams().stream().allMatch(Diagram::isLaidOut));
        assertEquals(new Point(100, 0), at(done.diagram(), "G"));
        assertEquals(new Point(200, 0), at(done.diagram(), "H"));
        flawless(done.diagram(), Look.NAMES);
    }

    private static Point at(Diagram diagram, String id) {
        return diagram.element(id).position().orElseThrow();
    }

    private static Flaws flawless(Diagram diagram, Look look) {
        Flaws flaws = new Flaws(diagram, Scene.of(diagram, look));
        assertEquals(List.of(), flaws.inLabels(), diagram::toString);
        if (diagram.kind() == Diagram.Kind.BLOCKS) {
            assertEquals(List.of(), flaws.inWires(), diagram::toString);
        }
        return flaws;
    }
}
