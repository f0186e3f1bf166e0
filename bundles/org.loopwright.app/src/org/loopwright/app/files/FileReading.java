package org.loopwright.app.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.jobs.Job;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.FileVersion;
import org.loopwright.io.OpenedModel;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;
import org.loopwright.views.support.Failures;

/** What came of reading one file: a model, or else a message. */
record FileReading(Path file, FileVersion version, Optional<OpenedModel> model, String failure) {
    /** A larger page would be routed twice for little gain: loading the code is then the smaller part of drawing it. */
    private static final int MOST_DRAWN_AHEAD = 100;

    private static final Map<Path, Future<FileReading>> AHEAD = new ConcurrentHashMap<>();

    /** Starts to read files, and to typeset their formulas, while the workbench is still building its window. */
    static void readAhead(List<Path> files) {
        List<FutureTask<FileReading>> tasks = files.stream()
                .distinct()
                .map(file -> {
                    FutureTask<FileReading> task =
                            new FutureTask<>(() -> attempt(file).typeset());
                    AHEAD.put(file, task);
                    return task;
                })
                .toList();
        Job.createSystem("Reading ahead", monitor -> {
                    for (FutureTask<FileReading> task : tasks) {
                        task.run();
                        // Cancelling one must not stop the next.
                        Thread.interrupted();
                    }
                })
                .schedule();
    }

    static boolean isReady(Path file) {
        return Optional.ofNullable(AHEAD.get(file)).filter(Future::isDone).isPresent();
    }

    /** Reads a file, or takes over the reading that was started ahead. */
    static FileReading of(Path file) {
        Future<FileReading> ahead = AHEAD.remove(file);
        try {
            return ahead == null ? attempt(file) : ahead.get();
        } catch (ExecutionException e) {
            return failed(file, FileVersion.MISSING, e.getCause());
        } catch (InterruptedException e) {
            Optional.ofNullable(ahead).ifPresent(running -> running.cancel(true));
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static FileReading attempt(Path file) {
        // Taken first: should the file change in between, Save asks needlessly rather than not at all.
        FileVersion version = FileVersion.of(file);
        try {
            return new FileReading(file, version, Optional.of(Opener.read(file)), "");
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // Not even an importer's own fault may keep the other files shut.
            return failed(file, version, e);
        }
    }

    private static FileReading failed(Path file, FileVersion version, Throwable cause) {
        String message = cause instanceof InputException bad ? bad.getMessage() : file + ": " + Failures.explain(cause);
        return new FileReading(file, version, Optional.empty(), message);
    }

    private FileReading typeset() {
        model.map(opened -> opened.document().diagram())
                .filter(diagram -> diagram.elements().size() <= MOST_DRAWN_AHEAD)
                .ifPresent(diagram -> Scene.of(diagram, Look.EXPRESSIONS));
        return this;
    }
}
