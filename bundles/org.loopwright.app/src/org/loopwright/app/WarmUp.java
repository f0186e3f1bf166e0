package org.loopwright.app;

import org.eclipse.core.runtime.jobs.Job;
import org.loopwright.notation.typeset.Typesetter;

/** Loads what the first diagram needs while the workbench is still starting. */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        Job.createSystem("Loading fonts", monitor -> {
                    Typesetter.warmUp();
                })
                .schedule();
    }
}
