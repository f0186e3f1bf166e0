package org.loopwright.editor.actions;

import java.util.List;
import java.util.function.Predicate;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.Detail;

/** The conversions of the Diagram menu and the fixed items of the Reduce menu. */
final class ReduceActions {
    private ReduceActions() {}

    static List<EditorAction> all() {
        Predicate<Editing> blocks =
                editing -> editing.hasElements() && !editing.sheet().isGraph();
        return List.of(
                EditorAction.of(
                        "toGraph",
                        blocks,
                        e -> e.openDerived(Conversions.toGraph(e.sheet().document()), "graph")),
                EditorAction.of(
                        "toFullGraph",
                        blocks,
                        e -> e.openDerived(Conversions.toGraph(e.sheet().document(), Detail.JUNCTIONS), "graph")),
                EditorAction.of(
                        "toBlocks",
                        e -> e.hasElements() && e.sheet().isGraph(),
                        e -> e.openDerived(Conversions.toBlocks(e.sheet().document()), "blocks")));
    }
}
