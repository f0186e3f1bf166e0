package org.loopwright.views.reduction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.working.Workings;
import org.loopwright.model.file.FileErrors;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.rules.Step;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Menus;

/** Copies and saves the steps of a reduction: those that the document keeps, or else the automatic ones. */
public final class StepsExport {

    /** One item to save in each format. */
    public static final class SaveMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return saveItems(StepsExport::active);
        }
    }

    /** One item to copy in each format. */
    public static final class CopyMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export(StepsExport::active).copyItems();
        }
    }

    private static final String TITLE = "Export Diagrams of the Steps";

    private StepsExport() {}

    static void addMenus(IMenuManager menu) {
        addMenus(menu, StepsExport::active);
    }

    static void addMenus(IMenuManager menu, Supplier<Subject> subject) {
        menu.add(Menus.submenu("Copy &As", export(subject).copyItems()));
        menu.add(Menus.submenu("&Export", saveItems(subject)));
    }

    private static Subject active() {
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        return new Subject(session.document(), session.from(), session.to(), List.of());
    }

    private static Export<ReportExporter> export(Supplier<Subject> subjects) {
        return new Export<>("Steps", "-steps", Formats.steps(), format -> {
            Subject subject = subjects.get();
            String title = MainWindow.activeName();
            return out -> format.create().write(title, subject.study(), out);
        });
    }

    private static List<IContributionItem> saveItems(Supplier<Subject> subject) {
        IAction diagrams = Actions.of("A .loop File for Each Step…", () -> saveDiagrams(subject));
        diagrams.setEnabled(MainWindow.activeSession().isPresent());
        List<IContributionItem> items = new ArrayList<>(export(subject).saveItems());
        items.add(new ActionContributionItem(diagrams));
        return items;
    }

    /** They go into a folder of their own, so that no file is replaced. */
    private static void saveDiagrams(Supplier<Subject> subjects) {
        MainWindow.commitDrafts();
        Subject subject = subjects.get();
        String name = MainWindow.activeName() + "-steps";
        DirectoryDialog dialog = new DirectoryDialog(MainWindow.shell());
        dialog.setText(TITLE);
        dialog.setMessage("Choose where the new folder " + name + " goes.");
        MainWindow.activeSession()
                .flatMap(DiagramSession::file)
                .ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(parent -> BackgroundTasks.run(
                        TITLE,
                        () -> write(
                                Workings.of(subject.study(), StepSpacing::untangling)
                                        .steps(),
                                parent,
                                name),
                        folder -> MainWindow.tell("Saved the diagrams in " + folder)));
    }

    private static Path write(List<Step> steps, Path parent, String name) {
        Path folder = parent.resolve(name);
        for (int n = 2; Files.exists(folder); n++) {
            folder = parent.resolve(name + "-" + n);
        }
        try {
            Files.createDirectory(folder);
        } catch (IOException e) {
            throw FileErrors.failure("make the folder " + folder, e);
        }
        for (int i = 0; i < steps.size(); i++) {
            ModelFiles.save(Tidy.complete(steps.get(i).after()), Workings.fileOf(folder, i + 1));
        }
        return folder;
    }
}
