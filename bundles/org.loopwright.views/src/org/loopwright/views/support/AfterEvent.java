package org.loopwright.views.support;

import org.eclipse.swt.widgets.Widget;

/** Runs code after the present event, once however often it is asked for, and not if its widget has gone. */
public final class AfterEvent implements Runnable {
    private final Widget owner;
    private final Runnable code;
    private boolean due;

    public AfterEvent(Widget owner, Runnable code) {
        this.owner = owner;
        this.code = code;
    }

    @Override
    public void run() {
        if (!due && !owner.isDisposed()) {
            due = true;
            owner.getDisplay().asyncExec(() -> {
                due = false;
                if (!owner.isDisposed()) {
                    code.run();
                }
            });
        }
    }
}
