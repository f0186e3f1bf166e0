package org.loopwright.editor.actions;

import java.util.List;
import org.loopwright.editor.tools.CanvasOptions;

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
                        e -> e.session().showsNames(),
                        (e, on) -> e.session().showNames(on)),
                EditorAction.toggle("grid", e -> CanvasOptions.showsGrid(), (e, on) -> CanvasOptions.showGrid(on)));
    }
}
