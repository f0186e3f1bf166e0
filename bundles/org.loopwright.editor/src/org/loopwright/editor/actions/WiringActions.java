package org.loopwright.editor.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Navigation;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Placing;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.edits.TakeOffDrop;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.editor.tools.AimTool;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** What dragging does to wires and branches, as commands that start from the selection and need no pointer. */
final class WiringActions {

    private WiringActions() {}

    static List<EditorAction> all() {
        return List.of(
                fromSelection("connectTo", true, WiringActions::connect),
                fromSelection("connectFrom", false, WiringActions::connect),
                fromSelection("addAfter", true, WiringActions::extend),
                fromSelection("addBefore", false, WiringActions::extend),
                EditorAction.of("reconnectEnd", e -> e.single(Connection.class).isPresent(), e -> reconnect(e, false)),
                EditorAction.of(
                        "reconnectStart", e -> e.single(Connection.class).isPresent(), e -> reconnect(e, true)),
                EditorAction.of("moveToWire", WiringActions::canMoveToWire, WiringActions::moveToWire));
    }

    /** Goes on from a port or a wire, with the signal if {@code forwards}. */
    private interface Continuation {
        void from(Editing editing, Spot start, boolean forwards);
    }

    private static EditorAction fromSelection(String name, boolean forwards, Continuation continuation) {
        return EditorAction.of(name, e -> !starts(e, forwards).isEmpty(), e -> chooseStart(e, forwards, continuation));
    }

    private static List<Spot> starts(Editing editing, boolean forwards) {
        DrawnPage sheet = editing.sheet();
        if (editing.single(Wire.class).isPresent()) {
            return List.of(sheet.middle(editing.selection().get(0)));
        }
        return editing.single(Element.class).stream()
                .flatMap(element -> new Picker(sheet)
                        .pins(element).stream()
                                .filter(pin -> pin.output() == forwards)
                                .<Spot>map(pin -> element instanceof Node
                                        ? new Spot.Pin(pin.port(), forwards, PageGrid.centre(element))
                                        : pin))
                .toList();
    }

    private static void chooseStart(Editing editing, boolean forwards, Continuation continuation) {
        List<Spot> starts = starts(editing, forwards);
        if (starts.size() == 1) {
            continuation.from(editing, starts.get(0), forwards);
        } else if (!starts.isEmpty()) {
            EditCommand nothing =
                    editing.session().command(new Edit("", editing.sheet().document(), editing.selection()));
            aim(
                    editing,
                    "Choose the port",
                    new AimTool.Aim(
                            starts.get(0).at().translate(0, -1),
                            starts,
                            port -> Optional.of(nothing),
                            port -> continuation.from(editing, port, forwards)));
        }
    }

    private static void connect(Editing editing, Spot start, boolean forwards) {
        aim(
                editing,
                forwards ? "Choose where the signal goes" : "Choose where the signal comes from",
                new AimTool.Aim(
                        start.at(),
                        Navigation.landings(editing.sheet(), !forwards),
                        end -> editing.viewer()
                                .command(
                                        start.id(),
                                        forwards ? new Gesture.Connect(start, end) : new Gesture.Connect(end, start)),
                        end -> {
                            if (editing.sheet().isGraph()) {
                                editing.typing().edit(editing.selection().get(0));
                            } else {
                                editing.session().setSelection(List.of(end.id()));
                            }
                        }));
    }

    private static void extend(Editing editing, Spot start, boolean forwards) {
        Point end = Placing.roomBeside(editing.sheet(), start, forwards);
        editing.viewer().camera().reveal(Box.around(Positions.drawn(end), Placing.STRIDE, Placing.STRIDE));
        if (editing.sheet().isGraph()) {
            editing.viewer().perform(start.id(), new Gesture.Extend(start, forwards, Preset.NODE, end));
            Connection branch = editing.selected(Connection.class).get(0);
            // The new node is selected afterwards, so that a row grows by the same key again.
            String node = (forwards ? branch.target() : branch.source()).element();
            editing.typing().edit(branch.id(), () -> editing.session().setSelection(List.of(node)));
        } else {
            editing.typing().extend(start, forwards, end);
        }
    }

    private static void reconnect(Editing editing, boolean source) {
        String id = editing.selection().get(0);
        Spot.End end = new Spot.End(id, source, new Picker(editing.sheet()).grip(id, source));
        aim(
                editing,
                source ? "Choose its new start" : "Choose its new end",
                new AimTool.Aim(
                        end.at(),
                        Navigation.landings(editing.sheet(), source),
                        landing -> editing.viewer().command(id, new Gesture.Reconnect(end, landing)),
                        landing -> editing.session().setSelection(List.of(id))));
    }

    private static boolean canMoveToWire(Editing editing) {
        Diagram diagram = editing.sheet().diagram();
        return !editing.sheet().isGraph()
                && editing.single(Element.class)
                        .filter(element ->
                                TakeOffDrop.branches(diagram, element.id()) || Placing.isLoose(diagram, element))
                        .isPresent();
    }

    /** Has a take-off point tap another wire, or splices a loose block into one. */
    private static void moveToWire(Editing editing) {
        DrawnPage sheet = editing.sheet();
        Element element = editing.single(Element.class).orElseThrow();
        Point centre = PageGrid.centre(element);
        Function<Spot, Optional<TakeOffDrop>> drop = wire -> TakeOffDrop.on(sheet, element.id(), (Spot.Line) wire);
        Function<Spot, Optional<EditCommand>> outcome = wire -> Placing.isLoose(sheet.diagram(), element)
                ? editing.viewer()
                        .command(
                                "",
                                new Gesture.Move(
                                        List.of(element.id()),
                                        wire.at().x() - centre.x(),
                                        wire.at().y() - centre.y(),
                                        false))
                : drop.apply(wire).map(TakeOffDrop::edit).map(editing.session()::command);
        aim(
                editing,
                "Choose the wire",
                new AimTool.Aim(
                        centre,
                        Navigation.wires(sheet),
                        outcome,
                        wire -> drop.apply(wire).ifPresent(editing.viewer()::dropped)));
    }

    private static void aim(Editing editing, String prompt, AimTool.Aim aim) {
        AimTool tool = new AimTool(editing.viewer(), aim, editing.notices()::clear);
        editing.editor().getSite().getPage().activate(editing.editor());
        editing.viewer().getEditDomain().setActiveTool(tool);
        editing.notices().show(prompt + " with the arrow keys or Tab, and press Enter. Escape cancels.");
        if (!tool.start()) {
            editing.viewer().getEditDomain().loadDefaultTool();
            editing.notices().show("There is nothing yet to connect it to. Use Add After or Add Before.");
        }
    }
}
