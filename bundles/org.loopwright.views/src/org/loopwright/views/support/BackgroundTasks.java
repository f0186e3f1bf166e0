package org.loopwright.views.support;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.editor.Computation;

/**
 * Work that the user asked for by a command, such as an export. The window stays usable; if the work takes a while, a
 * small window shows that it goes on and lets the user cancel it. A failure is explained in a dialog.
 */
public final class BackgroundTasks {
    private static final int PATIENCE_MILLIS = 1000;

    private BackgroundTasks() {}

    /** Starts work, and passes its result on in the UI thread. The title names it, such as "Export Report". */
    public static <T> void run(String title, Callable<T> work, Consumer<T> then) {
        Shell parent = MainWindow.shell();
        Shell progress = new Shell(parent, SWT.DIALOG_TRIM);
        Computation<T> computation = new Computation<>(
                title,
                work,
                result -> {
                    progress.dispose();
                    then.accept(result);
                },
                failure -> {
                    progress.dispose();
                    MessageDialog.openError(parent, title, Failures.explain(failure));
                });
        progress.addDisposeListener(event -> computation.abandon());
        parent.getDisplay().timerExec(PATIENCE_MILLIS, () -> {
            if (!progress.isDisposed()) {
                show(progress, title);
            }
        });
        computation.schedule();
    }

    private static void show(Shell progress, String title) {
        progress.setText(title + "…");
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(progress);
        GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(new ProgressBar(progress, SWT.INDETERMINATE));
        WidgetFactory.button(SWT.PUSH)
                .text("Cancel")
                .onSelect(event -> progress.close())
                .create(progress);
        progress.pack();
        Rectangle window = progress.getParent().getBounds();
        progress.setLocation(window.x + (window.width - progress.getSize().x) / 2, window.y + window.height / 3);
        progress.setVisible(true);
    }
}
