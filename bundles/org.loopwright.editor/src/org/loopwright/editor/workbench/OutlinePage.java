package org.loopwright.editor.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Subsystem;

/** The Outline view's page: a thumbnail and a tree of the elements, subsystems opened out. */
final class OutlinePage extends Page implements IContentOutlinePage {
    private final DiagramViewer viewer;
    private final EditorSession session;
    private final Map<String, Element> elements = new HashMap<>();
    private DrawnPage shown;
    private @Nullable SashForm form;

    OutlinePage(DiagramViewer viewer) {
        this.viewer = viewer;
        session = viewer.session();
        shown = session.sheet();
    }

    private void index() {
        elements.clear();
        session.sheet()
                .document()
                .diagrams()
                .forEach(diagram -> diagram.elements().forEach(element -> elements.put(element.id(), element)));
    }

    private Optional<Element> element(Object id) {
        return Optional.ofNullable(elements.get(id));
    }

    @Override
    public void createControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        form = sash;
        Thumbnail thumbnail = new Thumbnail(sash, viewer);
        TreeViewer tree = new TreeViewer(sash, SWT.MULTI);
        sash.addListener(
                SWT.Resize,
                event -> sash.setOrientation(sash.getSize().x > sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Contents());
        tree.setLabelProvider(LabelProvider.createTextProvider(
                id -> element(id).map(ItemCaptions::of).orElse("")));
        index();
        tree.setInput("");
        tree.getTree()
                .addListener(
                        SWT.Selection,
                        event -> session.select(Stream.of(tree.getTree().getSelection())
                                .map(item -> (String) item.getData())
                                .toList()));
        Consumer<DiagramSession.Change> follower = change -> {
            DrawnPage before = shown;
            shown = session.sheet();
            if (shown.document() != before.document()) {
                index();
                tree.refresh();
            }
            if (shown != before) {
                thumbnail.refresh();
            }
            if (change == DiagramSession.Change.SELECTION) {
                tree.setSelection(new StructuredSelection(session.selection()), true);
            }
        };
        session.addListener(follower);
        sash.addDisposeListener(event -> session.removeListener(follower));
    }

    @Override
    public @Nullable Control getControl() {
        return form;
    }

    @Override
    public void setFocus() {
        if (form != null) {
            form.setFocus();
        }
    }

    // The outline's selection is the editor's, so that the Properties view follows it too.

    @Override
    public ISelection getSelection() {
        return viewer.getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        viewer.setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.removeSelectionChangedListener(listener);
    }

    /** The tree of element ids; the empty id is its root. */
    private final class Contents implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object id) {
            if (!"".equals(id) && !hasChildren(id)) {
                return new Object[0];
            }
            return session.sheet().document().diagramOf((String) id).elements().stream()
                    .map(Element::id)
                    .toArray();
        }

        @Override
        public Object getParent(Object id) {
            return "".equals(id) ? this : session.sheet().document().ownerOf((String) id);
        }

        @Override
        public boolean hasChildren(Object id) {
            return element(id).filter(Subsystem.class::isInstance).isPresent();
        }
    }
}
