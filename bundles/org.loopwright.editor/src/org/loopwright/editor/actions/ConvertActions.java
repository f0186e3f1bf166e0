package org.loopwright.editor.actions;

import java.util.List;
import java.util.function.Predicate;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.convert.KeptSubsystems;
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
                EditorAction.of("toGraph", blocks, ConvertActions::openGraph),
                EditorAction.of(
                        "toFullGraph",
                        blocks,
                        e -> e.openDerived(graph(e.sheet().document(), Detail.JUNCTIONS), "graph")),
                EditorAction.of(
                        "toBlocks",
                        graph,
                        e -> e.openDerived(Conversions.toBlocks(e.sheet().document()), "blocks")),
                EditorAction.of(
                        "showEquations",
                        Editing::hasElements,
                        e -> new EquationsDialog(e.shell(), e.sheet().document()).show()),
                EditorAction.of(
                        "copyEquations",
                        Editing::hasElements,
                        e -> EquationsDialog.copy(e.sheet().document())));
    }

    private static void openGraph(Editing editing) {
        KeptSubsystems kept = KeptSubsystems.of(editing.sheet().document());
        Editing opened = editing.openDerived(graph(kept.document(), Detail.COMPACT), "graph");
        if (!kept.spreadOut().isEmpty()) {
            int more = kept.spreadOut().size() - 1;
            opened.notices().show(kept.spreadOut().get(0) + (more == 0 ? "" : " So are " + more + " more."));
        }
    }

    /** A document as a graph that is laid out. */
    static Document graph(Document document, Detail detail) {
        return Conversions.numberedFromLeft(Tidy.complete(Conversions.toGraph(document, detail)), document);
    }
}
