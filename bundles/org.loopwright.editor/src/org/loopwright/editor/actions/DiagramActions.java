package org.loopwright.editor.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.loopwright.editor.edits.Arranging;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Grouping;
import org.loopwright.editor.edits.Reshaping;
import org.loopwright.editor.edits.SampleTimes;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;
import org.loopwright.notation.layout.Tidy;

/** The Diagram menu. */
final class DiagramActions {
    private DiagramActions() {}

    static List<EditorAction> all() {
        List<EditorAction> actions = new ArrayList<>(List.of(
                EditorAction.of(
                        "insert", e -> true, e -> e.typing().insert(e.viewer().pointerOrCentre())),
                EditorAction.of("tidy", Editing::hasElements, DiagramActions::tidy),
                EditorAction.edit("flip", DiagramActions::canFlip, Arranging::flip),
                EditorAction.edit(
                        "reroute",
                        e -> e.selected(Connection.class).stream().anyMatch(Reshaping::isAdjusted),
                        Reshaping::reset),
                EditorAction.edit(
                        "distribute.horizontally", atLeast(3), (sheet, ids) -> Arranging.distribute(sheet, ids, true)),
                EditorAction.edit(
                        "distribute.vertically", atLeast(3), (sheet, ids) -> Arranging.distribute(sheet, ids, false)),
                EditorAction.edit(
                        "group",
                        e -> !e.sheet().isGraph()
                                && !Grouping.groupable(e.sheet(), e.selection()).isEmpty(),
                        Grouping::group),
                EditorAction.edit(
                        "ungroup",
                        e -> e.single(Subsystem.class).isPresent(),
                        (sheet, ids) -> Grouping.ungroup(
                                sheet, sheet.items(ids, Subsystem.class).get(0))),
                EditorAction.of(
                        "enter",
                        e -> e.single(Subsystem.class).isPresent(),
                        e -> e.session().showPage(e.selection().get(0))),
                EditorAction.of(
                        "leave",
                        e -> !e.session().page().isEmpty(),
                        e -> e.session().leavePage()),
                EditorAction.of("sampleTime", e -> true, DiagramActions::askForSampleTime)));
        for (Arranging.Edge edge : Arranging.Edge.values()) {
            actions.add(EditorAction.edit(
                    "align." + lowerCase(edge), atLeast(2), (sheet, ids) -> Arranging.align(sheet, ids, edge)));
        }

        return actions;
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static Predicate<Editing> atLeast(int elements) {
        return editing -> editing.selected(Element.class).size() >= elements;
    }

    private static boolean canFlip(Editing editing) {
        return editing.selected(Item.class).stream()
                .anyMatch(item -> item instanceof Block
                        || item instanceof Subsystem
                        || item instanceof Wire
                                && editing.sheet().sign(item.id()).isPresent());
    }

    private static void tidy(Editing editing) {
        DrawnPage sheet = editing.sheet();
        Diagram untidy = sheet.diagram();
        SlowCommand.run(editing, "Tidy", () -> Tidy.tidy(untidy), tidied -> {
            editing.session().apply("Tidy", sheet.document().withDiagramOf(sheet.page(), tidied));
            editing.viewer().fit(Math.max(1, editing.viewer().camera().zoom()));
        });
    }

    static void askForSampleTime(Editing editing) {
        Document document = editing.sheet().document();
        InputDialog dialog = new InputDialog(
                editing.shell(),
                "Sample Time",
                "The sample time, such as 0.1 or 20 ms, for samplers and blocks in z.\nLeave it empty if there are none.",
                SampleTimes.suggested(document),
                text -> {
                    Optional<String> fault = fault(UnitReader.withSampleTime(document, text.strip()));
                    return fault.isPresent() ? fault.get() : null;
                });
        if (dialog.open() == Window.OK) {
            // The file may have been reloaded behind the dialog.
            editing.session()
                    .apply(
                            "Set Sample Time",
                            SampleTimes.set(
                                    editing.sheet().document(),
                                    dialog.getValue().strip()));
        }
    }

    /** What the validator says of the sample time alone. */
    private static Optional<String> fault(Document document) {
        Document bare = Document.empty(document.diagram().kind()).withParameters(document.parameters());
        List<Problem> anyway = Validator.validate(bare);
        return Validator.validate(bare.withSampleTime(document.sampleTime())).stream()
                .filter(problem -> problem.isError() && !anyway.contains(problem))
                .map(Problem::message)
                .findFirst();
    }
}
