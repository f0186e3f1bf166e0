package org.loopwright.editor.actions;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.Detail;

/** Gives the diagram in another form: as a graph, as blocks, or as node equations. */
final class ConvertActions {
    private ConvertActions() {}

    static List<EditorAction> all() {
        Predicate<Editing> blocks =
                editing -> editing.hasElements() && !editing.sheet().isGraph();
        Predicate<Editing> graph =
                editing -> editing.hasElements() && editing.sheet().isGraph();
        return List.of(
                conversion("toGraph", blocks, Conversions::toGraph, "graph"),
                conversion("toFullGraph", blocks, document -> Conversions.toGraph(document, Detail.JUNCTIONS), "graph"),
                conversion("toBlocks", graph, Conversions::toBlocks, "blocks"),
                EditorAction.of(
                        "showEquations",
                        Editing::hasElements,
                        e -> new EquationsDialog(e.shell(), e.sheet().document()).show()),
                EditorAction.of(
                        "copyEquations",
                        Editing::hasElements,
                        e -> EquationsDialog.copy(e.sheet().document())));
    }

    private static EditorAction conversion(
            String name, Predicate<Editing> enabled, UnaryOperator<Document> convert, String suffix) {
        return EditorAction.of(
                name,
                enabled,
                editing -> editing.openDerived(convert.apply(editing.sheet().document()), suffix));
    }
}
