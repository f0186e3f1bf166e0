package org.loopwright.benchmarks;

import static org.loopwright.benchmarks.SampleFormat.EQS;
import static org.loopwright.benchmarks.SampleFormat.JSON;
import static org.loopwright.benchmarks.SampleFormat.LOOP;
import static org.loopwright.benchmarks.SampleFormat.MDL;
import static org.loopwright.benchmarks.SampleFormat.MDL_PACKAGE;
import static org.loopwright.benchmarks.SampleFormat.SFG;
import static org.loopwright.benchmarks.SampleFormat.SLX;
import static org.loopwright.benchmarks.SampleFormat.XCOS;
import static org.loopwright.benchmarks.SampleFormat.ZCOS;
import static org.loopwright.benchmarks.SampleFormat.repeat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Writes a file just past each limit in each format to which that applies, and times the whole command that refuses it.
 * The arguments are the launcher and, to run only some limits, a regular expression for their names.
 */
public final class LimitsBenchmark {
    private static final List<SampleFormat> ALL = List.of(SampleFormat.values());
    private static final List<SampleFormat> OUR_SYNTAX = List.of(LOOP, EQS, SFG, JSON);
    private static final List<SampleFormat> SIMULINK = List.of(MDL, MDL_PACKAGE, SLX);
    private static final List<SampleFormat> DIAGRAMS = List.of(MDL, MDL_PACKAGE, SLX, XCOS, ZCOS);
    private static final int PAST_64_MB = (64 << 20) + 1;
    private static final int SHOWN = 130;

    private final String launcher;
    private final String chosen;
    private final Path folder;

    private interface Writer {
        Path write(SampleFormat format) throws IOException;
    }

    private LimitsBenchmark(String launcher, String chosen) throws IOException {
        this.launcher = launcher;
        this.chosen = chosen;
        folder = Files.createTempDirectory("loopwright");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        LimitsBenchmark benchmark = new LimitsBenchmark(arguments[0], arguments.length > 1 ? arguments[1] : ".*");
        benchmark.everyFile();
        benchmark.expressions();
        benchmark.results();
        benchmark.importedFiles();
        Files.delete(benchmark.folder);
    }

    private void everyFile() throws IOException, InterruptedException {
        time("file size", "64 MB", ALL, f -> Files.write(f.file(folder), new byte[PAST_64_MB]));
        time(
                "items",
                "500,000",
                List.of(LOOP),
                f -> f.write(folder, repeat(500_001, "<elements xsi:type='loop:Junction' id='j$n'/>\n")));
        time("items", "500,000", List.of(EQS), f -> f.chain(folder, 499_999, "1"));
        time("lines", "2,000,000", List.of(EQS), f -> f.write(folder, "# note\n".repeat(2_000_001)));
        time(
                "subsystems",
                "100",
                List.of(LOOP),
                f -> f.write(
                        folder,
                        nested(
                                101,
                                "<elements xsi:type='loop:Subsystem' id='s$n'><diagram>",
                                "</diagram></elements>")));
        time(
                "subsystems",
                "100",
                List.of(MDL),
                f -> f.write(folder, nested(101, "Block { BlockType SubSystem System {", "}}")));
        time(
                "subsystems",
                "100",
                List.of(MDL_PACKAGE, SLX),
                f -> f.write(folder, nested(101, "<Block BlockType='SubSystem'><System>", "</System></Block>")));
        time(
                "subsystems",
                "100",
                List.of(XCOS, ZCOS),
                f -> f.write(
                        folder,
                        nested(
                                101,
                                "<SuperBlock><SuperBlockDiagram><mxGraphModel><root>",
                                "</root></mxGraphModel></SuperBlockDiagram></SuperBlock>")));
        time(
                "ports",
                "1,000",
                List.of(LOOP),
                f -> f.write(folder, "<elements xsi:type='loop:Block' id='b' inputs='1001'/>"));
        time("ports", "1,000", SIMULINK, f -> f.write(folder, f.simulinkBlock("Sum", "B", "Inputs", "1001")));
        time(
                "ports",
                "1,000",
                List.of(XCOS, ZCOS),
                f -> f.write(
                        folder, "<BasicBlock id='b'/>" + repeat(1001, "<ExplicitInputPort id='i$n' parent='b'/>")));
        time(
                "coordinates",
                "9,999,999",
                List.of(LOOP),
                f -> f.write(folder, "<elements xsi:type='loop:Block' id='b' x='10000000'/>"));
    }

    private void expressions() throws IOException, InterruptedException {
        time("characters", "5,000,000", OUR_SYNTAX, f -> f.chain(folder, 1, "a+".repeat(2_500_000) + "a"));
        time(
                "differential equation",
                "5,000",
                List.of(EQS),
                f -> f.write(folder, "input R; output Y; Y = G*R; block G = y' = " + "u+".repeat(2500) + "u"));
        time(
                "differential equation",
                "5,000",
                List.of(LOOP),
                f -> f.chain(folder, 1, "1)*y = (" + "u+".repeat(2500) + "u"));
        time("brackets", "200", OUR_SYNTAX, f -> f.chain(folder, 1, "(".repeat(200) + "1" + ")".repeat(200)));
        time("exponent", "10,000", ALL, f -> f.chain(folder, 1, "a^10001"));
        time("degree", "10,000", ALL, f -> f.chain(folder, 2, "a^5001"));
        time("typed digits", "20,000", ALL, f -> f.chain(folder, 1, "7".repeat(20_001)));
        time("computed digits", "100,000", ALL, f -> f.chain(folder, 1, "123456789012^10000"));
        time("matrix", "500", List.of(LOOP, EQS), f -> f.chain(folder, 1, "ss([],[],[],[" + "1,".repeat(500) + "1])"));
        time("matrix", "500", DIAGRAMS, f -> f.chain(folder, 1, "ones(1,501)"));
    }

