package org.loopwright.app.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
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
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Link;
import org.loopwright.views.sheet.Sheet;
import org.loopwright.views.sheet.Words;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.Workbenches;

/** The first page that a user sees: ways to start, the examples, and the tutorial. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.loopwright.app.welcome";
    private static final int MARGIN = 16;
    private static final int MOST_RECENT = 5;

    private final List<Sheet> columns = new ArrayList<>();

    public static void open() {
        Workbenches.open(new Input(), ID);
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
            Sheet column = new Sheet(parent);
            GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(column);
            column.show(entries);
            columns.add(column);
        }
    }

    private static List<Entry> start() {
        List<Entry> entries = new ArrayList<>(List.of(
                Words.heading("Start"),
                Link.inText("New block diagram", Template.BLOCK_DIAGRAM::open),
                Link.inText("New signal-flow graph", Template.SIGNAL_FLOW_GRAPH::open),
                Link.inText("New feedback loop", Template.FEEDBACK_LOOP::open),
                Link.inText("Open a file…", OpenHandler::askAndOpen)));
        List<Path> recent = RecentFiles.list().stream().limit(MOST_RECENT).toList();
        if (!recent.isEmpty()) {
            entries.add(Words.heading("Recent"));
            recent.forEach(file ->
                    entries.add(Link.inText(String.valueOf(file.getFileName()), () -> Opener.open(List.of(file)))));
        }
        return entries;
    }

    private static List<Entry> examples() {
        List<Entry> entries = new ArrayList<>(List.of(Words.heading("Examples")));
        for (Example example : Example.all()) {
            entries.add(
                    example.isFolder()
                            ? Link.inText(example.title() + " ▸", () -> ExamplesMenu.popUp(example))
                            : Link.inText(example.title(), example::open));
        }
        return entries;
    }

    private static List<Entry> firstSteps() {
        return List.of(
                Words.heading("Draw a loop in a minute"),
                Words.of("Double-click the page and type 10/(s+2) to make a block."),
                Words.of("Drag from a port to wire it, and from the middle of a wire to branch off."),
                Words.of("Drop a wire on a wire to sum them. Click a sign to flip it."),
                Words.of("The transfer function, the verdict and the plots follow every edit."),
                Link.button("Take the ten-minute tutorial", () -> Manual.open(Manual.TUTORIAL)));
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
