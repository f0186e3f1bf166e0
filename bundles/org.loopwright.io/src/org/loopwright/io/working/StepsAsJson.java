package org.loopwright.io.working;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.ReportExporter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepLayout;

/** Writes the steps of a reduction as JSON, with the keys of the command {@code reduce}. */
public final class StepsAsJson implements ReportExporter {

    @Override
    public void write(String title, Study study, OutputStream out) throws IOException {
        Optional<StarredSteps> starred = StarredSteps.of(study, Expansion.VALUES);
        if (starred.isPresent()) {
            Json json = SamplingNote.of(study.whole()).addTo(starred.get().toJson());
            if (study.document().reduction().isPresent()) {
                json.put("byHand", steps(WorkedReduction.kept(study.document())));
            }
            out.write((starred.get().pulses().assurance().addTo(json) + "\n").getBytes(StandardCharsets.UTF_8));
            return;
        }
        WorkedReduction working = Workings.of(study, StepLayout.NONE);
        Json json = steps(working);
        working.result()
                .ifPresent(result -> json.put("expression", result.expression().toExplicitText())
                        .put(
                                "transfers",
                                IntStream.range(0, result.inputs().size())
                                        .mapToObj(i -> new Json()
                                                .put("from", result.inputs().get(i))
                                                .put("to", result.output())
                                                .put(
                                                        "numerator",
                                                        result.transfers()
                                                                .get(i)
                                                                .numerator())
                                                .put(
                                                        "denominator",
                                                        result.transfers()
                                                                .get(i)
                                                                .denominator()))
                                        .toList()));
        out.write((Workings.assurance(study, working).addTo(json) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** An object with the steps, the definitions of the names in them, and the notes. */
    public static Json steps(WorkedReduction working) {
        List<Json> entries = new ArrayList<>();
        for (int i = 0; i < working.steps().size(); i++) {
            Step step = working.steps().get(i);
            String warning = working.warnings().get(i);
            entries.add(new Json()
                    .put("rule", step.rule().key())
                    .put("description", step.description())
                    .put(
                            "gains",
                            step.gains().stream()
                                    .map(Expression::toExplicitText)
                                    .toList())
                    .put("automatic", step.automatic())
                    .put("warning", warning.isEmpty() ? null : warning));
        }
        Json definitions = new Json();
        working.definitions().forEach((name, meaning) -> definitions.put(name, meaning.toExplicitText()));
        return new Json().put("steps", entries).put("definitions", definitions).put("notes", working.notes());
    }
}
