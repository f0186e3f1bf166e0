package org.loopwright.ui.tests.harness;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps the screen as a failed test left it, in {@code target/failed-window-tests}. */
final class FailureScreenshot implements AfterTestExecutionCallback {
    @Override
    public void afterTestExecution(ExtensionContext test) throws AWTException, IOException {
        if (test.getExecutionException().isPresent()) {
            Path folder = Path.of(System.getProperty("loopwright.root"), "target", "failed-window-tests");
            Path file = Files.createDirectories(folder)
                    .resolve(test.getRequiredTestMethod().getName() + ".png");
            Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
            ImageIO.write(new Robot().createScreenCapture(screen), "png", file.toFile());
        }
    }
}
