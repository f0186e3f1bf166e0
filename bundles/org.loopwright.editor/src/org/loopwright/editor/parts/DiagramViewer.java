package org.loopwright.editor.parts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Navigation;
import org.loopwright.editor.edits.PageExcerpt;
import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.edits.TakeOffDrop;
import org.loopwright.editor.figures.DrawingFigure;
import org.loopwright.editor.figures.SurfaceSystem;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.policies.GestureRequest;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;

/**
 * Shows a session's page. Feedback is the outcome itself: while a gesture is under way, the viewer shows the document
 * that its command would give, with the wires routed and the new elements drawn.
 */
public final class DiagramViewer extends ScrollingGraphicalViewer {
    private final EditorSession session;
    private final RootPart root = new RootPart();
    private final Camera camera = new Camera(root);
    private final CameraFraming framing;
    private final StepAnimation animation;
    private final DrawingFigure additions = new DrawingFigure();
    private final DrawingFigure cues = new DrawingFigure();
    /** The session's sheet, as the parts have it. */
    private DrawnPage followed;
    /** What the figures show: that sheet, or a preview. */
    private DrawnPage shown;
    /** Where the context menu was opened, until the pointer is back on the canvas. */
    private Optional<Point> menuAt = Optional.empty();

    private int followedStep;
    /** The items of the preview that have no part. */
    private Drawing added = Drawing.EMPTY;

    /** Where on that sheet the present drag is tried out. */
    private Optional<PageExcerpt> excerpt = Optional.empty();

    private boolean following;
    private Consumer<TakeOffDrop> dropListener = drop -> {};

    public DiagramViewer(Composite parent, EditorSession session, EditDomain domain) {
        this.session = session;
        followed = session.sheet();
        shown = followed;
        setRootEditPart(root);
        setEditPartFactory((context, model) -> partFor(model));
        FigureCanvas canvas = (FigureCanvas) createControl(parent);
        // GTK's overlaid scroll bars repaint the whole canvas at every step of their fading.
        canvas.setScrollbarsMode(SWT.NONE);
        domain.addViewer(this);
        framing = new CameraFraming(canvas, session, camera);
        animation = new StepAnimation(canvas, root);
        root.getLayer(LayerConstants.SCALED_FEEDBACK_LAYER).add(additions);
        root.getLayer(LayerConstants.SCALED_FEEDBACK_LAYER).add(cues);
        applyTheme();
        follow();
        listen(canvas);
    }

