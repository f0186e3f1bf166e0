package org.loopwright.editor.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.DiskState;
import org.loopwright.editor.Drafts;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.ProbedDocument;
import org.loopwright.editor.edits.Signals;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.history.StepHistory;

/** The state of one editor. It knows no widget: the viewer, the outline and the views all observe it. */
public final class EditorSession implements DiagramSession {
    private static final int UNDO_LIMIT = 500;

    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private final CommandStack stack = new CommandStack() {
        @Override
        public void execute(@Nullable Command command) {
            if (command instanceof EditCommand edit && edit.isRefused()) {
                onRefused.accept(edit.outcome());
            } else {
                super.execute(command);
            }
        }
    };
    private final Drafts drafts = new Drafts(() -> fire(Change.UNSAVED));
    private final DiskState disk;
    private final LiveDocument live;
    private DrawnPage sheet;

    /** The document whose items the analysis points name. */
    private Document pointed;

    private Optional<Document> preview = Optional.empty();
    private Optional<Path> file;
    private List<String> selection = List.of();
    private Consumer<Collection<String>> revealer = ids -> {};
    private Runnable onApplied = () -> {};
    private Consumer<Document> onRefused = wanted -> {};
    private AnalysisPoints points = AnalysisPoints.NONE;

    /** Made on demand, for the present document and points. */
    private @Nullable ProbedDocument probed;

    /** @param unsaved whether the document already differs from its file */
    public EditorSession(Document document, Optional<Path> file, boolean unsaved) {
        this.file = file;
        disk = new DiskState(unsaved, () -> fire(Change.UNSAVED));
        live = new LiveDocument(Tidy.complete(document), this::documentChanged);
        sheet = DrawnPage.of(live.snapshot());
        pointed = live.snapshot();
        stack.setUndoLimit(UNDO_LIMIT);
        stack.addCommandStackEventListener(this::showWhatChanged);
    }

    public CommandStack stack() {
        return stack;
    }

    public DrawnPage sheet() {
        return sheet;
    }

    /** The live model of the page that is shown. */
    public MDiagram livePage() {
        return live.diagram(sheet.page());
    }

    /** The command for an edit of {@link #sheet()}, or of the whole document. */
    public EditCommand command(Edit edit) {
        Document changed = edit.document();
        Optional<Document> whole = isStage(changed) ? history().edited(step(), changed) : Optional.of(changed);
        return new EditCommand(live, edit, whole, step(), sheet.page(), selection);
    }

    /** While a step is shown the whole document has steps, and what is made from the sheet has none. */
    private boolean isStage(Document changed) {
        return step() > 0 && changed.reduction().isEmpty();
    }

    /** Sets who hears of an edit that a step cannot take, with the diagram that it would have given. */
    public void onRefused(Consumer<Document> listener) {
        onRefused = listener;
    }

    public void execute(Edit edit) {
        stack.execute(command(edit));
    }

    public boolean isDirty() {
        return disk.isOnlyCopy() || stack.isDirty() || !drafts.isEmpty();
    }

    /** What Save writes: the document with all edits, and without a preview. */
    public Document edited() {
        return live.snapshot();
    }

    public void markSaved(Optional<Path> savedFile) {
        file = savedFile;
        disk.setOnlyCopy(false);
        stack.markSaveLocation();
        fire(Change.SAVED);
    }

    /** Changes the selection without scrolling. Ids that are not on the page are dropped. */
    public void setSelection(Collection<String> ids) {
        List<String> present = ids.stream().filter(sheet::has).distinct().toList();
        if (!present.equals(selection)) {
            selection = present;
            fire(Change.SELECTION);
        }
    }

    /** Sets who scrolls items into view. */
    public void onReveal(Consumer<Collection<String>> newRevealer) {
        revealer = newRevealer;
    }

    /** Sets who hears of an edit that came from a view or a menu rather than from a gesture. */
    public void onApplied(Runnable listener) {
        onApplied = listener;
    }

    public void showPage(String subsystemId) {
        if (!subsystemId.equals(sheet.page())) {
            show(sheet.onPage(subsystemId), Change.VIEW);
        }
    }

    /** Goes up from a subsystem to the page that holds it. */
    public void leavePage() {
        if (!page().isEmpty()) {
            select(List.of(page()));
        }
    }

    @Override
    public void showGains(Expansion expansion) {
        if (expansion != expansion()) {
            live.show(step(), expansion);
            show(sheet.with(expansion).with(live.shown()), Change.VIEW);
        }
    }

    @Override
    public Expansion expansion() {
        return live.expansion();
    }

    @Override
    public StepHistory history() {
        return live.history();
    }

    @Override
    public int step() {
        return live.step();
    }

