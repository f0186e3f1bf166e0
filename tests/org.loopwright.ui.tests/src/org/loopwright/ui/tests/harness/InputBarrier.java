package org.loopwright.ui.tests.harness;

import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;

/**
 * Waits until the window has handled all input so far. GTK holds events back while it paints a frame, so an idle event
 * loop proves nothing; but it keeps their order, so the arrival of one more key, which does nothing, does.
 */
final class InputBarrier {
    /** A menu or a drag between windows swallows the key. Counting rounds, not time, allows for a slow machine. */
    private static final int MOST_ROUNDS = 12;

    private static final int ROUND_MILLIS = 20;

    private final Semaphore arrived = new Semaphore(0);

    InputBarrier() {
        Ui.run(() -> Ui.display().addFilter(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.PAUSE || event.keyCode == SWT.BREAK) {
                arrived.release();
            }
        }));
    }

    void pass(Robot robot) {
        Ui.settle();
        if (Ui.call(() -> Ui.display().getActiveShell() == null)) {
            return;
        }
        arrived.drainPermits();
        robot.keyPress(KeyEvent.VK_PAUSE);
        robot.keyRelease(KeyEvent.VK_PAUSE);
        try {
            for (int i = 0; i < MOST_ROUNDS && !arrived.tryAcquire(ROUND_MILLIS, TimeUnit.MILLISECONDS); i++) {
                Ui.settle();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Ui.settle();
    }
}
