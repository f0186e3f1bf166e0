package org.loopwright.app.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.WindowSettings;

/** The files last opened or saved, and their menu. */
public final class RecentFiles extends DynamicMenu {
    private static final String KEY = "recentFiles";
    private static final int MOST = 10;

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return WindowSettings.paths(KEY).stream().filter(Files::exists).toList();
    }

    static void add(Path file) {
        WindowSettings.putPaths(
                KEY,
                Stream.concat(Stream.of(file), WindowSettings.paths(KEY).stream())
                        .distinct()
                        .limit(MOST)
                        .toList());
    }

    @Override
    protected List<IContributionItem> items() {
        List<IContributionItem> items = new ArrayList<>();
        for (Path file : list()) {
            items.add(Actions.item(file.getFileName() + "  –  " + file.getParent(), () -> Opener.open(List.of(file))));
        }
        IAction clear = Actions.of("&Clear List", () -> WindowSettings.putPaths(KEY, List.of()));
        clear.setEnabled(!items.isEmpty());
        if (!items.isEmpty()) {
            items.add(new Separator());
        }
        items.add(new ActionContributionItem(clear));
        return items;
    }
}
