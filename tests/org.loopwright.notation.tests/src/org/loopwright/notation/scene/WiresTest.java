package org.loopwright.notation.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.Flaws;
import org.loopwright.notation.RandomDiagrams;
import org.loopwright.notation.Sketch;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.layout.Tidy;

class WiresTest {

    private static final Diagram LOOP = Sketch.blocks("R@0,0 j@70,0 G@170,0 t@260,0 Y@330,0; t -j");

    @Test
    void unityFeedbackRunsBelowWithTwoCorners() {
        assertEquals(
                List.of(new PagePoint(260, 3), new PagePoint(260, 50), new PagePoint(70, 50), new PagePoint(70, 12)),
                route(LOOP, "t>j"));
    }

    @Test
    void eachSignStandsBesideItsOwnArrow() {
        Diagram diagram = Sketch.blocks("R@0,0 j@100,0 Y@200,0; D@100,-100 j; N@100,100 -j");
        Scene scene = Scene.of(diagram, Look.NAMES);
        for (String id : List.of("R>j", "D>j", "N>j")) {
            PagePoint sign = scene.link(id).sign().orElseThrow().centre();
            for (DrawnConnection other : scene.links()) {
                PagePoint end = other.route().get(other.id().equals("j>Y") ? 0 : 1);
                assertTrue(sign.distance(scene.link(id).route().get(1)) <= sign.distance(end));
            }
        }
        assertEquals(
                scene.link("R>j").drawing().marks().size() - 1,
                scene.link("N>j").drawing().marks().size());
        assertEquals(Optional.empty(), scene.link("j>Y").sign());
    }

    @Test
    void wiresStaySoundWhereverElementsAreDragged() {
        for (int seed = 0; seed < 48; seed++) {
            Random random = new Random(seed);
            Diagram diagram = Tidy.tidy(RandomDiagrams.blocks(random, 2 + seed % 4, 1 + seed % 6));
            for (int move = 0; move < 3; move++) {
                diagram = dragged(diagram, random);
            }
            assertEquals(List.of(), new Flaws(diagram, Scene.of(diagram, Look.EXPRESSIONS)).inWires(), "seed " + seed);
        }
    }

    @Test
    void aDraggedSegmentStaysWhenTheEndsMove() {
        Diagram shaped = moveSegment(LOOP, "t>j", 1, new PagePoint(150, 120));
        Diagram moved = shaped.with(shaped.element("t").at(Positions.stored(new PagePoint(290, 0))));
        assertEquals(
                List.of(new PagePoint(290, 3), new PagePoint(290, 120), new PagePoint(70, 120), new PagePoint(70, 12)),
                route(moved, "t>j"));
    }

    @Test
    void anAdjustedWireGoesRoundABlockThatIsDroppedOnIt() {
        Diagram shaped = moveSegment(LOOP, "t>j", 1, new PagePoint(150, 120))
                .with(Sketch.blocks("K@170,120").element("K"));
        assertEquals(List.of(), new Flaws(shaped, Scene.of(shaped, Look.NAMES)).inWires());
        assertTrue(route(shaped, "t>j").stream().anyMatch(corner -> corner.y() >= 120));
    }

    @Test
    void draggingAStraightWireGivesItTwoSteps() {
        Diagram shaped = moveSegment(Sketch.blocks("G@0,0 H@200,0"), "G>H", 0, new PagePoint(100, -60));
        assertEquals(
                List.of(
                        new PagePoint(30, 0),
                        new PagePoint(50, 0),
                        new PagePoint(50, -60),
                        new PagePoint(150, -60),
                        new PagePoint(150, 0),
                        new PagePoint(170, 0)),
                route(shaped, "G>H"));
    }

    @Test
    void wiresThatShareATrunkPartAtADot() {
        Diagram diagram = Sketch.blocks("G@0,0 H@200,0; G K@200,100");
        DrawnConnection lower = Scene.of(diagram, Look.NAMES).link("G>K");
        assertTrue(lower.drawing().marks().stream()
                .anyMatch(mark -> mark instanceof Mark.Fill
                        && mark.bounds().centre().distance(lower.route().get(1)) < 0.01));
    }

    @Test
    void aDragInALargeDiagramTouchesOnlyTheWiresNearby() {
        Diagram diagram = Tidy.tidy(RandomDiagrams.blocks(new Random(1), 40, 10));
        Scene before = Scene.of(diagram, Look.EXPRESSIONS);
        Element block = diagram.element("G20");
        Diagram moved = diagram.with(block.at(block.position().orElseThrow().translate(0, 10)));
        Scene after = before.next(moved, Look.EXPRESSIONS);
        Box nearby = before.symbol("G20").extent().grown(50);
        for (DrawnConnection link : before.links()) {
            assertTrue(link.bounds().intersects(nearby) || link.equals(after.link(link.id())), link.id());
        }
        assertNotEquals(before.link("j20>G20"), after.link("j20>G20"));
        assertEquals(List.of(), new Flaws(moved, after).inWires());
    }

