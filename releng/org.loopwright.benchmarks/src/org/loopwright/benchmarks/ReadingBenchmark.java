package org.loopwright.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.snapshot.Diagram;

/** Opens a chain of blocks in each format at sizes ten times apart. Time and memory should be ten times apart too. */
public final class ReadingBenchmark {
    private static final int[] SIZES = {100, 1000, 10_000};
    private static final int RUNS = 3;
    private static final Random NUMBERS = new Random(1);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private ReadingBenchmark() {}

    /** The arguments name some formats; without any, all are measured. */
    public static void main(String[] arguments) throws IOException, JMException {
        List<SampleFormat> formats = arguments.length == 0
                ? List.of(SampleFormat.values())
                : Stream.of(arguments).map(SampleFormat::valueOf).toList();
        Path folder = Files.createTempDirectory("loopwright");
        System.out.println("format       blocks  to analyse: ms  MB allocated  to draw: ms  MB allocated");
        for (SampleFormat format : formats) {
            ModelFiles.open(format.chain(folder, SIZES[1], "0.$n"));
            for (int size : SIZES) {
                System.out.printf(
                        Locale.ROOT,
                        "%-12s %6d %s %s%n",
                        format,
                        size,
                        measure(format, folder, size, file -> ModelFiles.openToAnalyse(file, Diagram.Kind.BLOCKS)),
                        measure(format, folder, size, ModelFiles::open));
            }
            Files.delete(format.file(folder));
        }
        Files.delete(folder);
    }

    /** The least processor time and memory of a few runs. Each has other numbers, so that no formula is in a cache. */
    private static String measure(SampleFormat format, Path folder, int size, Consumer<Path> opening)
            throws IOException, JMException {
        long time = Long.MAX_VALUE;
        long memory = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            Path file = format.chain(folder, size, "$n." + NUMBERS.nextInt(1000, 10_000));
            long startBytes = allocatedBytes();
            long start = THREADS.getCurrentThreadCpuTime();
            opening.accept(file);
            time = Math.min(time, THREADS.getCurrentThreadCpuTime() - start);
            memory = Math.min(memory, allocatedBytes() - startBytes);
        }
        return String.format(Locale.ROOT, "%13.1f %13.1f", time / 1e6, memory / 1e6);
    }

    private static long allocatedBytes() throws JMException {
        return (Long) ManagementFactory.getPlatformMBeanServer()
                .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
    }
}
