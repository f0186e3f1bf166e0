package org.loopwright.editor.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.AnalysisPoints.Place;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.NodeRoles;
import org.loopwright.editor.edits.Signals;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.editor.tools.SignalTool;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;

/**
 * Chooses, on the drawing, the signals between which the views analyse and where they open and break the loop. Each
 * choice is ticked in the menu of its place, and choosing it again there takes it back.
 */
final class SignalActions {

    private SignalActions() {}

    static List<EditorAction> all() {
        return List.of(
                measuring("measureFrom", Signals::placeToFeed, AnalysisPoints::from, AnalysisPoints::withFrom),
                measuring("measureTo", Signals::placeToObserve, AnalysisPoints::to, AnalysisPoints::withTo),
                onConnection(
                        "openLoop", (e, id) -> e.session().points().opened().contains(id), SignalActions::toggleOpened),
                onConnection("breakLoop", SignalActions::isBroken, (e, id) -> breakAt(e, isBroken(e, id) ? "" : id)),
                EditorAction.of(
                        "defaultBreak", e -> !e.sheet().document().loopBreak().isEmpty(), e -> breakAt(e, "")),
                EditorAction.of(
                        "resetPoints",
                        e -> !e.session().points().equals(AnalysisPoints.NONE),
                        e -> e.session().choosePoints(AnalysisPoints.NONE)),
                EditorAction.of("pickSignals", Editing::hasElements, SignalActions::pickInput),
                role("useAsInput", Node.Role.INPUT),
                role("useAsOutput", Node.Role.OUTPUT),
                role("useAsInner", Node.Role.MIXED));
    }

    private static EditorAction measuring(
            String name,
            BiFunction<DrawnPage, Item, Optional<Place>> placeAt,
            Function<AnalysisPoints, Place> chosen,
            BiFunction<AnalysisPoints, Place, AnalysisPoints> choose) {
        Function<Editing, Optional<Place>> place =
                e -> e.single(Item.class).flatMap(item -> placeAt.apply(e.sheet(), item));
        Predicate<Editing> isChosen =
                e -> place.apply(e).equals(Optional.of(chosen.apply(e.session().points())));
        return EditorAction.of(name, e -> isOriginal(e) && place.apply(e).isPresent(), e -> {
                    Place wanted =
                            isChosen.test(e) ? Place.DEFAULT : place.apply(e).orElseThrow();
                    e.session().choosePoints(choose.apply(e.session().points(), wanted));
                })
                .tickedIf(isChosen);
    }

    private static EditorAction onConnection(
            String name, BiPredicate<Editing, String> isOn, BiConsumer<Editing, String> toggle) {
        return EditorAction.of(
                        name,
                        e -> isOriginal(e) && e.single(Connection.class).isPresent(),
                        e -> toggle.accept(e, e.selection().get(0)))
                .tickedIf(e -> e.single(Connection.class)
                        .filter(c -> isOn.test(e, c.id()))
                        .isPresent());
    }

    /** The analyses read the original, which may not have the wires of a step. */
    private static boolean isOriginal(Editing editing) {
        return editing.session().step() == 0;
    }

    private static void toggleOpened(Editing editing, String id) {
        editing.session().choosePoints(editing.session().points().toggleOpened(id));
    }

    private static boolean isBroken(Editing editing, String id) {
        return id.equals(editing.sheet().document().loopBreak());
    }

    private static void breakAt(Editing editing, String id) {
        editing.session()
                .apply(
                        id.isEmpty() ? "Reset Loop Break" : "Break Loop",
                        editing.sheet().document().withLoopBreak(id));
    }

    private static EditorAction role(String name, Node.Role role) {
        return EditorAction.of(
                name,
                e -> e.single(Node.class)
                        .filter(node -> role != Node.Role.MIXED || node.role() != role)
                        .isPresent(),
                e -> use(e.session(), e.selection().get(0), role));
    }

    /** Gives a node its role, and has the analyses measure from or to it. */
    private static void use(EditorSession session, String nodeId, Node.Role role) {
        session.execute(NodeRoles.assign(session.sheet(), Map.of(nodeId, role)));
        Place place = Place.named(session.sheet().diagram().element(nodeId).name());
        AnalysisPoints points = session.points();
        session.choosePoints(
                switch (role) {
                    case INPUT -> points.withFrom(place);
                    case OUTPUT -> points.withTo(place);
                    case MIXED -> points;
                });
    }

    private static void pickInput(Editing editing) {
        EditorSession session = editing.session();
        session.showStep(0);
        pick(editing, "Click the input, or the wire to measure from.", item -> {
            Optional<Place> place = Signals.placeToFeed(editing.sheet(), item);
            if (place.isPresent()) {
                session.choosePoints(session.points().withFrom(place.get()));
            } else if (item instanceof Node) {
                use(session, item.id(), Node.Role.INPUT);
            } else {
                return;
            }
            pickOutput(editing);
        });
    }

    private static void pickOutput(Editing editing) {
        pick(
                editing,
                "Now click the signal to measure to.",
                item -> Signals.placeToObserve(editing.sheet(), item).ifPresent(place -> {
                    editing.viewer().getEditDomain().loadDefaultTool();
                    editing.session().choosePoints(editing.session().points().withTo(place));
                }));
    }

    private static void pick(Editing editing, String prompt, Consumer<Item> picked) {
        editing.viewer()
                .getEditDomain()
                .setActiveTool(new SignalTool(editing.viewer(), picked, editing.notices()::clear));
        editing.editor().getSite().getPage().activate(editing.editor());
        editing.notices().show(prompt + " Escape cancels.");
    }
}
