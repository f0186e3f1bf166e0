package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.support.Recomputer;

class RecomputerTest extends WindowTest {
    private final List<String> heard = new ArrayList<>();
    private final AtomicBoolean slow = new AtomicBoolean();
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private final Recomputer<String> recomputer = Ui.call(
            () -> new Recomputer<>("Test", heard::add, failure -> heard.add(failure.toString()), () -> slow.set(true)));

    @Test
    void aNewerRequestInterruptsEndlessWorkWhoseResultIsNeverShown() {
        Ui.run(() -> recomputer.request(this::endless));
        Wait.until("the work to start and to be reported as slow", () -> started.get() && slow.get());
        Ui.run(() -> recomputer.request(() -> "new"));
        Wait.until("the interruption", () -> interrupted.get() && recomputer.isIdle());
        assertEquals(List.of("new"), heard);
    }

    @Test
    void waitingRequestsReplaceOneAnother() {
        Ui.run(() -> {
            recomputer.request(this::endless);
            recomputer.request(() -> "skipped");
            recomputer.request(() -> "last");
        });
        Wait.until("the last result", recomputer::isIdle);
        assertEquals(List.of("last"), heard);
    }

    private String endless() {
        started.set(true);
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            interrupted.set(true);
        }
        return "stale";
    }
}
