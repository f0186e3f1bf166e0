package org.loopwright.editor.actions;

import java.util.List;
import org.loopwright.editor.tools.CanvasOptions;
import org.loopwright.model.scope.Expansion;

/** The editor's part of the View menu. */
final class ViewActions {
    private static final double GREATEST_FIT = 2;

    private ViewActions() {}

    static List<EditorAction> all() {
        return List.of(
                EditorAction.of("zoomIn", e -> true, e -> e.viewer().camera().step(true)),
                EditorAction.of("zoomOut", e -> true, e -> e.viewer().camera().step(false)),
                EditorAction.of(
                        "actualSize", e -> true, e -> e.viewer().camera().setZoom(1)),
                EditorAction.of("fit", Editing::hasElements, e -> e.viewer().fit(GREATEST_FIT)),
                EditorAction.toggle(
                        "names",
                        e -> e.session().expansion() == Expansion.NAMES,
                        (e, on) -> e.session().showGains(on ? Expansion.NAMES : Expansion.EXPRESSIONS)),
                gains("expanded", Expansion.EXPRESSIONS),
                gains("values", Expansion.VALUES),
                EditorAction.toggle("grid", e -> CanvasOptions.showsGrid(), (e, on) -> CanvasOptions.showGrid(on)));
    }

    private static EditorAction gains(String name, Expansion expansion) {
        return EditorAction.toggle(
                name,
                e -> e.session().expansion() == expansion,
                (e, on) -> e.session().showGains(expansion));
    }
}
