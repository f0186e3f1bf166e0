package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/** A session with a diagram to work on, and the spots that a user would aim at. */
final class Desk {
    final EditorSession session;

    Desk(Document document) {
        session = new EditorSession(document, Optional.empty(), false);
    }

    /** R, the block G, and Y in one row. */
    static Desk openLoop() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block plant = builder.put(builder.block("G", "").at(new Point(400, 100)));
        builder.wire(builder.put(builder.input("R").at(new Point(50, 100))), plant);
        builder.wire(plant, builder.put(builder.output("Y").at(new Point(750, 100))));
        return new Desk(new Document(builder.build()));
    }

    /** R at x = 20, blocks that are symbols at 300, 600 and so on, and Y, in the row y = 100. */
    static Desk row(String... names) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Element last = builder.put(builder.input("R").at(new Point(20, 100)));
        for (int i = 0; i < names.length; i++) {
            Block block = builder.put(builder.block(names[i], "").at(new Point(300 * (i + 1), 100)));
            builder.wire(last, block);
            last = block;
        }
        builder.wire(last, builder.put(builder.output("Y").at(new Point(300 * names.length + 200, 100))));
        return new Desk(new Document(builder.build()));
    }

    /** The open loop with Y fed back through the block H. */
    static Desk closedLoop() {
        Desk desk = openLoop();
        ElementTemplate sensor = new Suggestions.Filled(Preset.BLOCK, "H");
        desk.run(Placing.extend(desk.sheet(), desk.at(600, 100), true, sensor, new Point(400, 200))
                .orElseThrow());
        desk.connect(desk.output("H"), desk.at(200, 100));
        return desk;
    }

    DrawnPage sheet() {
        return session.sheet();
    }

    Diagram diagram() {
        return sheet().diagram();
    }

    void run(Edit edit) {
        session.execute(edit);
    }

    void connect(Spot from, Spot to) {
        run(Connecting.connect(sheet(), from, to).orElseThrow());
    }

    void type(String text, int x, int y) {
        run(Placing.place(
                sheet(),
                Suggestions.of(text, diagram().kind(), Suggestions.Need.NOTHING).get(0),
                new Point(x, y)));
    }

    Spot at(int x, int y) {
        return new Picker(sheet()).press(new Point(x, y), session.selection());
    }

    Spot output(String name) {
        Point port = sheet().port(Port.of(id(name)), true);
        return at(port.x(), port.y());
    }

    String id(String name) {
        return diagram().elements().stream()
                .filter(element -> element.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }

    <T extends Element> T only(Class<T> type) {
        assertEquals(1, diagram().elements(type).size(), type.getSimpleName());
        return diagram().elements(type).get(0);
    }

    Wire wireFrom(String name) {
        return (Wire) diagram().outgoing(id(name)).get(0);
    }

    void assertTransfer(String expected) {
        assertEquals(RationalFunction.parse(expected), transfer(session.document(), "R", "Y"));
    }

    static RationalFunction transfer(Document document, String from, String to) {
        FlowGraph graph = FlowGraph.of(document, Expansion.EXPRESSIONS);
        return Solver.standard().transfer(graph, graph.signal(from), graph.signal(to));
    }
}
