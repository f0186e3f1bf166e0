package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Positions;
import org.loopwright.reduction.convert.Conversions;

/** Any run of gestures undoes, one step each, through the same files to the first, and redoes to the last. */
class RandomEditsTest {
    private static final int GESTURES = 40;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void undoGivesBackTheIdenticalFile(int seed) {
        Random random = new Random(seed);
        Document loop = Desk.closedLoop().session.document();
        Desk desk = new Desk(seed % 4 == 0 ? Conversions.toGraph(loop) : loop);
        List<String> files = new ArrayList<>(List.of(file(desk)));
        while (files.size() <= GESTURES) {
            gesture(desk, random)
                    .filter(edit -> desk.session.command(edit).canExecute())
                    .ifPresent(edit -> {
                        desk.run(edit);
                        assertEquals(edit.document(), desk.session.document());
                        assertEquals(
                                edit.document(),
                                LoopFiles.read(LoopFiles.toBytes(edit.document()), "saved")
                                        .document());
                        assertNoPortHasTwoWires(desk.diagram());
                        files.add(file(desk));
                    });
        }
        for (int step = GESTURES - 1; step >= 0; step--) {
            desk.session.stack().undo();
            assertEquals(files.get(step), file(desk));
        }
        assertFalse(desk.session.stack().canUndo());
        while (desk.session.stack().canRedo()) {
            desk.session.stack().redo();
        }
        assertEquals(files.get(GESTURES), file(desk));
    }

    private static String file(Desk desk) {
        return new String(LoopFiles.toBytes(desk.session.document()), StandardCharsets.UTF_8);
    }

    private static void assertNoPortHasTwoWires(Diagram diagram) {
        Set<Port> sources = new HashSet<>();
        Set<Port> targets = new HashSet<>();
        for (Wire wire : diagram.connections(Wire.class)) {
            assertTrue(
                    sources.add(wire.source()) || diagram.element(wire.source().element()) instanceof TakeOff,
                    wire::toString);
            assertTrue(
                    targets.add(wire.target()) || diagram.element(wire.target().element()) instanceof Junction,
                    wire::toString);
        }
    }

    private static Optional<Edit> gesture(Desk desk, Random random) {
        if (random.nextInt(8) == 0) {
            desk.session.showPage(desk.diagram().elements(Subsystem.class).stream()
                    .findFirst()
                    .map(Item::id)
                    .orElse(""));
        }
        DrawnPage sheet = desk.sheet();
        List<ElementTemplate> presets = Preset.of(sheet.diagram().kind());
        ElementTemplate preset = presets.get(random.nextInt(presets.size()));
        Point point = somewhere(sheet, random);
        Spot spot = desk.at(point.x(), point.y());
        Spot landing = new Picker(sheet).drop(somewhere(sheet, random), "");
        List<String> ids =
                Stream.of(spot.id(), landing.id()).filter(sheet::has).distinct().toList();
        boolean starts = spot instanceof Spot.Pin || spot instanceof Spot.Line && !sheet.isGraph();
        boolean forwards = !(spot instanceof Spot.Pin pin) || pin.output();
        int dx = 10 * random.nextInt(-12, 13);
        int dy = 10 * random.nextInt(-12, 13);
        return switch (random.nextInt(14)) {
            case 0 -> Optional.of(Placing.place(sheet, preset, PageGrid.snap(point)));
            case 1, 2 ->
                !starts
                        ? Optional.empty()
                        : forwards
                                ? Connecting.connect(sheet, spot, landing)
                                : Connecting.connect(sheet, landing, spot);
            case 3 ->
                starts
                        ? Placing.extend(
                                sheet,
                                spot,
                                forwards,
                                sheet.isGraph() ? Preset.NODE : Preset.LAG,
                                PageGrid.snap(point.translate(dx, dy)))
                        : Optional.empty();
            case 4 ->
                sheet.connections(ids).stream()
                        .findFirst()
                        .flatMap(c -> Connecting.reconnect(sheet, new Spot.End(c.id(), dx > 0, point), landing));
            case 5 -> Optional.of(Arranging.drop(sheet, ids, dx, dy));
            case 6 -> Optional.of(Deleting.delete(sheet, ids));
            case 7 -> Optional.of(Arranging.flip(sheet, ids));
            case 8 ->
                ids.stream().findFirst().map(id -> Retyping.retype(sheet, id, dx > 0 ? "1/(s+" + dy : "A" + dx * dx));
            case 9 -> Optional.of(Fragments.paste(sheet, Fragments.copy(sheet, ids), dx, dy, "Paste"));
            case 10 ->
                Grouping.groupable(sheet, ids).isEmpty() || sheet.isGraph()
                        ? Optional.empty()
                        : Optional.of(Grouping.group(sheet, ids));
            case 11 ->
                sheet.items(ids, Subsystem.class).stream()
                        .findFirst()
                        .map(subsystem -> Grouping.ungroup(sheet, subsystem));
            case 12 ->
                spot instanceof Spot.Line line
                        ? Optional.of(Reshaping.drag(sheet, line, point.translate(dx, dy)))
                        : Optional.empty();
            default -> dx > 60 ? Optional.of(new Edit("Tidy", Tidy.tidy(sheet.document()), ids)) : Optional.empty();
        };
    }

    /** A point on or beside an element, a port or a connection. */
    private static Point somewhere(DrawnPage sheet, Random random) {
        List<Point> points = new ArrayList<>(List.of(new Point(random.nextInt(900), random.nextInt(500))));
        for (Element element : sheet.diagram().elements()) {
            points.add(PageGrid.centre(element));
            points.add(PageGrid.centre(element).translate(0, 14));
            new Picker(sheet).pins(element).forEach(pin -> points.add(pin.at()));
        }
        sheet.scene().links().forEach(link -> points.add(Positions.stored(link.middle())));
        return points.get(random.nextInt(points.size()));
    }
}
