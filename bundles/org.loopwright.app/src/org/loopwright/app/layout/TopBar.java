package org.loopwright.app.layout;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.loopwright.app.search.CommandSearch;
import org.loopwright.views.base.GainsList;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.WindowFonts;

/** The rest of the tool bar's row: the status line, the spelling of gains, the choice of the layout, and the way to the command search. */
final class TopBar extends Composite {
    private final Map<TaskLayout, ToolItem> buttons = new EnumMap<>(TaskLayout.class);

    TopBar(Composite parent, StatusLineManager statusLine) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(10, 2, 0, 0)
                .applyTo(this);
        Control status = statusLine.createControl(this);
        status.setFont(WindowFonts.small());
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(status);
        Composite gains = new Composite(this, SWT.NONE);
        gains.setLayout(new FillLayout());
        new GainsList(gains);
        GridDataFactory.swtDefaults().applyTo(gains);
        ResourceManager icons = new LocalResourceManager(JFaceResources.getResources(), this);
        ToolBar tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        for (TaskLayout layout : TaskLayout.values()) {
            ToolItem button = new ToolItem(tools, SWT.RADIO);
            button.setText(layout.label());
            button.setImage(icons.create(layout.icon()));
            button.setToolTipText(layout.description());
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    layout.choose();
                }
            });
            buttons.put(layout, button);
        }
        new ToolItem(tools, SWT.SEPARATOR);
        ToolItem search = new ToolItem(tools, SWT.PUSH);
        search.setImage(icons.create(ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/search.svg")
                .orElseThrow()));
        search.setToolTipText(
                "Find a command, a block or an analysis (" + Action.convertAccelerator(SWT.MOD1 | '3') + ")");
        search.addListener(SWT.Selection, event -> CommandSearch.open());

        MainWindow.page().getWorkbenchWindow().addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                mark(TaskLayout.of(perspective));
            }
        });
        mark(TaskLayout.current());
    }

    private void mark(TaskLayout current) {
        if (!isDisposed()) {
            buttons.forEach((layout, button) -> button.setSelection(layout == current));
        }
    }
}
