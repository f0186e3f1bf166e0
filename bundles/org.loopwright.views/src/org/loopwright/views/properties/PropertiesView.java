package org.loopwright.views.properties;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.views.properties.PropertySheet;

/** The platform's property sheet, tied to the active editor and without the IDE's buttons for pinning and cloning. */
public final class PropertiesView extends PropertySheet {
    public static final String ID = "org.loopwright.views.properties";

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getViewSite().getActionBars().getToolBarManager().removeAll();
        getViewSite().getActionBars().getMenuManager().removeAll();
    }

    @Override
    protected IPage createDefaultPage(PageBook book) {
        MessagePage page = new MessagePage();
        initPage(page);
        page.createControl(book);
        page.setMessage("The properties of the selected element are shown and edited here.");
        return page;
    }

    @Override
    protected boolean isImportant(IWorkbenchPart part) {
        return part instanceof IEditorPart;
    }

    @Override
    protected @Nullable IWorkbenchPart getBootstrapPart() {
        return super.getBootstrapPart() instanceof IEditorPart editor
                ? editor
                : getSite().getPage().getActiveEditor();
    }
}
