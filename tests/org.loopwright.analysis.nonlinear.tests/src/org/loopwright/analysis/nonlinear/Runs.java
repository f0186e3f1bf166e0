package org.loopwright.analysis.nonlinear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/** Runs analyses on signal equations, and reads their results as a program would. */
final class Runs {
    private Runs() {}

    /** Equations are separated by semicolons; the input is R and the output Y. */
    static Study equations(String equations) {
        return Study.of(
                EquationReader.read("input R\noutput Y\n" + equations.replace(';', '\n'), "test", Diagram.Kind.BLOCKS)
                        .document());
    }

    /** An element and then a plant, under unity negative feedback. */
    static Study loop(String element, String plant) {
        return equations("U = " + element + "*(R - Y); Y = (" + plant + ")*U");
    }

    /** Options are names and values in turn. */
    static Result run(String id, Study study, String... options) {
        InstalledAnalysis analysis = InstalledAnalysis.find(id).orElseThrow();
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            texts.put(options[i], options[i + 1]);
        }
        return analysis.run(study, Arguments.of(analysis.options(), texts));
    }

    static List<Json> list(Result result, String key) {
        return ((List<?>) result.json().get(key)).stream().map(Json.class::cast).toList();
    }

    static double number(Json json, String key) {
        return ((Number) json.get(key)).doubleValue();
    }
}
