package org.loopwright.app.safety;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.loopwright.model.file.AtomicFiles;

/**
 * Lets a second start pass its files to the window that is already on the screen. The first process locks a folder and
 * looks into it; a later one leaves a list of files there. If nobody takes the list, the later process opens a window
 * of its own.
 */
public final class Inbox {
    private static final int POLL_MILLIS = 300;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Path folder;
    private Optional<FileChannel> lock = Optional.empty();

    /** Makes the inbox of this screen, as a window on another screen is of no use. */
    public Inbox(Path root) {
        int screen = Objects.hash(System.getenv("DISPLAY"), System.getenv("WAYLAND_DISPLAY"));
        folder = root.resolve(Integer.toHexString(screen));
    }

    /** Returns whether a running window has taken the files. If there is none, this process receives from now on. */
    public boolean handOver(List<Path> files) {
        try {
            lock = FileLocks.claim(folder);
            if (lock.isPresent()) {
                return false;
            }
            Path request = folder.resolve(UUID.randomUUID() + ".open");
            String list = files.stream().map(Path::toString).collect(Collectors.joining("\n"));
            AtomicFiles.write(request, list.getBytes(StandardCharsets.UTF_8));
            Instant deadline = Instant.now().plus(PATIENCE);
            while (Files.exists(request) && lock.isEmpty() && Instant.now().isBefore(deadline)) {
                LockSupport.parkNanos(Duration.ofMillis(POLL_MILLIS / 3).toNanos());
                // The other process may be quitting.
                lock = FileLocks.claim(folder);
            }
            return !Files.deleteIfExists(request);
        } catch (IOException | RuntimeException e) {
            ILog.of(Inbox.class).warn("Cannot look for a running window", e);
            return false;
        }
    }

    /** Passes each list that arrives to the receiver, on the UI thread. */
    public void receive(Display display, Consumer<List<Path>> receiver) {
        if (lock.isEmpty()) {
            return;
        }
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.open")) {
            for (Path request : requests) {
                List<String> names = Files.readAllLines(request, StandardCharsets.UTF_8);
                if (Files.deleteIfExists(request)) {
                    receiver.accept(names.stream().map(Path::of).toList());
                }
            }
            display.timerExec(POLL_MILLIS, () -> receive(display, receiver));
        } catch (IOException e) {
            ILog.of(Inbox.class).warn("Later starts will open windows of their own", e);
        }
    }
}