    @Override
    public void showStep(int number) {
        if (number != step()) {
            setSelection(List.of());
            live.show(number, expansion());
            show(sheet.with(live.shown()), Change.VIEW);
        }
        Set<String> made = step() == 0 ? Set.of() : history().made(step());
        made.stream().findFirst().map(live.shown()::ownerOf).ifPresent(this::showPage);
        highlight(made);
    }

    @Override
    public void applySteps(String label, Document changed, int shown) {
        stack.execute(new EditCommand(
                live, new Edit(label, changed, List.of()), Optional.of(changed), shown, sheet.page(), selection));
        showStep(shown);
    }

    @Override
    public Document drawn() {
        return sheet.document().withReduction(Optional.empty()).withDiagram(sheet.spelled());
    }

    private void documentChanged() {
        String page = sheet.page();
        boolean wasLit = !highlighted().isEmpty();
        AnalysisPoints chosen = points;
        points = Signals.followed(points, pointed, live.snapshot());
        pointed = live.snapshot();
        probed = null;
        preview = Optional.empty();
        DrawnPage unlit = wasLit ? sheet.with(sheet.look().withHighlighted(Set.of())) : sheet;
        show(unlit.with(live.shown()), Change.DOCUMENT);
        if (!chosen.equals(points)) {
            fire(Change.SIGNALS);
        }
        if (wasLit) {
            fire(Change.HIGHLIGHT);
        }
        if (!page.equals(sheet.page())) {
            fire(Change.VIEW);
        }
    }

    private void show(DrawnPage next, Change change) {
        List<String> before = selection;
        sheet = next;
        selection = before.stream().filter(next::has).toList();
        fire(change);
        if (!selection.equals(before)) {
            fire(Change.SELECTION);
        }
    }

    private void showWhatChanged(CommandStackEvent event) {
        if (event.isPostChangeEvent() && event.getCommand() instanceof EditCommand command) {
            showPage(command.page());
            setSelection(command.selection(event.getDetail() == CommandStack.POST_UNDO));
        }
    }

    private void fire(Change change) {
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    }

    @Override
    public Document document() {
        return preview.orElse(live.snapshot());
    }

    @Override
    public Optional<Path> file() {
        return file;
    }

    @Override
    public DiskState disk() {
        return disk;
    }

    @Override
    public Drafts drafts() {
        return drafts;
    }

    @Override
    public void apply(String label, Document changed) {
        if (step() > 0
                && !isStage(changed)
                && !history().isOutdated()
                && StepHistory.of(changed).isOutdated()) {
            // No step shows such an edit, as when a view has put a compensator in.
            showStep(0);
        }
        execute(new Edit(
                label, Tidy.complete(isStage(changed) ? changed : probed().withoutProbes(changed)), selection));
        endPreview();
        onApplied.run();
    }

    @Override
    public void preview(Document trial) {
        preview = Optional.of(trial);
        probed = null;
        fire(Change.DOCUMENT);
    }

    @Override
    public void endPreview() {
        if (preview.isPresent()) {
            preview = Optional.empty();
            probed = null;
            fire(Change.DOCUMENT);
        }
    }

    @Override
    public void reload(Document saved) {
        applySteps("Reload", Tidy.complete(saved), step());
        endPreview();
        onApplied.run();
        markSaved(file);
    }

    @Override
    public List<String> selection() {
        return selection;
    }

    @Override
    public void select(Collection<String> ids) {
        ids.stream()
                .findFirst()
                .filter(id -> !sheet.has(id))
                .flatMap(live.shown()::find)
                .ifPresent(item -> showPage(live.shown().ownerOf(item.id())));
        setSelection(ids);
        revealer.accept(selection);
    }

    @Override
    public Set<String> highlighted() {
        return sheet.look().highlighted();
    }

    @Override
    public void highlight(Collection<String> ids) {
        if (!Set.copyOf(ids).equals(highlighted())) {
            show(sheet.with(sheet.look().withHighlighted(ids)), Change.HIGHLIGHT);
        }
    }

    @Override
    public AnalysisPoints points() {
        return points;
    }

    @Override
    public void choosePoints(AnalysisPoints chosen) {
        if (!chosen.equals(points)) {
            points = chosen;
            probed = null;
            fire(Change.SIGNALS);
        }
    }

    private ProbedDocument probed() {
        ProbedDocument known = probed;
        if (known == null) {
            known = ProbedDocument.of(document(), points);
            probed = known;
        }
        return known;
    }

    @Override
    public Document studied() {
        return probed().document();
    }

    @Override
    public String from() {
        return probed().from();
    }

    @Override
    public String to() {
        return probed().to();
    }

    @Override
    public void chooseSignals(String input, String output) {
        choosePoints(points.withFrom(input.equals(from()) ? points.from() : AnalysisPoints.Place.named(input))
                .withTo(output.equals(to()) ? points.to() : AnalysisPoints.Place.named(output)));
    }

    @Override
    public String page() {
        return sheet.page();
    }

    @Override
    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }
}
