package org.loopwright.editor.actions;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.InputException;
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
                EditorAction.of("toGraph", blocks, e -> convert(e, ConvertActions::openGraph)),
                EditorAction.of("toFullGraph", blocks, e -> convert(e, ConvertActions::openFullGraph)),
                EditorAction.of("toBlocks", graph, e -> convert(e, ConvertActions::openBlocks)),
                EditorAction.of(
                        "showEquations",
                        Editing::hasElements,
                        e -> new EquationsDialog(e.shell(), e.sheet().document()).show()),
                EditorAction.of(
                        "copyEquations",
                        Editing::hasElements,
                        e -> EquationsDialog.copy(e.sheet().document())));
    }

    /** What is on the canvas is converted. After a reduction that is one block, which few would want. */
    private static void convert(Editing editing, UnaryOperator<Editing> conversion) {
        int step = editing.session().step();
        Editing opened = conversion.apply(editing);
        if (step > 0) {
            opened.notices()
                    .show(
                            "This is step " + step + " of the reduction.",
                            Map.of(
                                    "Convert the original instead",
                                    () -> replaceByOriginal(editing, opened, conversion)));
        }
    }

    /** Any edit takes the offer away, so the converted step holds no work of the user's. */
    private static void replaceByOriginal(Editing source, Editing converted, UnaryOperator<Editing> conversion) {
        if (source.viewer().getControl() == null || source.viewer().getControl().isDisposed()) {
            converted.notices().show("The original has been closed.");
            return;
        }
        int step = source.session().step();
        source.session().showStep(0);
        try {
            conversion.apply(source);
            // The link that was clicked is still handling its event.
            converted
                    .shell()
                    .getDisplay()
                    .asyncExec(() -> source.editor().getSite().getPage().closeEditor(converted.editor(), false));
        } catch (InputException e) {
            converted.notices().show(e.getMessage());
        } finally {
            source.session().showStep(step);
        }
    }

    private static Editing openBlocks(Editing editing) {
        return editing.openDerived(Conversions.toBlocks(editing.sheet().document()), "blocks");
    }

    private static Editing openFullGraph(Editing editing) {
        return editing.openDerived(graph(editing.sheet().document(), Detail.JUNCTIONS), "graph");
    }

    private static Editing openGraph(Editing editing) {
        KeptSubsystems kept = KeptSubsystems.of(editing.sheet().document());
        Editing opened = editing.openDerived(graph(kept.document(), Detail.COMPACT), "graph");
        if (!kept.spreadOut().isEmpty()) {
            int more = kept.spreadOut().size() - 1;
            opened.notices().show(kept.spreadOut().get(0) + (more == 0 ? "" : " So are " + more + " more."));
        }
        return opened;
    }

    /** A document as a graph that is laid out. */
    static Document graph(Document document, Detail detail) {
        return Conversions.numberedFromLeft(Tidy.complete(Conversions.toGraph(document, detail)), document);
    }
}
