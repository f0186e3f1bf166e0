package org.loopwright.ui.tests.harness;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test of the real window. It starts with no editor open, and fails if anything logs an error. */
@ExtendWith(FailureScreenshot.class)
public abstract class WindowTest {
    private static final LoggedErrors ERRORS = new LoggedErrors();

    protected final User user = new User();

    protected static Path example(String name) {
        return Path.of(System.getProperty("loopwright.root"), "examples", name);
    }

    protected static void expectLoggedError(String text) {
        ERRORS.expect(text);
    }

    @BeforeEach
    final void showEmptyWindow() {
        Layouts.restore();
        Ui.run(() -> {
            Ui.page().closeAllEditors(false);
            Ui.shell().forceActive();
        });
        user.awaitWindow();
    }

    @AfterEach
    final void cleanUp() {
        user.letGo();
        if (Ui.call(FileChooser::active).isPresent()) {
            user.cancelFileDialog();
        }
        Ui.run(() -> {
            for (Shell dialog : Ui.shell().getShells()) {
                if (!dialog.isDisposed() && dialog.isVisible()) {
                    dialog.close();
                }
            }
        });
        Ui.run(() -> Ui.page().closeAllEditors(false));
        Ui.settle();
        ERRORS.assertNone();
    }
}
