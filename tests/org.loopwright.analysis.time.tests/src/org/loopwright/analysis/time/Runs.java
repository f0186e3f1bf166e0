package org.loopwright.analysis.time;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/** Runs the analyses on signal equations, and reads their results as a program would. */
final class Runs {
    private Runs() {}

    /** The input is R and the output Y. Options are names and values in turn. */
    static Result run(Analysis analysis, String equations, String... options) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            texts.put(options[i], options[i + 1]);
        }
        Study study = Study.of(EquationReader.read("input R; output Y; " + equations, "test", Diagram.Kind.BLOCKS)
                .document());
        return analysis.run(study, Arguments.of(analysis.options(), texts));
    }

    /** Returns a number, or NaN if there is none, by a path of keys and indexes such as "points.0.value". */
    static double number(Result result, String path) {
        Optional<Object> value = Optional.of(result.json());
        for (String key : path.split("\\.")) {
            value = value.map(
                    node -> node instanceof List<?> list ? list.get(Integer.parseInt(key)) : ((Json) node).get(key));
        }
        return value.map(number -> ((Number) number).doubleValue()).orElse(Double.NaN);
    }
}
