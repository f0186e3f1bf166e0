package org.loopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Spot;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;

/**
 * Opens files of 500 and of 5,000 blocks and drags one of them, close up and with the whole page in view. A frame is the time from
 * a mouse event to the end of the painting that it causes, routing included.
 */
class LargeDiagramBenchmark extends EditorTest {

    private static final int FRAMES = 60;

    /** The analyses of more blocks take minutes, so they are stopped. */
    private static final int MOST_ANALYSED = 500;

    @Test
    void fiveHundredBlocks(@TempDir Path folder) {
        openAndDrag(folder, 25, 20);
    }

    @Test
    void fiveThousandBlocks(@TempDir Path folder) {
        openAndDrag(folder, 125, 40);
    }

    private static void openAndDrag(Path folder, int rows, int blocksPerRow) {
        String middle = "G" + rows * blocksPerRow / 2;
        String open = "open " + rows * blocksPerRow + " blocks";
        // The application has shown a first diagram, and so loaded its fonts, before a user gets to a large one.
        openChain();

        Path file = folder.resolve("large.loop");
        LoopFiles.write(cascades(rows, blocksPerRow), file);
        long busy = processorNanos();
        long start = System.nanoTime();
        Ui.run(() -> {
            // As a file of unknown version it would be reloaded, which ends a drag.
            Ui.page()
                    .openEditor(
                            DiagramInput.untitled(LoopFiles.read(file).document(), "Large"), DiagramInput.EDITOR_ID);
            viewer().flush();
        });
        Ui.settle();
        report(open, (System.nanoTime() - start) / 1e6, "ms");

        report(open + ", processor time", (processorNanos() - busy) / 1e6, "ms");

        drag(middle, "whole page, while it is analysed");
        if (rows * blocksPerRow > MOST_ANALYSED) {
            Stream.of(Job.getJobManager().find(null)).forEach(Job::cancel);
        }
        Wait.until("the analyses", () -> Job.getJobManager().isIdle());
        report("analyses finished or were stopped after", (System.nanoTime() - start) / 1e6, "ms");
        drag(middle, "whole page");
        Ui.run(() -> {
            viewer().camera().setZoom(1);
            viewer().camera().centreOn(PageGrid.centre(element(middle)));
        });
        drag(middle, "100 %");

        System.gc();
        report(
                "heap in use",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
                "MB");
        residentMegabytes().ifPresent(size -> report("peak resident memory", size, "MB"));
    }

    private static void drag(String block, String zoom) {
        Control canvas = viewer().getControl();

        double[] millis = new double[FRAMES];
        long busy = processorNanos();
        Point from = Ui.call(() -> press(canvas, block));
        for (int frame = 0; frame < FRAMES; frame++) {
            // Each step is long enough to reach a new place on the grid.
            int x = from.x + (int) (60 * Math.cos(frame * 0.4));
            int y = from.y + (int) (60 * Math.sin(frame * 0.4));
            long start = System.nanoTime();
            CompletableFuture<Long> painted = Ui.call(() -> {
                CompletableFuture<Long> end = endOfNextPaint(canvas);
                send(canvas, SWT.MouseMove, x, y);
                return end;
            });
            millis[frame] = (painted.orTimeout(1, TimeUnit.MINUTES).join() - start) / 1e6;
        }
        report("drag at " + zoom + ", processor time per frame", (processorNanos() - busy) / 1e6 / FRAMES, "ms");
        Ui.run(() -> send(canvas, SWT.MouseUp, from.x, from.y + 60));
        assertEquals(1, undoSteps());
        Ui.run(() -> session().stack().undo());
        Arrays.sort(millis);
        report("drag at " + zoom + ", median frame", millis[FRAMES / 2], "ms");
        report("drag at " + zoom + ", 95th percentile", millis[FRAMES * 95 / 100], "ms");
    }

    /** With the whole page in view a block is a pixel or two wide, so the pixel at its centre may miss it. */
    private static Point press(Control canvas, String block) {
        Point centre = canvas.toControl(middleOf(block));
        Point hit = IntStream.range(0, 9)
                .mapToObj(i -> new Point(centre.x + (i + 1) % 3 - 1, centre.y + (i / 3 + 1) % 3 - 1))
                .filter(pixel -> viewer().spotAt(pixel.x, pixel.y) instanceof Spot.Body body
                        && body.id().equals(element(block).id()))
                .findFirst()
                .orElseThrow();
        send(canvas, SWT.MouseDown, hit.x, hit.y);
        return hit;
    }

    /** GTK paints when its frame clock next ticks, however soon it is asked to. */
    private static CompletableFuture<Long> endOfNextPaint(Control canvas) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        Listener listener = event -> end.complete(System.nanoTime());
        canvas.addListener(SWT.Paint, listener);
        end.thenRun(() -> canvas.removeListener(SWT.Paint, listener));
        return end;
    }

    private static void send(Control canvas, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        canvas.notifyListeners(type, event);
    }

    /** Rows of first-order blocks, each with an expression of its own, and a feedback loop round every four. */
    private static Document cascades(int rows, int blocksPerRow) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        int count = 0;
        for (int row = 0; row < rows; row++) {
            int x = 0;
            int y = 150 * row;
            Element last = builder.put(builder.input("R" + row).at(place(x, y)));
            for (int loop = 0; loop < blocksPerRow / 4; loop++) {
                Junction junction = builder.put(builder.junction().at(place(x += 70, y)));
                builder.wire(last, junction);
                last = junction;
                for (int i = 0; i < 4; i++) {
                    Block block = builder.put(
                            builder.block("G" + ++count, "1/(s+" + count + ")").at(place(x += 130, y)));
                    builder.wire(last, block);
                    last = block;
                }
                TakeOff takeOff = builder.put(builder.takeOff().at(place(x += 80, y)));
                builder.wire(last, takeOff);
                builder.negativeWire(takeOff, junction);
                last = takeOff;
            }
            builder.wire(last, builder.put(builder.output("Y" + row).at(place(x + 70, y))));
        }
        return new Document(builder.build());
    }

    /** The time that the window's thread has run, which other programs disturb far less than the clock's. */
    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean()
                .getThreadCpuTime(Ui.display().getThread().getId());
    }

    /** Known on Linux only. */
    private static OptionalDouble residentMegabytes() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
            return lines.filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .findFirst();
        } catch (IOException e) {
            return OptionalDouble.empty();
        }
    }

    private static void report(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-70s %8.1f %s%n", what, value, unit);
    }
}
