package org.loopwright.app.export;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.FigureExporter;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.MainWindow;

/** Pictures of the page that the active editor shows, in every installed format. */
public final class Figures {
    /** File > Export Figure. */
    public static final class SaveMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export().saveItems();
        }
    }

    /** Edit > Copy Figure As. */
    public static final class CopyMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export().copyItems();
        }
    }

    /** Edit > Copy Figure: as an image, which every program can paste. */
    public static final class CopyHandler extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            Formats.figures().stream()
                    .filter(format -> format.endings().contains("png"))
                    .findFirst()
                    .ifPresent(export()::copy);
            return null;
        }
    }

    private Figures() {}

    private static Export<FigureExporter> export() {
        return new Export<>("Figure", "", Formats.figures(), Figures::picture);
    }

    private static Export.Content picture(Format<FigureExporter> format) {
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        Document page = session.drawn();
        boolean names = session.expansion() == Expansion.NAMES;
        return out -> format.create().write(page, names, out);
    }
}
