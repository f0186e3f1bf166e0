package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_S;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.ui.tests.harness.Desktop;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.WindowTest;

/** Kills and restarts the real application. Its windows get real keys, and its files tell what it did. */
class RestartTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void workSurvivesAKillAndASecondStartJoinsTheFirst() throws Exception {
        Path edited = Samples.save(Samples.THIRD_ORDER, folder.resolve("edited.loop"));
        Path other = Samples.save(Samples.TWO_LOOPS, folder.resolve("other.loop"));
        try (SeparateProcess application = new SeparateProcess(folder)) {
            Path leftover = folder.resolve("data/.metadata/.plugins/org.loopwright.app/recovery/old/cut-short.loop");
            Files.createDirectories(leftover.getParent());
            Files.writeString(leftover, "<loop");
            Process first = application.start(edited);
            Desktop.awaitForeignWindows(2);
            user.pressUnwatched(VK_ENTER);
            Wait.until("the unreadable copy to be set aside", () -> !Files.exists(leftover));
            Path kept = application.files("cut-short.loop").get(0);
            assertEquals("<loop", Files.readString(kept));
            Files.delete(kept);
            Wait.until("the first start", () -> {
                assertTrue(first.isAlive(), application.output());
                assertEquals("", application.log());
                return application.setting("activeFile").equals(edited.toString());
            });
            Desktop.awaitForeignWindows(1);
            user.pressUnwatched(VK_CONTROL, VK_A);
            user.pressUnwatched(VK_DELETE);
            Wait.until("a recovery copy", () -> !application.files(".loop").isEmpty());

            Process second = application.start(other);
            Wait.untilEquals(other.toString(), () -> application.setting("activeFile"));
            Wait.until("the second start to end", () -> !second.isAlive());
            assertEquals(0, second.exitValue());

            first.destroyForcibly().waitFor();
            assertFalse(isEmpty(edited), "the file is untouched until the user saves");
            user.awaitWindow();

            Process third = application.start();
            Desktop.awaitForeignWindows(2);
            user.pressUnwatched(VK_ENTER);
            Desktop.awaitForeignWindows(1);
            Wait.untilEquals(edited.toString(), () -> application.setting("activeFile"));
            Wait.untilEquals(edited + "\n" + other, () -> application.setting("openFiles"));
            user.pressUnwatched(VK_CONTROL, VK_S);
            Wait.until("the recovered work to be saved", () -> isEmpty(edited));
            Wait.untilEquals(List.of(), () -> application.files(".loop"));
            user.pressUnwatched(VK_CONTROL, VK_Q);
            Wait.until("the application to quit", () -> !third.isAlive());
            assertEquals(List.of(), application.files(".loop"), "no copy is left after a clean end");
            assertEquals(edited + "\n" + other, application.setting("openFiles"));
            assertEquals(1, application.files("workbench.xmi").size(), "the layout is kept");
            assertTrue(application.log().isEmpty(), application.log());
        }
    }

    private static boolean isEmpty(Path file) {
        return LoopFiles.read(file).document().diagram().elements().isEmpty();
    }
}
