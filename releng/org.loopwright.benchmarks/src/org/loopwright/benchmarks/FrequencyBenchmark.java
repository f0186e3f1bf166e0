package org.loopwright.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/** Times the Bode plot, margins and poles together, from a new value of the gain to the results, as after a slider's move. */
public final class FrequencyBenchmark {
    private FrequencyBenchmark() {}

    /** Prints the median time for each loop. */
    public static void main(String[] arguments) {
        measure("order 10", lags(10), 200);
        measure("order 10 with a delay", "exp(-0.2*s)*" + lags(10), 200);
        measure("order 10, delay in an inner loop", lags(9) + "/(s+1+exp(-0.5*s))", 50);
        measure("order 100", lags(100), 5);
    }

    private static String lags(int order) {
        return IntStream.rangeClosed(1, order)
                .mapToObj(i -> i + "/(s+" + i + ".3)")
                .collect(Collectors.joining("*"));
    }

    private static void measure(String name, String plant, int runs) {
        Study study = Study.of(
                EquationReader.read("input R; output Y; Y = K*(" + plant + "*(R - Y))", name, Diagram.Kind.BLOCKS)
                        .document());
        List<InstalledAnalysis> analyses = Stream.of("bode", "margins", "stability")
                .map(id -> InstalledAnalysis.find(id).orElseThrow())
                .toList();
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Study moved = study.assigning("K", (500 + run) + "/100");
            analyses.forEach(analysis -> analysis.run(moved, Arguments.DEFAULTS));
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf(Locale.ROOT, "%-35s %8.1f ms%n", name, times[runs / 2]);
    }
}
