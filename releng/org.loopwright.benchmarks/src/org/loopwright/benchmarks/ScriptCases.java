package org.loopwright.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * Loopwright's half of {@code releng/peers/scripts.py}. For each model in a folder it writes the scripts, and a JSON file
 * with the frequency responses that their variables should have.
 */
public final class ScriptCases {
    /** A parameter of this name is changed in the text of a diagram's script, as a user would change it. */
    private static final String EDITED = "Kedit";

    private static final String EDITED_VALUE = "0.7";
    private static final Pattern OPENED = Pattern.compile("opened-at-(\\w+)");
    private static final Pattern PAIR = Pattern.compile("(?m)^(\\w+) = .* from (.*) to (.*)$");

    private ScriptCases() {}

    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.sorted().toList()) {
                write(file);
            }
        }
    }

    private static void write(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        Study study = studyOf(file, name);
        Study linear = Linearisation.of(study).study();
        Study edited =
                Scope.of(study.document()).symbols().contains(EDITED) ? linear.assigning(EDITED, EDITED_VALUE) : linear;
        // An order, such as the n of 1/(s + 1)^n, needs its value.
        FlowGraph graph = InputException.unlessBadInput(() -> linear.symbolic().graph())
                .orElseGet(() -> linear.withValues().graph());
        Transfers transfers = Transfers.of(linear, Transfers.between(graph, graph.inputs(), graph.outputs()));
        Map<String, String> expanded = new LinkedHashMap<>();
        for (Format<TransferExporter> format : Formats.transfers()) {
            if (List.of("matlab", "python", "scilab").contains(format.id())) {
                expanded.put(format.id(), format.create().write(transfers));
            }
        }
        Map<String, String> blocks = new LinkedHashMap<>();
        for (Format<ReportExporter> format : Formats.scripts()) {
            if (expanded.containsKey(format.id())) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                format.create().write(name, study, out);
                blocks.put(
                        format.id(),
                        out.toString(StandardCharsets.UTF_8)
                                .replaceFirst("(?m)^" + EDITED + " = [^;\\n]*", EDITED + " = " + EDITED_VALUE));
            }
        }
        List<Json> cases = List.of(
                caseOf("tf", expanded, linear, expandedFunctions(transfers, linear)),
                caseOf("script", blocks, edited, blockFunctions(blocks.get("matlab"), edited)));
        Files.writeString(
                file.resolveSibling(name + ".json"),
                new Json().put("cases", cases).toString());
    }

    /** The name of the file says how to read it. Symbols with no value get different ones, which show a mix-up. */
    private static Study studyOf(Path file, String name) {
        Study study = Study.of(ModelFiles.open(file, name.contains("graph") ? Diagram.Kind.GRAPH : Diagram.Kind.BLOCKS)
                .document());
        int value = 2;
        for (String symbol : Scope.of(study.document()).symbols()) {
            if (!study.values().containsKey(symbol)) {
                study = study.assigning(symbol, value++ + "/7");
            }
        }
        Matcher opened = OPENED.matcher(name);
        return opened.find() ? study.opening(List.of(opened.group(1))) : study;
    }

    private static List<RationalFunction> expandedFunctions(Transfers transfers, Study study) {
        return transfers.functions().stream()
                .map(each -> study.withValues().transfer(each.from(), each.to()))
                .toList();
    }

    /** In the order in which the script defines them. */
    private static List<RationalFunction> blockFunctions(String script, Study study) {
        List<RationalFunction> functions = new ArrayList<>();
        PAIR.matcher(script)
                .results()
                .forEach(pair -> functions.add(study.withValues().transfer(pair.group(2), pair.group(3))));
        InputException.unlessBadInput(() -> study.withValues().loop().gain()).ifPresent(loop -> {
            RationalFunction sensitivity = loop.add(RationalFunction.ONE).reciprocal();
            functions.addAll(List.of(loop, sensitivity, loop.multiply(sensitivity)));
        });
        return functions;
    }

    private static Json caseOf(String command, Map<String, String> scripts, Study study, List<RationalFunction> all) {
        double highest = Math.min(1e8, study.timeBase().highestFrequency());
        List<Double> frequencies = IntStream.range(0, 27)
                .mapToObj(k -> 0.93 * highest * Math.pow(highest < 1e8 ? 0.55 : 0.32, k))
                .toList();
        Json json = new Json()
                .put("command", command)
                .put("period", study.period())
                .put("delay", longestDelay(study))
                .put("w", frequencies)
                .put(
                        "functions",
                        all.stream()
                                .map(each -> expected(each, study, frequencies))
                                .toList());
        scripts.forEach(json::put);
        return json;
    }

    private static double longestDelay(Study study) {
        return study.withValues().graph().edges().stream()
                .flatMap(edge -> Stream.of(edge.gain().numerator(), edge.gain().denominator()))
                .flatMap(side -> side.byDelay().keySet().stream())
                .mapToDouble(delay -> Math.abs(delay.doubleValue()))
                .sum();
    }

    private static Json expected(RationalFunction function, Study study, List<Double> frequencies) {
        if (function.isZero()) {
            return new Json().put("zero", true);
        }
        FrequencyResponse response = FrequencyResponse.of(function, study.timeBase());
        List<Polar> values = frequencies.stream().map(response::at).toList();
        Json json = new Json()
                .put("decibels", values.stream().map(Polar::decibels).toList())
                .put("degrees", values.stream().map(Polar::degrees).toList());
        return function.hasDelay()
                ? json
                : json.put(
                        "stable",
                        Polynomial.of(function.denominator(), study.variable())
                                .countRoots(study.timeBase().boundary())
                                .isStable());
    }
}
