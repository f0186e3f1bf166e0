package org.loopwright.analysis.starred;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Text;
import org.loopwright.reduction.mason.MasonEquations;

/** Sets out a working with starred transforms for people, in the parts that the terminal, the views and the report show. */
public final class StarredParts {
    private final PulseTransfers pulses;

    public StarredParts(PulseTransfers pulses) {
        this.pulses = pulses;
    }

    /** Returns the numbered steps for each input, what the names stand for, and the results. */
    public List<Part> steps(List<String> inputs, String output) {
        List<StarredWorking> workings =
                inputs.stream().map(input -> pulses.working(input, output)).toList();
        List<Part> parts = new ArrayList<>();
        int number = 0;
        for (StarredWorking working : workings) {
            for (StarredWorking.Stage stage : working.stages()) {
                parts.add(new Heading(++number + ". " + stage.title()
                        + (inputs.size() > 1 ? ", for " + working.from() + " alone" : "")));
                parts.add(new Remark(stage.description(), false));
                stage.equations().forEach(equation -> parts.add(new Formula("", equation)));
            }
        }
        parts.addAll(ending(workings));
        return parts;
    }

    /** Returns the sampled graph, as the equation of each of its nodes. */
    public List<Part> sampledGraph(StarredWorking working) {
        List<Part> parts = new ArrayList<>(List.of(
                new Heading("Sampled graph"),
                new Remark(
                        "Its nodes are the samples of the output and of the samplers' inputs. "
                                + working.samplerInputs()
                                + (working.obstacle().isPresent()
                                        ? " The input is inside a transform, so the paths start at a node of value 1."
                                        : ""),
                        false)));
        working.inZ().forEach(equation -> parts.add(new Formula("", equation)));
        return parts;
    }

    /** Returns Mason's working on the sampled graph, what the names stand for, and the result. */
    public List<Part> mason(StarredWorking working) {
        List<Part> parts = sampledGraph(working);
        MasonEquations equations = new MasonEquations(working.mason());
        equations.sections(equations.result()).forEach((title, lines) -> {
            parts.add(new Heading(lines.contains(equations.result()) ? "Mason's formula" : title));
            if (lines.isEmpty()) {
                parts.add(new Remark("None.", false));
            }
            lines.forEach(line -> parts.add(new Formula(
                    String.join(" → ", line.route()),
                    Text.math(line.join(Expression::toText, " = "), line.join(Expression::toLatex, " = ")))));
        });
        parts.addAll(ending(List.of(working)));
        return parts;
    }

    /** Returns what the names stand for, and the results with their values. */
    public List<Part> ending(List<StarredWorking> workings) {
        List<Part> parts = new ArrayList<>();
        List<Part> legend = pulses.legend().parts();
        if (!legend.isEmpty()) {
            parts.add(new Heading("Transforms"));
            parts.addAll(legend);
        }
        parts.add(new Heading("Result"));
        workings.forEach(working -> parts.addAll(result(working)));
        if (workings.size() > 1) {
            parts.add(new Remark(
                    "The diagram is linear, so the output is the sum of its responses to the inputs.", false));
        }
        parts.add(new Remark(SamplingNote.of(pulses.study()).sentence().orElseThrow(), false));
        return parts;
    }

    /** Returns the result in named transforms and with their values, and why it is no ratio if it is none. */
    public List<Part> result(StarredWorking working) {
        Text left = Text.of(working.left());
        List<Part> parts = new ArrayList<>();
        working.obstacle().ifPresent(reason -> parts.add(new Remark(reason, false)));
        parts.add(new Formula(
                "",
                left.equalTo(working.obstacle().isPresent() ? Text.of(working.response()) : Text.of(working.named()))));
        pulses.value(working)
                .filter(value -> !value.equals(working.named()))
                .ifPresent(value -> parts.add(new Formula("", left.equalTo(pulses.text(value)))));
        if (working.obstacle().isPresent()) {
            pulses.stepResponse(working)
                    .ifPresent(value -> parts.add(
                            new Formula("For a unit step at " + working.from(), left.equalTo(pulses.text(value)))));
        }
        return parts;
    }

    /** Returns the formulas among some parts as one {@code aligned} block for math mode. */
    public static String toLatex(List<Part> parts) {
        return LatexPrinter.forPdflatex(parts.stream()
                .filter(Formula.class::isInstance)
                .map(part -> String.valueOf(((Formula) part).math().latex()).replaceFirst(" = ", " &= "))
                .collect(Collectors.joining(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}\n")));
    }
}
