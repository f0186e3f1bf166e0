package org.loopwright.editor.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.PaletteCommands;
import org.loopwright.editor.ProblemFixes;
import org.loopwright.editor.actions.ContextMenu;
import org.loopwright.editor.actions.Editing;
import org.loopwright.editor.actions.EditorFixes;
import org.loopwright.editor.actions.FollowUps;
import org.loopwright.editor.actions.ReduceActions;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.editor.tools.CanvasKeys;
import org.loopwright.editor.tools.CanvasOptions;
import org.loopwright.editor.tools.DiagramTool;
import org.loopwright.editor.typing.Typing;

/** The editor of block diagrams and of signal-flow graphs. It only puts the pieces together. */
public final class DiagramEditor extends EditorPart implements ISaveablePart2 {
    /** Holds the keys, such as Delete, that belong to a text field while one has the keyboard. */
    private static final String CANVAS_CONTEXT = "org.loopwright.editor.canvas";

    private static final int LEAST_SIZE = 120;

    private @Nullable EditorSession session;
    private @Nullable Editing editing;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof DiagramInput diagram)) {
            throw new PartInitException(input.getName() + " is not a diagram.");
        }
        setSite(site);
        setInput(diagram);
        setPartName(diagram.getName());
        BusyIndicator.showWhile(site.getShell().getDisplay(), () -> {
            session = new EditorSession(diagram.document(), diagram.file(), diagram.isUnsaved());
        });
        CanvasOptions.rememberGains(session());
        session().disk().setKnown(diagram.version());
        session().stack().addCommandStackListener(event -> firePropertyChange(IEditorPart.PROP_DIRTY));
        session().addListener(change -> {
            if (change == DiagramSession.Change.UNSAVED) {
                firePropertyChange(IEditorPart.PROP_DIRTY);
            }
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
        ToolDomain domain = new ToolDomain(this, session().stack());
        DiagramViewer viewer = new DiagramViewer(frame, session(), domain);
        Typing typing = new Typing(viewer);
        domain.setDefaultTool(
                new DiagramTool(viewer, typing, getEditorSite().getActionBars().getStatusLineManager()::setMessage));
        domain.loadDefaultTool();
        viewer.setKeyHandler(new CanvasKeys(viewer, typing));

        Control canvas = viewer.getControl();
        NoticeBar notices = new NoticeBar(frame, session());
        Palette palette = new Palette(frame, viewer, typing, domain);
        notices.moveAbove(null);
        palette.moveAbove(null);
        // GTK complains of scroll bars that have no room.
        canvas.setSize(LEAST_SIZE, LEAST_SIZE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .minSize(LEAST_SIZE, LEAST_SIZE)
                .applyTo(canvas);

        Editing parts = new Editing(this, viewer, typing, notices);
        editing = parts;
        session().onRefused(wanted -> ReduceActions.explainRefusal(parts, wanted));
        viewer.setContextMenu(new ContextMenu(parts));
        FollowUps.install(parts);
        getSite().setSelectionProvider(viewer);
        CanvasOptions.follow(
                canvas, () -> viewer.setProperty(SnapToGrid.PROPERTY_GRID_VISIBLE, CanvasOptions.showsGrid()));
        bindKeysUnlessTyping(typing);
    }

    private void bindKeysUnlessTyping(Typing typing) {
        IContextService contexts = getSite().getService(IContextService.class);
        List<IContextActivation> active = new ArrayList<>(List.of(contexts.activateContext(CANVAS_CONTEXT)));
        typing.onToggle(() -> {
            contexts.deactivateContexts(active);
            active.clear();
            if (!typing.isOpen()) {
                active.add(contexts.activateContext(CANVAS_CONTEXT));
            }
        });
    }

    private EditorSession session() {
        return Objects.requireNonNull(session);
    }

    private Editing editing() {
        return Objects.requireNonNull(editing);
    }

    @Override
    public void setFocus() {
        if (!editing().typing().isOpen()) {
            editing().viewer().getControl().forceFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return session != null && session().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Cancelling tells the workbench not to close the editor.
        monitor.setCanceled(!save(false));
    }

    @Override
    public int promptToSaveOnClose() {
        return new Saving(this, session()).askBeforeClosing();
    }

    @Override
    public void doSaveAs() {
        save(true);
    }

    private boolean save(boolean elsewhere) {
        session().drafts().commitAll();
        editing().typing().close(true);
        Optional<Path> file = new Saving(this, session()).save(elsewhere);
        if (file.isEmpty()) {
            return false;
        }
        DiagramInput saved = DiagramInput.of(session().edited(), file.get());
        if (!saved.equals(getEditorInput())) {
            setInputWithNotify(saved);
            setPartName(saved.getName());
        }
        session().markSaved(saved.file());
        return true;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == DiagramSession.class) {
            return type.cast(session);
        }
        if (editing == null) {
            return super.getAdapter(type);
        }
        if (type == IPropertySheetPage.class) {
            return type.cast(new PropertiesPage(session()));
        }
        if (type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(editing().viewer()));
        }
        if (type == ProblemFixes.class) {
            return type.cast(new EditorFixes(editing()));
        }
        if (type == PaletteCommands.class) {
            return type.cast(PaletteEntry.commands(editing().viewer(), editing().typing()));
        }
        if (type == GraphicalViewer.class) {
            return type.cast(editing().viewer());
        }
        return type == Editing.class ? type.cast(editing) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (editing != null) {
            editing().viewer().getEditDomain().setActiveTool(null);
        }
        super.dispose();
    }
}
