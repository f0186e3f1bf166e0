package org.loopwright.editor.workbench;

import java.util.function.Consumer;
import org.eclipse.gef.EditPart;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.parts.ItemPart;
import org.loopwright.editor.session.EditorSession;

/** The Properties view's page. It shows the one selected item, or else the document, and follows every edit. */
final class PropertiesPage extends PropertySheetPage {
    private final EditorSession session;
    private final Consumer<DiagramSession.Change> follower = change -> {
        if (change == DiagramSession.Change.DOCUMENT || change == DiagramSession.Change.VIEW) {
            // The change may come from one of this page's own cell editors, which must finish first.
            Display.getCurrent().asyncExec(this::refreshIfOpen);
        }
    };

    PropertiesPage(EditorSession session) {
        this.session = session;
        setPropertySourceProvider(object -> object instanceof EditPart
                ? new Properties(session, object instanceof ItemPart item ? item.id() : "")
                : null);
        setSorter(new PropertySheetSorter() {
            @Override
            public int compare(IPropertySheetEntry a, IPropertySheetEntry b) {
                return 0;
            }
        });
        session.addListener(follower);
    }

    private void refreshIfOpen() {
        if (getControl() != null && !getControl().isDisposed()) {
            refresh();
        }
    }

    /** Several items have no common properties here, as each would be changed in an undo step of its own. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        boolean single = selection instanceof IStructuredSelection parts && parts.size() == 1;
        super.selectionChanged(part, single ? selection : StructuredSelection.EMPTY);
    }

    /** Categories, advanced properties and default values do not exist here, so neither do their buttons. */
    @Override
    public void makeContributions(IMenuManager menu, IToolBarManager toolBar, IStatusLineManager statusLine) {
        super.makeContributions(new MenuManager(), new ToolBarManager(), statusLine);
    }

    @Override
    public void dispose() {
        session.removeListener(follower);
        super.dispose();
    }
}
