package org.loopwright.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.file.LoopFiles;

/** Opens a chain of blocks in each format at three sizes, to show that the time for reading grows in step with size. */
public final class ImportBenchmark {
    private static final int[] SIZES = {100, 1000, 10_000};
    private static final int RUNS = 3;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private ImportBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        for (String ending : new String[] {"mdl", "xcos", "sfg", "eqs", "loop"}) {
            Path file = Files.createTempFile("chain", "." + ending);
            for (int size : SIZES) {
                write(file, ending, size);
                long best = Long.MAX_VALUE;
                for (int run = 0; run < RUNS; run++) {
                    long start = THREADS.getCurrentThreadCpuTime();
                    ModelFiles.open(file);
                    best = Math.min(best, THREADS.getCurrentThreadCpuTime() - start);
                }
                System.out.printf(
                        Locale.ROOT, ".%-5s %6d blocks %8.1f ms of processor time%n", ending, size, best / 1e6);
            }
            Files.delete(file);
        }
    }

    private static void write(Path file, String ending, int size) throws IOException {
        if (ending.equals("loop")) {
            Path equations = Files.writeString(Files.createTempFile("chain", ".eqs"), text("eqs", size));
            LoopFiles.write(ModelFiles.open(equations).document(), file);
            Files.delete(equations);
        } else {
            Files.writeString(file, text(ending, size));
        }
    }

    private static String text(String ending, int size) {
        return switch (ending) {
            case "mdl" -> "Model { System {\n" + repeat(size, "", """
                Block { BlockType TransferFcn Name "G%1$d" Position [%3$d, 0, %3$d, 30] Denominator "[1 %1$d]" }
                Line { SrcBlock "G%1$d" SrcPort 1 DstBlock "G%2$d" DstPort 1 }
                """) + "} }";
            case "xcos" ->
                "<XcosDiagram><mxGraphModel><root>" + repeat(size, "", """
                <BasicBlock id="b%1$d" interfaceFunctionName="CLR"><mxGeometry x="%3$d"/>
                <ScilabString as="exprs"><data value="1"/><data line="1" value="s+%1$d"/></ScilabString></BasicBlock>
                <ExplicitInputPort id="i%1$d" parent="b%1$d"/><ExplicitOutputPort id="o%1$d" parent="b%1$d"/>
                <ExplicitLink source="o%1$d" target="i%2$d"/>
                """) + "</root></mxGraphModel></XcosDiagram>";
            case "sfg" ->
                "{\"nodes\": [" + repeat(size + 1, ",", "{\"id\": %1$d, \"x\": %3$d}") + "], \"branches\": ["
                        + repeat(size, ",", "{\"start\": %1$d, \"end\": %2$d, \"weight\": \"1/(s+%1$d)\"}") + "]}";
            default -> "input x0\noutput x" + size + "\n" + repeat(size, "", "x%2$d = x%1$d/(s+%1$d)\n");
        };
    }

    /** The pattern's arguments are the number of a block, that of the next, and a coordinate. */
    private static String repeat(int count, String separator, String pattern) {
        IntFunction<String> one = i -> String.format(Locale.ROOT, pattern, i, i + 1, 90 * i);
        return IntStream.range(0, count).mapToObj(one).collect(Collectors.joining(separator));
    }
}
