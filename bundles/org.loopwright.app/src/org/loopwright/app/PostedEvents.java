package org.loopwright.app;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.osgi.service.event.EventHandler;

/** The workbench's events that another thread delivers. One that is still on its way when the display goes logs an error. */
final class PostedEvents {
    private static final String TOPIC = "org/loopwright/app/delivered";
    private static final int PATIENCE_MILLIS = 10_000;

    private PostedEvents() {}

    /** Returns once all that were posted so far are handled. They keep their order, so one more of ours tells. */
    static void deliver(IWorkbench workbench) {
        IEventBroker broker = workbench.getService(IEventBroker.class);
        Display display = workbench.getDisplay();
        AtomicBoolean over = new AtomicBoolean();
        EventHandler last = event -> over.set(true);
        broker.subscribe(TOPIC, last);
        broker.post(TOPIC, TOPIC);
        display.timerExec(PATIENCE_MILLIS, () -> over.set(true));
        while (!over.get()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        broker.unsubscribe(last);
    }
}