    private void results() throws IOException, InterruptedException {
        time("terms", "200,000", ALL, f -> f.chain(folder, 18, "a$n"));
        time(
                "terms times symbols",
                "25,000,000",
                OUR_SYNTAX,
                f -> f.chain(folder, 1, "(1" + repeat(400, "+a$n") + ")^2"));
        time("products", "30,000,000", ALL, f -> f.chain(folder, 2, "(a+b+c+$n)^32"));
        time("root", "1e250", ALL, f -> f.chain(folder, 1, "1e900+s^3"), "stability");
        time(
                "loops",
                "1,000",
                List.of(EQS),
                f -> f.write(folder, "input r; output x1\n" + repeat(8, "x$n = r" + repeat(8, " + g*x$n") + "\n")),
                "mason");
        time("Riccati", "30", List.of(EQS), f -> f.chain(folder, 31, "$n"), "design", "lqr");
        time("Lyapunov", "16", List.of(EQS), f -> f.chain(folder, 17, "$n"), "design", "lyapunov");
        time(
                "samples",
                "200,000",
                List.of(EQS),
                f -> f.write(folder, "input R; output Y; Y = relay(1)*(R - Y/z)"),
                "simulate",
                "--sample",
                "1",
                "--until",
                "1e6");
    }

    private void importedFiles() throws IOException, InterruptedException {
        time("unpacked size", "64 MB", List.of(SLX, ZCOS), f -> f.write(folder, " ".repeat(PAST_64_MB)));
        time(
                "blocks",
                "100,000",
                List.of(MDL, MDL_PACKAGE, SLX, XCOS, ZCOS, SFG, JSON),
                f -> f.chain(folder, 100_001, "$n"));
        time(
                "blocks by channel",
                "100,000",
                SIMULINK,
                f -> f.write(folder, repeat(101, f.simulinkBlock("Inport", "u$n", "PortDimensions", "1000"))));
        time(
                "channels",
                "1,000",
                SIMULINK,
                f -> f.write(folder, f.simulinkBlock("Inport", "u", "PortDimensions", "1001")));
        time(
                "sections",
                "1,000,000",
                DIAGRAMS,
                f -> f.write(folder, (f == MDL ? "Line { Name \"a\" }\n" : "<Line Name='a'/>\n").repeat(1_000_000)));
        time(
                "section depth",
                "2,000",
                DIAGRAMS,
                f -> f.write(folder, f == MDL ? nested(2000, "A {", "}") : nested(2000, "<A>", "</A>")));
        time(
                "lists",
                "200",
                List.of(XCOS),
                f -> f.write(
                        folder,
                        "<BasicBlock interfaceFunctionName='CLR'>" + nested(202, "<Array as='exprs'>", "</Array>")
                                + "</BasicBlock>"));
        time("lists", "200", List.of(ZCOS), f -> f.write(folder, "", nestedList(201)));
        time("lists", "255", List.of(SFG, JSON), f -> f.write(folder, "\"nodes\": " + nested(255, "[", "]")));
        time("entries", "10,000,000", List.of(ZCOS), f -> f.write(folder, "", List.of(new int[10_000_001])));
        time(
                "expression work",
                "250,000",
                SIMULINK,
                f -> f.write(
                        folder, repeat(525, f.simulinkBlock("Gain", "G$n", "Gain", "[" + repeat(250, " $n") + "]"))));
        time("expression work", "250,000", List.of(XCOS, ZCOS), f -> f.chain(folder, 175, "1" + repeat(500, "+$n*a")));
    }

    private static String nested(int depth, String open, String close) {
        return repeat(depth, open) + close.repeat(depth);
    }

    private static List<?> nestedList(int depth) {
        return depth == 0 ? List.of() : List.of(new SampleFormat.ScilabList(nestedList(depth - 1)));
    }

    /** Runs {@code tf}, or the command that is given, and prints its time and what it says of the limit. */
    private void time(String limit, String size, List<SampleFormat> formats, Writer writer, String... command)
            throws IOException, InterruptedException {
        for (SampleFormat format : limit.matches(chosen) ? formats : List.<SampleFormat>of()) {
            Path file = writer.write(format);
            List<String> call = new ArrayList<>(List.of(launcher));
            call.addAll(command.length == 0 ? List.of("tf") : List.of(command));
            call.add(file.toString());
            long start = System.nanoTime();
            Process process = new ProcessBuilder(call)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            int status = process.waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            String named = messages.lines()
                    .filter(line -> line.contains(size))
                    .findFirst()
                    .orElse("NOT NAMED: " + messages.lines().reduce("", (first, second) -> second));
            System.out.printf(
                    Locale.ROOT,
                    "%-22s %-12s %5.2f s  status %d  %." + SHOWN + "s%n",
                    limit,
                    format,
                    seconds,
                    status,
                    named.replace(file.toString(), ""));
            Files.delete(file);
        }
    }
}
