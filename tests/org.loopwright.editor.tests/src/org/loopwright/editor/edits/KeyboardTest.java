package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;

class KeyboardTest {

    private final Desk desk = Desk.closedLoop();

    @Test
    void tabReachesEveryItemOnceEitherWay() {
        List<Spot> spots = Navigation.items(desk.sheet());
        for (boolean forwards : List.of(true, false)) {
            Set<String> seen = new HashSet<>();
            Optional<Spot> present = Optional.empty();
            for (int i = 0; i < spots.size(); i++) {
                present = Navigation.following(spots, present, forwards).findFirst();
                assertTrue(seen.add(present.orElseThrow().id()));
            }
        }
    }

    @Test
    void arrowsGoAlongTheRowAndDownToTheFeedback() {
        List<Spot> spots = Navigation.items(desk.sheet());
        Point plant = new Point(400, 100);
        assertEquals(
                desk.wireFrom("G").id(),
                Navigation.towards(spots, plant, 1, 0).findFirst().orElseThrow().id());
        assertEquals(
                desk.id("H"),
                Navigation.towards(spots, plant, 0, 1).findFirst().orElseThrow().id());
        assertEquals(0, Navigation.towards(spots, plant, 0, -1).count());
    }

    @Test
    void anArrowMovesTheRunOfAWireThatLiesAcrossIt() {
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.id("H"))));
        String wire = desk.diagram().connections(Wire.class).stream()
                .filter(Wire::negative)
                .findFirst()
                .orElseThrow()
                .id();
        Point before = desk.sheet().middle(wire).at();
        desk.run(Reshaping.nudge(desk.sheet(), wire, 0, 10));
        assertEquals(before.translate(0, 10), desk.sheet().middle(wire).at());
        assertEquals(
                desk.session.document(),
                Reshaping.nudge(desk.sheet(), desk.wireFrom("R").id(), 10, 0).document());
    }

    @Test
    void theNextElementGoesWhereThereIsRoom() {
        Spot.Line wire = desk.sheet().middle(desk.wireFrom("G").id());
        Point place = Placing.roomBeside(desk.sheet(), wire, true);
        assertTrue(place.y() > 200 && place.x() < wire.at().x(), place.toString());
    }

    @Test
    void theEndsOfAGraphAreOfferedAsItsInputAndOutput() {
        Desk graph = new Desk(Document.empty(Diagram.Kind.GRAPH));
        IntStream.range(0, 4).forEach(i -> graph.type("x" + i, 120 * i, 100));
        graph.connect(graph.at(0, 100), graph.at(120, 100));
        graph.connect(graph.at(120, 100), graph.at(240, 100));
        Map<String, Node.Role> roles = NodeRoles.suggested(graph.diagram());
        assertEquals(Map.of(graph.id("x0"), Node.Role.INPUT, graph.id("x2"), Node.Role.OUTPUT), roles);
        graph.run(NodeRoles.assign(graph.sheet(), roles));
        assertEquals(Map.of(), NodeRoles.suggested(graph.diagram()));
    }
}
