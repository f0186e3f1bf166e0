package org.loopwright.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/** Times the step response with its figures, closed form and plot data, from a new value of the gain to the result. */
public final class TimeBenchmark {
    private TimeBenchmark() {}

    /** Prints the median processor time for each loop. */
    public static void main(String[] arguments) {
        measure("response", "order 10", lags(10), 600);
        measure("response", "order 10, stiff", lags(8) + "/(1e-3*s+1)/(1e-6*s+1)", 100);
        measure("response", "order 10 with a delay in the loop", "exp(-0.2*s)*" + lags(10), 50);
        measure("response", "order 40", lags(40), 5);
        measure("state-space", "state space of order 10", lags(10), 20);
    }

    private static String lags(int order) {
        return IntStream.rangeClosed(1, order)
                .mapToObj(i -> "/(s/" + i + ".3+1)")
                .collect(Collectors.joining("", "1", ""));
    }

    private static void measure(String id, String name, String plant, int runs) {
        String model = "input R; output Y; block G = " + plant + "; Y = K*G*(R - Y)";
        Study study =
                Study.of(EquationReader.read(model, name, Diagram.Kind.BLOCKS).document());
        InstalledAnalysis analysis = InstalledAnalysis.find(id).orElseThrow();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = threads.getCurrentThreadCpuTime();
            analysis.run(study.assigning("K", (1000 + run) + "/1000"), Arguments.DEFAULTS);
            times[run] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf(Locale.ROOT, "%-35s %8.1f ms%n", name, times[runs / 2]);
    }
}
