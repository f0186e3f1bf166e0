package org.loopwright.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.history.StepHistory;

/**
 * An open document, as views see and change it. Get it with {@code editor.getAdapter(DiagramSession.class)}. Call it on
 * the UI thread, where listeners run too; the snapshots that it gives may go to any thread.
 */
public interface DiagramSession {
    /** What a listener is told. */
    enum Change {
        /** {@link #document()}: an edit, undo, redo, reload or preview. */
        DOCUMENT,
        /** {@link #points()}, and with them {@link #from()}, {@link #to()} and {@link #studied()}. */
        SIGNALS,
        /** {@link #selection()}. */
        SELECTION,
        /** {@link #highlighted()}. */
        HIGHLIGHT,
        /** {@link #page()}, {@link #step()} or {@link #expansion()}. */
        VIEW,
        /** Whether there is unsaved work may have changed, through {@link #drafts()} or {@link #disk()}. */
        UNSAVED,
        /** The document was saved, perhaps to another {@link #file()}. */
        SAVED
    }

    /** The document with all edits, or the preview while there is one. Its diagram is the original, whatever step is shown. */
    Document document();

    /** The file that Save writes; absent for a new or imported document. */
    Optional<Path> file();

    DiskState disk();

    /** The text in fields that belongs in this document and is not there yet. */
    Drafts drafts();

    /**
     * Makes this the document in one undo step, and ends any preview. Elements without a position are given one. An
     * unchanged document makes no step.
     *
     * @param label names the step in the Edit menu, such as "Set K"
     */
    void apply(String label, Document changed);

    /** Lets listeners see this document, with no undo step, until the next edit or {@link #endPreview()}. */
    void preview(Document trial);

    void endPreview();

    /** Replaces the document by what its file now holds. The editor is then clean; Undo brings the old one back. */
    void reload(Document saved);

    /** The ids of the selected elements and connections, in the order of selection. */
    List<String> selection();

    /** Selects these items and scrolls to them, entering the subsystem that holds the first. */
    void select(Collection<String> ids);

    /** The same for items of {@link #document()}, which a step may not have. */
    default void selectInOriginal(Collection<String> ids) {
        showStep(0);
        select(ids);
    }

    Set<String> highlighted();

    /** Lights up these items, such as a loop, in place of those lit before. An edit puts the light out. */
    void highlight(Collection<String> ids);

    /** Where analyses measure and which connections they open. The choice follows edits, and is not saved. */
    AnalysisPoints points();

    void choosePoints(AnalysisPoints points);

    /**
     * The {@link #document()} as analyses must read it: with an input and an output of their own where they measure on a
     * wire. {@link #apply} takes those out again. The opened connections are still in it.
     */
    Document studied();

    /** The name, in {@link #studied()}, of the input chosen for analyses, or empty for the default. */
    String from();

    /** The name of the signal chosen as the output for analyses, or empty for the default. */
    String to();

    void chooseSignals(String from, String to);

    /** The id of the subsystem that the editor shows, or empty for the top diagram. */
    String page();

    /** How far the canvas and the views replace the names in gains. */
    Expansion expansion();

    void showGains(Expansion expansion);

    /** The steps that the document keeps. They ignore a preview. */
    StepHistory history();

    /** The number of the step whose diagram the canvas shows; 0 for the original. Selection and highlight are of that diagram. */
    int step();

    /** Shows the diagram after a step, with what the step made lit up. */
    void showStep(int number);

    /** Makes this the document in one undo step, and shows one of its steps. {@link KeptSteps} asks before any is lost. */
    void applySteps(String label, Document changed, int shown);

    /** The page that the canvas shows, with its gains as they are shown, as a document to draw. */
    Document drawn();

    void addListener(Consumer<Change> listener);

    void removeListener(Consumer<Change> listener);
}
