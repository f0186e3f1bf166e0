package org.loopwright.benchmarks;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times a launcher from its start until a model is on the screen, by watching the screen. It needs a display with
 * nothing else on it; {@code ./build start-benchmark} gives it one.
 *
 * <p>Each start is filmed until the picture rests. The model counts as drawn from the first frame in which the busiest
 * patch of the canvas looks as it does in the end, and the results likewise for the whole screen.
 */
public final class StartBenchmark {
    private static final int FRAME_MILLIS = 50;
    private static final int PATCH = 64;

    /** So little processor time in so long means that the window has nothing more to do. */
    private static final long REST_MILLIS = 1500;

    private static final long RESTING_CPU_MILLIS = 300;

    /** A picture, with the time since the start on the clock and on the processors. */
    private record Frame(BufferedImage picture, long millis, long cpuMillis) {}

    private final Robot robot = new Robot();
    private final Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    private final ProcessBuilder launcher;

    private StartBenchmark(String script, String model, Path home) throws AWTException {
        launcher = new ProcessBuilder(script, model).inheritIO();
        launcher.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
        launcher.environment()
                .put("LOOPWRIGHT_SETTINGS", home.resolve("settings").toString());
        robot.mouseMove(0, 0);
    }

    /** Takes the launcher, a model, and optionally the number of starts after the first. */
    public static void main(String[] arguments) throws AWTException, IOException, InterruptedException {
        System.setProperty("awt.robot.gtk", "false");
        Path home = Files.createTempDirectory("loopwright");
        StartBenchmark benchmark = new StartBenchmark(arguments[0], arguments[1], home);
        System.out.println("start   drawn  (processor)   with results  (processor)");
        for (int start = 0; start <= (arguments.length > 2 ? Integer.parseInt(arguments[2]) : 5); start++) {
            benchmark.report(start == 0 ? "first" : "later", benchmark.film());
        }
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Starts the window and quits it. Returns the frames that differ from the one before. */
    private List<Frame> film() throws IOException, InterruptedException {
        List<Frame> frames = new ArrayList<>(List.of(new Frame(robot.createScreenCapture(screen), 0, 0)));
        long start = System.nanoTime();
        Process window = launcher.start();
        Frame busy = frames.get(0);
        for (Frame now = busy; frames.size() < 2 || now.millis() - busy.millis() < REST_MILLIS; ) {
            robot.delay(FRAME_MILLIS);
            now = new Frame(
                    robot.createScreenCapture(screen),
                    TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start),
                    window.info()
                            .totalCpuDuration()
                            .orElseThrow(() -> new IOException("The window has ended by itself."))
                            .toMillis());
            boolean changed = !same(now, frames.get(frames.size() - 1), screen);
            if (changed) {
                frames.add(now);
            }
            if (changed || now.cpuMillis() - busy.cpuMillis() > RESTING_CPU_MILLIS) {
                busy = now;
            }
        }
        robot.keyPress(KeyEvent.VK_CONTROL);
        robot.keyPress(KeyEvent.VK_Q);
        robot.keyRelease(KeyEvent.VK_Q);
        robot.keyRelease(KeyEvent.VK_CONTROL);
        if (!window.waitFor(2, TimeUnit.MINUTES)) {
            window.destroyForcibly();
            throw new IOException("The window does not quit.");
        }
        return frames;
    }

    private void report(String what, List<Frame> frames) {
        Frame last = frames.get(frames.size() - 1);
        Rectangle patch = busiestPatch(last.picture());
        Frame drawn = frames.stream()
                .filter(frame -> same(frame, last, patch))
                .findFirst()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%s %6.2f s   (%5.2f s)       %6.2f s    (%5.2f s)%n",
                what,
                drawn.millis() / 1e3,
                drawn.cpuMillis() / 1e3,
                last.millis() / 1e3,
                last.cpuMillis() / 1e3);
    }

    /** The patch with the most ink, in that part of the screen which is canvas in every layout. */
    private Rectangle busiestPatch(BufferedImage picture) {
        List<Rectangle> patches = new ArrayList<>();
        for (int x = screen.width / 5; x + PATCH < screen.width * 3 / 5; x += PATCH / 2) {
            for (int y = screen.height / 4; y + PATCH < screen.height * 3 / 5; y += PATCH / 2) {
                patches.add(new Rectangle(x, y, PATCH, PATCH));
            }
        }
        return patches.stream()
                .max(Comparator.comparingLong(patch -> Arrays.stream(pixels(picture, patch))
                        .filter(pixel -> (pixel & 0xff) < 0x80)
                        .count()))
                .orElseThrow();
    }

    private static boolean same(Frame one, Frame other, Rectangle area) {
        return Arrays.equals(pixels(one.picture(), area), pixels(other.picture(), area));
    }

    private static int[] pixels(BufferedImage picture, Rectangle area) {
        return (int[]) picture.getRaster().getDataElements(area.x, area.y, area.width, area.height, null);
    }
}
