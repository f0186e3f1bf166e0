package org.loopwright.app.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.PaletteCommands;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.views.support.MainWindow;

/** What the search finds for the active diagram: the palette's blocks to add, and the named items to go to. */
final class DiagramCommands {
    private DiagramCommands() {}

    static List<Findable> all() {
        IEditorPart editor = MainWindow.page().getActiveEditor();
        DiagramSession session = MainWindow.session(editor).orElse(null);
        if (session == null) {
            return List.of();
        }
        List<Findable> found = new ArrayList<>();
        editor.getAdapter(PaletteCommands.class)
                .byLabel()
                .forEach((label, add) -> found.add(new Findable(
                        label,
                        "Add to the diagram",
                        "Inserts this block from the palette, at the pointer or in the middle of the page.",
                        "",
                        true,
                        () -> {
                            MainWindow.page().activate(editor);
                            add.run();
                        })));
        session.document().diagrams().stream()
                .flatMap(diagram -> diagram.items().stream())
                .filter(item -> !(item instanceof Note) && !textOf(item).isBlank())
                .forEach(item -> found.add(new Findable(
                        textOf(item), "Go to the " + kindOf(item), "Selects it and scrolls to it.", "", true, () -> {
                            MainWindow.page().activate(editor);
                            session.selectInOriginal(List.of(item.id()));
                        })));
        return found;
    }

    private static String textOf(Item item) {
        String expression = GainText.of(item).map(GainText::expression).orElse("");
        return Stream.of(item.name(), expression)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(" = "));
    }

    private static String kindOf(Item item) {
        return item instanceof Wire ? "signal" : item.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
