package org.loopwright.io.working;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.io.ReportExporter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepLayout;

/** Writes the steps of a reduction as plain text. */
public final class StepsAsText implements ReportExporter {

    @Override
    public void write(String title, Study study, OutputStream out) throws IOException {
        Optional<StarredSteps> starred = StarredSteps.of(study, Expansion.VALUES);
        if (starred.isPresent()) {
            String byHand = study.document().reduction().isEmpty()
                    ? ""
                    : steps(WorkedReduction.kept(study.document())) + StarredSteps.AFRESH + "\n\n";
            String steps = starred.get().toText();
            out.write(("Reduction of " + title + "\n\n" + byHand + steps
                            + of(starred.get().pulses().assurance()))
                    .getBytes(StandardCharsets.UTF_8));
            return;
        }
        WorkedReduction working = Workings.of(study, StepLayout.NONE);
        StringBuilder text = new StringBuilder("Reduction of " + title + "\n\n");
        working.notes().forEach(note -> text.append(note).append("\n\n"));
        Map<String, Expression> definitions = working.definitions();
        definitions.forEach((name, meaning) -> text.append(name + " = " + meaning.toText() + "\n"));
        working.values().forEach((name, value) -> text.append(name + " = " + value.toText() + "\n"));
        text.append(definitions.isEmpty() && working.values().isEmpty() ? "" : "\n")
                .append(steps(working));
        for (List<Expression> sides : working.results(Expansion.VALUES)) {
            text.append(sides.stream().map(Expression::toText).collect(Collectors.joining(" = ", "", "\n")));
        }
        out.write((text + of(Workings.assurance(study, working))).getBytes(StandardCharsets.UTF_8));
    }

    private static String of(Assurance assurance) {
        return assurance.equals(Assurance.EXACT)
                ? ""
                : Stream.concat(Stream.of(assurance.sentence()), assurance.caveats().stream())
                        .collect(Collectors.joining("\n", "\n", "\n"));
    }

    /** The numbered steps, and an empty line. */
    public static String steps(WorkedReduction working) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < working.steps().size(); i++) {
            Step step = working.steps().get(i);
            String number = (i + 1) + ". ";
            String indent = " ".repeat(number.length());
            text.append(number + working.title(i) + "\n" + indent + step.description() + "\n");
            step.gains().forEach(gain -> text.append(indent + "  " + gain.toText() + "\n"));
            if (!working.warnings().get(i).isEmpty()) {
                text.append(indent + "Warning: " + working.warnings().get(i) + "\n");
            }
        }
        return working.steps().isEmpty() ? "There is nothing to reduce.\n\n" : text + "\n";
    }
}
