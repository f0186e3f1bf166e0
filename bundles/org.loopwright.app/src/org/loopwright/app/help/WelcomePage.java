package org.loopwright.app.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.part.EditorPart;
import org.loopwright.app.files.Example;
import org.loopwright.app.files.ExamplesMenu;
import org.loopwright.app.files.OpenHandler;
import org.loopwright.app.files.Opener;
import org.loopwright.app.files.RecentFiles;
import org.loopwright.app.files.Template;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;

/** The first page that a user sees: ways to start, the examples, and the tutorial. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.loopwright.app.welcome";
    private static final int MARGIN = 16;
    private static final int MOST_RECENT = 5;

    private final List<ResultSheet> columns = new ArrayList<>();

    public static void open() {
        MainWindow.open(new Input(), ID);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .extendedMargins(MARGIN, MARGIN, MARGIN, 0)
                .applyTo(parent);
        Masthead masthead = new Masthead(parent);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(masthead);
        Bars.putOnPaper(parent);
        for (List<Entry> entries : List.of(start(), examples(), firstSteps())) {
            ResultSheet column = new ResultSheet(parent);
            GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(column);
            column.show(entries);
            columns.add(column);
        }
    }

    private static List<Entry> start() {
        List<Entry> entries = new ArrayList<>(List.of(
                Prose.heading("Start"),
                ActionLink.inText("New block diagram", Template.BLOCK_DIAGRAM::open),
                ActionLink.inText("New signal-flow graph", Template.SIGNAL_FLOW_GRAPH::open),
                ActionLink.inText("New feedback loop", Template.FEEDBACK_LOOP::open),
                ActionLink.inText("Open a file…", OpenHandler::askAndOpen)));
        List<Path> recent = RecentFiles.list().stream().limit(MOST_RECENT).toList();
        if (!recent.isEmpty()) {
            entries.add(Prose.heading("Recent"));
            recent.forEach(file -> entries.add(
                    ActionLink.inText(String.valueOf(file.getFileName()), () -> Opener.open(List.of(file)))));
        }
        return entries;
    }

    private static List<Entry> examples() {
        List<Entry> entries = new ArrayList<>(List.of(Prose.heading("Examples")));
        for (Example example : Example.all()) {
            entries.add(
                    example.isFolder()
                            ? ActionLink.inText(example.title() + " ▸", () -> ExamplesMenu.popUp(example))
                            : ActionLink.inText(example.title(), example::open));
        }
        return entries;
    }

    private static List<Entry> firstSteps() {
        return List.of(
                Prose.heading("Draw a loop in a minute"),
                Prose.of("Double-click the page and type 10/(s+2) to make a block."),
                Prose.of("Drag from a port to wire it, and from the middle of a wire to branch off."),
                Prose.of("Drop a wire on a wire to sum them. Click a sign to flip it."),
                Prose.of("The transfer function, the verdict and the plots follow every edit."),
                Prose.of(Action.convertAccelerator(SWT.MOD1 | '3') + " finds any command, block or analysis."),
                ActionLink.button("Take the ten-minute tutorial", () -> Manual.open(Manual.TUTORIAL)));
    }

    @Override
    public void setFocus() {
        columns.get(0).setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}

    /** All are equal, so there is never more than one welcome page. */
    private record Input() implements IEditorInput {
        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return ImageDescriptor.getMissingImageDescriptor();
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        @NonNullByDefault({})
        public <T> T getAdapter(Class<T> type) {
            return null;
        }
    }
}
