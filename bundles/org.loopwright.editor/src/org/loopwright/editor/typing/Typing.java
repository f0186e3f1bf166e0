package org.loopwright.editor.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.Retyping;
import org.loopwright.editor.edits.Snap;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.edits.Suggestions;
import org.loopwright.editor.edits.TypedGain;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.parts.Camera;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.scene.Positions;

/** Opens a viewer's one typing box: over an item to edit it, or on the empty page to ask for a new element. */
public final class Typing {

    /** The room that an element is taken to need before it is known. */
    private static final int NEW_SIZE = 32;

    private final DiagramViewer viewer;
    private final EditorSession session;
    private final List<Runnable> toggleListeners = new ArrayList<>();
    private final Runnable commit = () -> close(true);
    private @Nullable TypingBox box;

    public Typing(DiagramViewer viewer) {
        this.viewer = viewer;
        session = viewer.session();
        session.addListener(change -> {
            if (change == DiagramSession.Change.DOCUMENT || change == DiagramSession.Change.VIEW) {
                close(false);
            }
        });
    }

    public boolean isOpen() {
        return box != null;
    }

    /** Calls the listener whenever the box opens or closes. */
    public void onToggle(Runnable listener) {
        toggleListeners.add(listener);
    }

    /** Types into the box that is open, over its selected text. */
    public void type(String letters) {
        TypingBox open = box;
        if (open != null) {
            StyledText field = open.field();
            int caret = field.getSelection().x + letters.length();
            field.insert(letters);
            field.setSelection(caret);
        }
    }

    /** Closes the box if it is open, keeping or dropping its text. */
    public void close(boolean accept) {
        TypingBox open = box;
        if (open != null) {
            open.close(accept && !open.field().getText().isBlank());
        }
    }

    /** Enters a subsystem, and edits anything else. */
    public void open(String id) {
        if (session.sheet().items(List.of(id), Subsystem.class).isEmpty()) {
            edit(id);
        } else {
            session.showPage(id);
        }
    }

    /** Edits an item's text. Of a named gain only the expression is selected, so that typing keeps the name. */
    public void edit(String id) {
        edit(id, () -> {});
    }

    /** @param then runs once the text has been accepted */
    public void edit(String id, Runnable then) {
        DrawnPage sheet = session.sheet();
        Item item = sheet.diagram().find(id).orElseThrow();
        var at = sheet.isElement(id)
                ? sheet.body(id).centre()
                : sheet.scene().link(id).middle();
        TypingBox opened = create(Positions.stored(at), id, item instanceof Note);
        StyledText field = opened.field();
        String text = Retyping.textOf(item);
        field.setText(text);
        opened.prompt(Retyping.hasGain(item) ? "Gain" : promptForText(item));
        field.setSelection(Retyping.hasGain(item) ? TypedGain.parse(text).offset() : 0, text.length());
        if (Retyping.hasGain(item)) {
            GainPreview preview =
                    new GainPreview(opened, declared(), session.sheet().look());
            field.addModifyListener(event -> preview.update(true));
            preview.update(true);
        } else if (item instanceof Wire) {
            Label outcome = new Label(opened, SWT.NONE);
            outcome.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
            Appearance.fixBackground(outcome, Ink.PAPER);
            outcome.setForeground(Appearance.color(Ink.MUTED));
            Runnable update = () -> outcome.setText(
                    Retyping.insertsBlock(sheet, item, field.getText())
                            ? "Enter inserts a block"
                            : "Enter names the signal");
            field.addModifyListener(event -> update.run());
            update.run();
        }
        show(opened, () -> {
            viewer.perform(id, new Gesture.Retype(id, field.getText()));
            then.run();
        });
    }

    private static String promptForText(Item item) {
        return item instanceof Note ? "Text" : item instanceof Wire ? "Signal name, or a gain" : "Name";
    }

    /** Asks which element to put at a point. */
    public void insert(Point at) {
        Point centre = Snap.of(session.sheet(), at, List.of(), true).centre();
        ask(centre, Suggestions.Need.NOTHING, template -> viewer.perform("", new Gesture.Place(template, centre)));
        viewer.preview(Optional.empty(), Cues.target(centre));
    }

    /** Asks which element to put at the loose end of a new wire. */
    public void extend(Spot start, boolean forwards, Point end) {
        ask(
                end,
                forwards ? Suggestions.Need.TARGET : Suggestions.Need.SOURCE,
                template -> viewer.perform(start.id(), new Gesture.Extend(start, forwards, template, end)));
        viewer.preview(Optional.empty(), Cues.looseWire(session.sheet(), start, end));
    }

    private void ask(Point at, Suggestions.Need need, Consumer<ElementTemplate> maker) {
        TypingBox opened = create(at, "", false);
        GainPreview preview =
                new GainPreview(opened, declared(), session.sheet().look());
        opened.prompt(session.sheet().isGraph() ? "Type a name, or choose" : "Type a gain, or choose");
        SuggestionList list = new SuggestionList(opened);
        Runnable update = () -> {
            list.setTemplates(Suggestions.of(
                    opened.field().getText(), session.sheet().diagram().kind(), need));
            preview.update(list.chosen() instanceof Suggestions.Filled filled && filled.preset() == Preset.BLOCK);
        };
        opened.field().addModifyListener(event -> update.run());
        update.run();
        show(opened, () -> {
            maker.accept(list.chosen());
            session.select(session.selection());
        });
    }

    /** @param id the item that is edited, or empty */
    private TypingBox create(Point at, String id, boolean multiline) {
        close(true);
        viewer.endPreview();
        DrawnPage sheet = session.sheet();
        Camera camera = viewer.camera();
        Box view = camera.view();
        UnaryOperator<Box> onCanvas = box -> new Box(
                (box.x() - view.x()) * camera.zoom(),
                (box.y() - view.y()) * camera.zoom(),
                box.width() * camera.zoom(),
                box.height() * camera.zoom());
        Box own = sheet.isElement(id)
                ? sheet.scene().symbol(id).extent()
                : Box.around(Positions.drawn(at), NEW_SIZE, NEW_SIZE);
        BoxPlacement placement = new BoxPlacement(
                sheet.filledAreas(id).filter(view::intersects).map(onCanvas),
                sheet.linePieces().filter(view::intersects).map(onCanvas),
                onCanvas.apply(own));
        return new TypingBox((Composite) viewer.getControl(), camera.toCanvas(at), placement, multiline);
    }

    private void show(TypingBox opened, Runnable onAccept) {
        box = opened;
        toggleListeners.forEach(Runnable::run);
        StyledText field = opened.field();
        String first = field.getText();
        field.addModifyListener(event -> session.drafts()
                .update(
                        commit,
                        !field.getText().equals(first) && !field.getText().isBlank()));
        opened.open(accepted -> {
            box = null;
            session.drafts().update(commit, false);
            toggleListeners.forEach(Runnable::run);
            viewer.endPreview();
            if (accepted) {
                onAccept.run();
            }
        });
    }

    private Set<String> declared() {
        Document document = session.sheet().document();
        return Stream.of(
                        document.parameters().stream().map(Parameter::name),
                        document.definitions().stream().map(Definition::name),
                        session.sheet().diagram().elements().stream().map(Element::name))
                .flatMap(names -> names)
                .collect(Collectors.toSet());
    }
}
