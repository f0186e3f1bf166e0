package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

class RemediesTest {

    private final Desk desk = Desk.closedLoop();

    private static Problem problem(Desk desk, String words) {
        return Validator.validate(desk.session.document()).stream()
                .filter(each -> each.message().contains(words))
                .findFirst()
                .orElseThrow();
    }

    /** The problem has just these remedies, and each that needs no more from the user removes it. */
    private static void assertRemedies(Desk desk, String words, String... labels) {
        Problem problem = problem(desk, words);
        List<Remedy> remedies = Remedies.of(problem, desk.session.document());
        assertEquals(List.of(labels), remedies.stream().map(Remedy::label).toList());
        for (Remedy remedy : remedies) {
            if (remedy instanceof Remedy.Change change) {
                assertFalse(
                        Validator.validate(change.edit().apply(desk.sheet()).document())
                                .contains(problem),
                        remedy.label());
            }
        }
    }

    private void put(Item item) {
        desk.session.apply(
                "Spoil", desk.session.document().withDiagram(desk.diagram().with(item)));
    }

    @Test
    void looseEndsOfABlock() {
        desk.type("F", 400, 400);
        assertRemedies(desk, "No wire enters block F", "Connect from…", "Add an input", "Delete it");
        assertRemedies(desk, "No wire leaves block F", "Connect to…", "Add an output", "Delete it");
    }

    @Test
    void twoWiresIntoOnePortAreAdded() {
        put(new Wire("extra", Port.of(desk.id("R")), Port.of(desk.id("H"))));
        assertRemedies(desk, "2 wires enter", "Add a summing junction");
        desk.run(((Remedy.Change) Remedies.of(problem(desk, "2 wires"), desk.session.document())
                        .get(0))
                .edit()
                .apply(desk.sheet()));
        desk.assertTransfer("G*(1-H)/(1+G*H)");
    }

    @Test
    void aWireAtNoPort() {
        put(new Wire("extra", Port.of(desk.id("R")), new Port(desk.id("H"), 3)));
        assertRemedies(desk, "does not have", "Delete it");
    }

    @Test
    void names() {
        put(desk.wireFrom("H").withName("Y"));
        assertRemedies(desk, "Two signals", "Give it a free name", "Rename…");
        put(desk.diagram().element(desk.id("R")).withName(""));
        assertRemedies(desk, "has no name", "Give it a free name", "Rename…");
    }

    @Test
    void gainsAndTheSampleTime() {
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), "G = 1/(s+"));
        assertRemedies(desk, "Block G", "Edit the gain…");
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), "G = 1/(z-1)"));
        assertRemedies(desk, "is in z", "Set the sample time…", "Edit the gain…");
        desk.session.apply("Spoil", desk.session.document().withSampleTime("-1"));
        assertRemedies(desk, "greater than 0", "Set the sample time…");
    }

    @Test
    void parameters() {
        desk.session.apply(
                "Spoil",
                desk.session
                        .document()
                        .withParameters(
                                List.of(new Parameter("K", "1"), new Parameter("K", "2"), new Parameter("s", "2"))));
        assertRemedies(desk, "declared twice", "Remove it");
        assertRemedies(desk, "cannot be the name", "Remove it");
    }

    @Test
    void nodes() {
        Desk graph = new Desk(Document.empty(Diagram.Kind.GRAPH));
        graph.type("a", 0, 0);
        graph.type("b", 200, 0);
        graph.type("input U", 0, 200);
        graph.connect(graph.at(0, 0), graph.at(200, 0));
        assertRemedies(graph, "No branch enters node a", "Use as input", "Connect from…");
        assertRemedies(graph, "No branch leaves node U", "Connect to…", "Delete it");
        graph.run(Retyping.retype(graph.sheet(), graph.id("b"), "U"));
        assertRemedies(graph, "Two nodes", "Give it a free name", "Rename…");
    }

    @Test
    void aGraphThatIsOneLoopIsOfferedItsOutermostNodes() {
        Desk graph = new Desk(Document.empty(Diagram.Kind.GRAPH));
        graph.type("b", 200, 0);
        graph.type("a", 0, 0);
        graph.connect(graph.at(0, 0), graph.at(200, 0));
        graph.connect(graph.at(200, 0), graph.at(0, 0));
        for (Problem problem : Remedies.omissions(graph.session.document())) {
            graph.run(((Remedy.Change)
                            Remedies.of(problem, graph.session.document()).get(0))
                    .edit()
                    .apply(graph.sheet()));
        }
        assertEquals(
                List.of(Node.Role.OUTPUT, Node.Role.INPUT),
                graph.diagram().elements(Node.class).stream().map(Node::role).toList());
        assertEquals(List.of(), Remedies.omissions(graph.session.document()));
    }
}
