package org.loopwright.benchmarks;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.io.equations.EquationWriter;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** Times reading and writing signal equations at sizes ten times apart; the times should be too. */
public final class EquationsBenchmark {
    private static final int RUNS = 5;

    private EquationsBenchmark() {}

    /** Prints the best of a few runs for each size. */
    public static void main(String[] arguments) {
        System.out.println("equations   read as blocks   read as graph      write");
        for (int size : new int[] {1_000, 10_000, 100_000}) {
            String text = IntStream.rangeClosed(1, size)
                    .mapToObj(i -> "x" + i + " = " + (1 + i % 9) + "/(s+2)*(x" + (i - 1) + " - H*x" + i + ")\n")
                    .collect(Collectors.joining("", "input x0\noutput x" + size + "\n", ""));
            Document document =
                    EquationReader.read(text, "chain", Diagram.Kind.BLOCKS).document();
            System.out.printf(
                    Locale.ROOT,
                    "%9d %13.0f ms %12.0f ms %7.0f ms%n",
                    size,
                    milliseconds(() -> EquationReader.read(text, "chain", Diagram.Kind.BLOCKS)),
                    milliseconds(() -> EquationReader.read(text, "chain", Diagram.Kind.GRAPH)),
                    milliseconds(() -> EquationWriter.toText(document)));
        }
    }

    private static double milliseconds(Runnable work) {
        long best = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e6;
    }
}