    @Test
    void inALargeDiagramAWireStraightensOnceTheBlockInItsWayHasGone() {
        Diagram diagram = Tidy.tidy(RandomDiagrams.blocks(new Random(1), 40, 0))
                .with(Sketch.blocks("A@0,900").element("A"))
                .with(Sketch.blocks("B@400,900").element("B"))
                .with(new Wire("far", Port.of("A"), Port.of("B")));
        Scene blocked = Scene.of(diagram.with(Sketch.blocks("K@200,900").element("K")), Look.NAMES);
        assertEquals(6, blocked.link("far").route().size());
        assertEquals(2, blocked.next(diagram, Look.NAMES).link("far").route().size());
    }

    @Test
    void aLargeSceneThatFollowsEditsStaysAsSoundAsAFreshOne() {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            Diagram diagram = Tidy.tidy(RandomDiagrams.blocks(random, 30, 8));
            Scene scene = Scene.of(diagram, Look.EXPRESSIONS);
            for (int step = 0; step < 30; step++) {
                diagram = step % 3 == 0 ? edited(diagram, random) : dragged(diagram, random);
                Look look = Look.EXPRESSIONS.withHighlighted(List.of("G" + step / 2));
                scene = scene.next(diagram, look);
                Scene fresh = Scene.of(diagram, look);
                for (Symbol symbol : fresh.symbols()) {
                    assertEquals(symbol.body(), scene.symbol(symbol.id()).body());
                    if (symbol.id().startsWith("G")) {
                        assertEquals(symbol, scene.symbol(symbol.id()), "seed " + seed + ", step " + step);
                    }
                }
                for (DrawnConnection link : fresh.links()) {
                    DrawnConnection followed = scene.link(link.id());
                    assertEquals(link.label().isPresent(), followed.label().isPresent());
                    if (link.route().equals(followed.route())
                            && link.route().size() == 2
                            && link.label().isEmpty()) {
                        assertEquals(link, followed, "seed " + seed + ", step " + step);
                    }
                }
            }
            assertEquals(List.of(), new Flaws(diagram, scene).inWires(), "seed " + seed);
        }
    }

    @Test
    void aSmallSceneDoesNotDependOnTheOneBefore() {
        Random random = new Random(2);
        Diagram diagram = Tidy.tidy(RandomDiagrams.blocks(random, 4, 4));
        Scene scene = Scene.of(diagram, Look.EXPRESSIONS);
        for (int move = 0; move < 20; move++) {
            diagram = dragged(diagram, random);
            Look look = Look.EXPRESSIONS
                    .withExpressions(move % 3 > 0)
                    .withHighlighted(List.of("G" + move % 4, "G1>t1").subList(0, move % 3));
            scene = scene.next(diagram, look);
            assertEquals(Scene.of(diagram, look).drawing(), scene.drawing());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"G@0,0 H@0,0", "j@5,5 t@5,5 j", "G@0,0 H@60,0", "R@-2000000000,0 G@2000000000,2000000000 Y@0,0"})
    void absurdPositionsStillGiveAScene(String sketch) {
        Diagram diagram = Sketch.blocks(sketch);
        assertEquals(
                diagram.connections().size(),
                Scene.of(diagram, Look.NAMES).links().size());
    }

    private static Diagram moveSegment(Diagram diagram, String id, int segment, PagePoint pointer) {
        DrawnConnection link = Scene.of(diagram, Look.NAMES).link(id);
        return diagram.with(Adjustments.moveSegment((Wire) diagram.connection(id), link, segment, pointer));
    }

    private static List<PagePoint> route(Diagram diagram, String id) {
        return Scene.of(diagram, Look.NAMES).link(id).route();
    }

    /** Removes a random wire, or changes its sign or its name. */
    private static Diagram edited(Diagram diagram, Random random) {
        Wire wire = (Wire)
                diagram.connections().get(random.nextInt(diagram.connections().size()));
        DiagramBuilder builder = diagram.toBuilder();
        switch (random.nextInt(3)) {
            case 0 -> builder.remove(wire.id());
            case 1 -> builder.put(wire.withNegative(!wire.negative()));
            default -> builder.put(wire.withName(wire.name().isEmpty() ? "u" : ""));
        }
        return builder.build();
    }

    /** Moves a random element, unless it would land on another. */
    private static Diagram dragged(Diagram diagram, Random random) {
        Element element =
                diagram.elements().get(random.nextInt(diagram.elements().size()));
        Element moved = element.at(
                element.position().orElseThrow().translate(10 * random.nextInt(-15, 16), 10 * random.nextInt(-15, 16)));
        Symbols symbols = new Symbols(diagram, Look.EXPRESSIONS);
        Box room = symbols.of(moved).extent().grown(25);
        boolean free = diagram.elements().stream()
                .noneMatch(
                        other -> other != element && symbols.of(other).extent().intersects(room));
        return free ? diagram.with(moved) : diagram;
    }
}
