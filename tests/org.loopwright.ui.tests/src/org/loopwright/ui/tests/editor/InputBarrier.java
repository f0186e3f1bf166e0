package org.loopwright.ui.tests.editor;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;

/**
 * Waits until the window has handled all input so far. GTK holds events back while it paints a frame, so an idle event
 * loop proves nothing; but it keeps their order, so the arrival of one more key, which does nothing, does.
 */
final class InputBarrier {
    private InputBarrier() {}

    static void pass() {
        AtomicBoolean arrived = new AtomicBoolean();
        Listener filter = event -> arrived.compareAndSet(false, event.keyCode == SWT.PAUSE);
        Ui.run(() -> Ui.display().addFilter(SWT.KeyUp, filter));
        try {
            Robot robot = new Robot();
            robot.keyPress(KeyEvent.VK_PAUSE);
            robot.keyRelease(KeyEvent.VK_PAUSE);
            Ui.settle();
            Wait.until("the input to arrive", arrived::get);
        } catch (AWTException e) {
            throw new IllegalStateException(e);
        } finally {
            Ui.run(() -> Ui.display().removeFilter(SWT.KeyUp, filter));
        }
    }
}
