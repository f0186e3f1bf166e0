package org.loopwright.views.support;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;

/** The application's one window and its editors. */
public final class MainWindow {
    private MainWindow() {}

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    public static Shell shell() {
        return window().getShell();
    }

    public static List<IEditorPart> editors() {
        return Arrays.stream(page().getEditorReferences())
                .flatMap(reference -> Optional.ofNullable(reference.getEditor(false)).stream())
                .toList();
    }

    /** The document of an editor; absent for no editor and for one that shows something else. */
    public static Optional<DiagramSession> session(IEditorPart editor) {
        return Optional.ofNullable(editor).map(part -> part.getAdapter(DiagramSession.class));
    }

    public static boolean isOpen(DiagramSession session) {
        return !PlatformUI.getWorkbench().isClosing()
                && editors().stream().anyMatch(editor -> session(editor).equals(Optional.of(session)));
    }

    public static Optional<DiagramSession> activeSession() {
        return session(page().getActiveEditor());
    }

    /** Puts what is being typed into the active document, for a command that is about to read that. */
    public static void commitDrafts() {
        activeSession().ifPresent(session -> session.drafts().commitAll());
    }

    /** The name of the active editor's file without its ending, to build other names from. */
    public static String activeName() {
        IEditorPart editor = page().getActiveEditor();
        return editor == null ? "diagram" : editor.getTitle().replaceFirst("\\.\\w{1,5}$", "");
    }

    public static IEditorPart open(IEditorInput input, String editorId) {
        try {
            return page().openEditor(input, editorId);
        } catch (PartInitException e) {
            throw new IllegalStateException("The editor " + editorId + " cannot be opened", e);
        }
    }

    public static void openUntitled(Document document, String name) {
        open(DiagramInput.untitled(document, name), DiagramInput.EDITOR_ID);
    }

    /** Opens a document that was made from another. Unlike a new one, it is work that closing would lose. */
    public static void openDerived(Document document, String name) {
        open(DiagramInput.derived(document, name), DiagramInput.EDITOR_ID);
    }

    /** Brings a view to the front; {@code id} may end in a colon and a secondary id. */
    public static void showView(String id) {
        showView(id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** Brings a view to the front of its pane, and leaves the keyboard where it is unless that is in the pane. */
    public static void raiseView(String id) {
        // The workbench never covers the active view with one that is only to be visible.
        if (!page().isPartVisible(showView(id, IWorkbenchPage.VIEW_VISIBLE))) {
            showView(id);
        }
    }

    public static void closeView(String id) {
        page().hideView(findView(id));
    }

    public static boolean isActiveView(String id) {
        return page().getActivePartReference() == findView(id);
    }

    private static @Nullable IViewReference findView(String id) {
        String[] parts = id.split(":", 2);
        return page().findViewReference(parts[0], parts.length > 1 ? parts[1] : null);
    }

    /** Starts a view that waits behind another tab. */
    public static void createIfOpen(String id) {
        if (page().findViewReference(id) != null) {
            showView(id, IWorkbenchPage.VIEW_CREATE);
        }
    }

    private static IViewPart showView(String id, int mode) {
        String[] parts = id.split(":", 2);
        try {
            return page().showView(parts[0], parts.length > 1 ? parts[1] : null, mode);
        } catch (PartInitException e) {
            throw new IllegalStateException("The view " + id + " cannot be opened", e);
        }
    }

    /** Says in the status line that something invisible, such as copying, has been done. */
    public static void tell(String message) {
        StatusMessages.show(page().getActivePart(), message);
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }
}