    private void listen(Control canvas) {
        Consumer<DiagramSession.Change> follower = change -> follow();
        session.addListener(follower);
        canvas.addDisposeListener(event -> session.removeListener(follower));
        session.onReveal(this::reveal);
        addSelectionChangedListener(event -> tellSelection());
        Appearance.onChange(canvas, this::applyTheme);
        canvas.addListener(SWT.Resize, event -> annotate(shown));
        canvas.addListener(SWT.MenuDetect, this::placeMenu);
        canvas.addListener(SWT.MouseMove, event -> menuAt = Optional.empty());
        setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), (MouseWheelHandler) (event, viewer) -> {
            if (event.count != 0) {
                camera.stepAt(event.count > 0, event.x, event.y);
            }
            event.doit = false;
        });
    }

    /** The keyboard opens the context menu at the selection. */
    private void placeMenu(Event event) {
        menuAt = Optional.of(pointerOrCentre());
        if (event.detail == SWT.MENU_KEYBOARD && !session.selection().isEmpty()) {
            var at = getControl()
                    .toDisplay(camera.toCanvas(Navigation.spotOf(
                                    session.sheet(), session.selection().get(0))
                            .at()));
            event.x = at.x;
            event.y = at.y;
        }
    }

    public EditorSession session() {
        return session;
    }

    public Camera camera() {
        return camera;
    }

    /** The part of the item with this id, or that of the page. */
    public EditPart part(String id) {
        return page().item(id).map(EditPart.class::cast).orElse(page());
    }

    /** What a press at this point of the canvas takes hold of. */
    public Spot spotAt(int x, int y) {
        return new Picker(session.sheet()).press(camera.toPage(x, y), session.selection());
    }

    /** Where something new should go: under the pointer if that is over the canvas, or else in the middle. */
    public Point pointerOrCentre() {
        var pointer = getControl().toControl(getControl().getDisplay().getCursorLocation());
        boolean over = getFigureCanvas().getClientArea().contains(pointer);
        return menuAt.orElse(over ? camera.toPage(pointer.x, pointer.y) : camera.centre());
    }

    /** The command with which an item's policies answer a gesture; the page's for an empty id. */
    public Optional<EditCommand> command(String id, Gesture gesture) {
        return command(id, gesture, session.sheet());
    }

    private Optional<EditCommand> command(String id, Gesture gesture, DrawnPage sheet) {
        Command command = part(id).getCommand(new GestureRequest(gesture, sheet));
        return command instanceof EditCommand edit ? Optional.of(edit) : Optional.empty();
    }

    public void perform(String id, Gesture gesture) {
        command(id, gesture).ifPresent(session.stack()::execute);
    }

    /** Sets who hears that a take-off point has gone to another wire. */
    public void onDropped(Consumer<TakeOffDrop> listener) {
        dropListener = listener;
    }

    public void dropped(TakeOffDrop drop) {
        dropListener.accept(drop);
    }

    /** Shows what a command would do, or the document itself for none, with cues on top. */
    public void preview(Optional<EditCommand> command, Drawing cue) {
        show(followed, command, cue);
    }

    /** Shows what a gesture would do, with the one cue if it can be done and the other if not. */
    public void tryOut(String id, Gesture gesture, Drawing cue, Drawing otherwise) {
        List<Spot> spots = gesture.spots(followed);
        PageExcerpt around = excerpt.map(known -> known.toHold(spots)).orElseGet(() -> PageExcerpt.of(followed, spots));
        excerpt = Optional.of(around);
        // An edit on a step of a reduction is judged against the whole of that step.
        DrawnPage base = session.step() == 0 ? around.part() : followed;
        Optional<EditCommand> command = command(id, gesture, base);
        show(base, command, command.isPresent() ? cue : otherwise);
    }

    private void show(DrawnPage base, Optional<EditCommand> command, Drawing cue) {
        Document wanted = command.map(EditCommand::outcome).orElse(followed.document());
        if (!wanted.equals(shown.document())) {
            DrawnPage sheet = command.isEmpty() ? followed : base.with(wanted);
            added = page().preview(followed, command.isEmpty() ? followed : base, sheet);
            annotate(sheet);
        }
        cues.setDrawing(cue);
        // Left to its own turn in the event queue, Draw2d misses the next tick of the screen.
        flush();
    }

    public void endPreview() {
        preview(Optional.empty(), Drawing.EMPTY);
    }

    /** Shows the whole page, at no more than this zoom. */
    public void fit(double greatestZoom) {
        framing.fit(greatestZoom);
    }

    /** Scrolls as little as will show these items. */
    public void reveal(Collection<String> ids) {
        DrawnPage sheet = session.sheet();
        ids.stream().filter(sheet::has).map(sheet::extent).reduce(Box::union).ifPresent(camera::reveal);
    }

    private EditPart partFor(Object model) {
        if (model instanceof MDiagram diagram) {
            return new PagePart(diagram, session);
        }
        return model instanceof MElement element
                ? new ElementPart(element, session)
                : new LinkPart((MConnection) model, session);
    }

    private PagePart page() {
        return (PagePart) getContents();
    }

    private void follow() {
        DrawnPage before = followed;
        followed = session.sheet();
        boolean turned = getContents() == null || getContents().getModel() != session.livePage();
        following = true;
        try {
            camera.setContents(followed.scene().bounds());
            boolean samePage = getContents() != null && before.page().equals(followed.page());
            if (turned) {
                setContents(session.livePage());
            }
            if (!samePage) {
                framing.turn(before.page(), followed.page());
            } else if (followedStep != session.step()) {
                framing.follow(before.scene().bounds());
                animation.start(before.scene(), followed.scene());
            } else if (before.expansion() != followed.expansion()) {
                framing.follow(before.scene().bounds());
            }
            followedStep = session.step();
            animation.aimAt(followed.scene());
            if (turned || followed.document() != before.document()) {
                page().follow();
                cues.setDrawing(Drawing.EMPTY);
            }
            List<EditPart> selected =
                    session.selection().stream().map(this::part).toList();
            if (turned || !selected.equals(getSelectedEditParts())) {
                setSelection(new StructuredSelection(selected));
            }
            page().show(followed);
            added = Drawing.EMPTY;
            excerpt = excerpt.filter(known -> known.whole() == followed);
            annotate(followed);
        } finally {
            following = false;
        }
    }

    /** Adds what the parts do not draw, once they show this sheet. */
    private void annotate(DrawnPage sheet) {
        shown = sheet;
        additions.setDrawing(Drawing.stacked(Stream.of(added, PageHints.of(session, sheet, camera.centre()))));
    }

    private void tellSelection() {
        if (!following) {
            List<?> parts = getSelectedEditParts();
            session.setSelection(parts.stream()
                    .filter(ItemPart.class::isInstance)
                    .map(part -> ((ItemPart) part).id())
                    .toList());
        }
    }

    private void applyTheme() {
        root.getFigure().setBackgroundColor(Appearance.color(Ink.PAPER));
    }

    /** GEF reveals whatever is clicked, which would make the page jump under the pointer. */
    @Override
    public void reveal(EditPart part) {
        if (part instanceof ItemPart item && !session.sheet().extent(item.id()).intersects(camera.view())) {
            reveal(List.of(item.id()));
        }
    }

    @Override
    @SuppressWarnings("rawtypes")
    public EditPart findObjectAtExcluding(
            org.eclipse.draw2d.geometry.Point point, Collection excluded, Conditional condition) {
        return part(spotAt(point.x, point.y).id());
    }

    @Override
    protected LightweightSystem createLightweightSystem() {
        return new SurfaceSystem();
    }
}
