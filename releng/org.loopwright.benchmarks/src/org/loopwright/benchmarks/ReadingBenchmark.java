package org.loopwright.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;

/** Opens a chain of blocks in each format at sizes ten times apart. Time and memory should be ten times apart too. */
public final class ReadingBenchmark {
    private static final int[] SIZES = {100, 1000, 10_000};
    private static final int RUNS = 4;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private ReadingBenchmark() {}

    /** The arguments name some formats; without any, all are measured. */
    public static void main(String[] arguments) throws IOException {
        List<SampleFormat> formats = arguments.length == 0
                ? List.of(SampleFormat.values())
                : Stream.of(arguments).map(SampleFormat::valueOf).toList();
        Path folder = Files.createTempDirectory("loopwright");
        System.out.println("format       blocks  processor ms  allocated MB  kept MB");
        for (SampleFormat format : formats) {
            ModelFiles.open(format.chain(folder, SIZES[1], "0.$n"));
            for (int size : SIZES) {
                measure(format, folder, size);
            }
            Files.delete(format.file(folder));
        }
        Files.delete(folder);
    }

    /** Each run has other numbers, so that none finds its formulas in a cache. */
    private static void measure(SampleFormat format, Path folder, int size) throws IOException {
        long time = Long.MAX_VALUE;
        long allocated = 0;
        long kept = 0;
        for (int run = 1; run <= RUNS; run++) {
            Path file = format.chain(folder, size, "$n." + run + format.ordinal() + size + "1");
            long startBytes = THREADS.getCurrentThreadAllocatedBytes();
            long start = THREADS.getCurrentThreadCpuTime();
            OpenedModel model = ModelFiles.open(file);
            time = Math.min(time, THREADS.getCurrentThreadCpuTime() - start);
            allocated = THREADS.getCurrentThreadAllocatedBytes() - startBytes;
            kept = heapInUse();
            Reference.reachabilityFence(model);
            model = null;
            kept -= heapInUse();
        }
        System.out.printf(
                Locale.ROOT, "%-12s %6d %13.1f %13.1f %8.2f%n", format, size, time / 1e6, allocated / 1e6, kept / 1e6);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
