package org.loopwright.io.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.analysis.starred.StarredWorking;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.reduction.graph.Signal;

/** The reduction of a diagram with samplers, from some inputs to one output, as it is shown and exported. */
public record StarredSteps(Study study, PulseTransfers pulses, List<String> inputs, String output) {
    /** What is said where the document keeps steps by hand. */
    public static final String AFRESH =
            "The starred transforms start from the original diagram, without the steps by hand.";

    /** For all inputs if the study starts at one. Returns nothing for a diagram that is all in s or all in z. */
    public static Optional<StarredSteps> of(Study given, Expansion expansion) {
        Study study = given.whole();
        return PulseTransfers.of(study, expansion).map(pulses -> {
            List<String> inputs =
                    pulses.signals().inputs().stream().map(Signal::name).toList();
            return new StarredSteps(
                    study, pulses, inputs.contains(study.from()) ? inputs : List.of(study.from()), study.to());
        });
    }

    public List<Part> parts() {
        return new StarredParts(pulses).steps(inputs, output);
    }

    public String toText() {
        return toText(parts());
    }

    /** Writes a working in the layout of numbered steps. */
    public static String toText(List<Part> parts) {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            if (part instanceof Heading heading) {
                text.append(text.isEmpty() ? "" : "\n").append(heading.text());
            } else if (part instanceof Remark remark) {
                text.append("   " + remark.text());
            } else if (part instanceof Formula formula) {
                text.append("     " + formula.math().plain()
                        + (formula.caption().isEmpty() ? "" : "   (" + formula.caption() + ")"));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** With the keys of the command {@code reduce}. An input with no pulse transfer function has no entry in {@code transfers}. */
    public Json toJson() {
        List<StarredWorking> workings =
                inputs.stream().map(input -> pulses.working(input, output)).toList();
        List<Json> steps = new ArrayList<>();
        List<Json> transfers = new ArrayList<>();
        List<Expression> responses = new ArrayList<>();
        List<String> notes = new ArrayList<>(pulses.legend().notes());
        for (StarredWorking working : workings) {
            working.stages()
                    .forEach(stage -> steps.add(new Json()
                            .put("rule", stage.key())
                            .put("description", stage.description())
                            .put("gains", List.of())
                            .put(
                                    "equations",
                                    stage.equations().stream().map(Text::plain).toList())
                            .put("automatic", true)
                            .put("warning", null)));
            working.obstacle().ifPresent(notes::add);
            RationalFunction function = pulses.value(working).orElse(working.named());
            if (working.obstacle().isEmpty()) {
                transfers.add(new Json()
                        .put("from", working.from())
                        .put("to", output)
                        .put("numerator", function.numerator())
                        .put("denominator", function.denominator())
                        .put("named", working.named()));
            }
            responses.add(
                    workings.size() == 1 || working.obstacle().isPresent()
                            ? function.toExpression()
                            : Expressions.multiply(
                                    function.toExpression(), Expressions.symbol(working.from() + "(z)")));
        }
        Json definitions = new Json();
        Scope.of(study.document())
                .namedGains()
                .forEach((name, meaning) -> definitions.put(name, meaning.toExplicitText()));
        return pulses.legend()
                .addTo(new Json()
                        .put("steps", steps)
                        .put("definitions", definitions)
                        .put("notes", notes)
                        .put("expression", Expressions.sum(responses).toExplicitText())
                        .put(
                                "response",
                                Expressions.sum(workings.stream()
                                                .map(StarredWorking::response)
                                                .toList())
                                        .toExplicitText())
                        .put("transfers", transfers));
    }
}
