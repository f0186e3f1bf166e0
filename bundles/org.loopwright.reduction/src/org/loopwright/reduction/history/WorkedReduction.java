package org.loopwright.reduction.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.Rule;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepLayout;
import org.loopwright.reduction.rules.StepWarnings;
import org.loopwright.reduction.solver.Solver;

/**
 * A reduction as it is shown and exported: the user's own steps, those of the automatic reduction, or the first and then
 * the second.
 *
 * @param problem the document without its steps
 * @param warnings one for each step; most are empty
 * @param result absent if the steps stop short of one block
 * @param notes what the reader must know of the whole, such as why the user's steps were left out
 */
public record WorkedReduction(
        Document problem, List<Step> steps, List<String> warnings, Optional<Derivation> result, List<String> notes) {

    /** What is said of steps whose problem has changed. */
    public static final String OUTDATED = "The diagram has been changed since the steps by hand were taken.";

    private WorkedReduction(Document problem, List<Step> steps, Optional<Derivation> result, List<String> notes) {
        this(problem, steps, StepWarnings.of(steps), result, notes);
    }

    /**
     * The first so many of the document's steps, and the automatic reduction from there. If those steps do not lead to
     * the transfer function that is asked for, a note says why, and all steps are automatic.
     *
     * @throws InputException if the diagram is unfinished or has no solution
     */
    public static WorkedReduction finished(
            Document document, int count, List<String> inputs, String output, StepLayout layout) {
        StepHistory history = StepHistory.of(document);
        List<String> notes = List.of();
        if (count > 0) {
            try {
                Derivation rest = rest(history, count, inputs, output, layout);
                List<Step> steps = Stream.concat(history.steps(count).stream(), rest.steps().stream())
                        .toList();
                return new WorkedReduction(history.stage(0), steps, Optional.of(rest), notes);
            } catch (InputException e) {
                if (!e.isBadInput()) {
                    throw e;
                }
                notes = List.of(e.getMessage() + " This is the automatic reduction from the start.");
            }
        }
        Derivation whole = Derivation.of(history.stage(0), inputs, output, layout);
        return new WorkedReduction(history.stage(0), whole.steps(), Optional.of(whole), notes);
    }

    /** Just the steps that the document keeps, with their result if they reach one. */
    public static WorkedReduction kept(Document document) {
        StepHistory history = StepHistory.of(document);
        List<Step> steps = history.steps(history.size());
        if (history.isOutdated()) {
            return new WorkedReduction(
                    history.stage(0), steps, Optional.empty(), List.of(OUTDATED + " They reduce it as it was."));
        }
        Document last = history.stage(history.size());
        List<String> inputs = terminals(last.diagram(), Input.class, Node.Role.INPUT);
        List<String> outputs = terminals(last.diagram(), Output.class, Node.Role.OUTPUT);
        boolean reduced =
                !steps.isEmpty() && (steps.get(steps.size() - 1).rule() == Rule.SUPERPOSE || isOneGain(last.diagram()));
        if (!reduced || inputs.isEmpty() || outputs.size() != 1) {
            return new WorkedReduction(history.stage(0), steps, Optional.empty(), List.of());
        }
        try {
            Derivation result = rest(history, history.size(), inputs, outputs.get(0), StepLayout.NONE);
            return new WorkedReduction(history.stage(0), steps, Optional.of(result), List.of());
        } catch (InputException e) {
            return new WorkedReduction(
                    history.stage(0), steps, Optional.empty(), List.of("There is no result. " + e.getMessage()));
        }
    }

    /**
     * The automatic reduction from a stage, for those of the inputs that it still has. Its result is checked against the
     * problem's, as the steps before it may come from a file.
     *
     * @throws InputException if the steps up to there do not lead to these transfer functions of the problem
     */
    public static Derivation rest(
            StepHistory history, int count, List<String> inputs, String output, StepLayout layout) {
        Document stage = history.stage(count);
        if (count == 0) {
            return Derivation.of(stage, inputs, output, layout);
        }
        if (history.isOutdated()) {
            throw new InputException(OUTDATED);
        }
        FlowGraph whole = FlowGraph.of(history.stage(0), Expansion.EXPRESSIONS);
        Set<String> left = FlowGraph.of(stage, Expansion.NAMES).signals().stream()
                .filter(Signal::named)
                .map(Signal::name)
                .collect(Collectors.toSet());
        List<String> from = inputs.stream().filter(left::contains).toList();
        if (from.isEmpty() || !left.contains(output)) {
            throw new InputException(
                    "The signal " + (from.isEmpty() ? inputs.get(0) : output) + " is gone after step " + count + ".");
        }
        Derivation rest = Derivation.of(stage, from, output, layout);
        for (int i = 0; i < rest.inputs().size(); i++) {
            String input = rest.inputs().get(i);
            RationalFunction wanted = Solver.standard().transfer(whole, whole.signal(input), whole.signal(output));
            if (!wanted.subtract(rest.transfers().get(i)).isZero()) {
                throw new InputException("The steps up to step " + count + " do not keep the transfer function from "
                        + input + " to " + output + ".");
            }
        }
        boolean summed = history.step(count).rule() == Rule.SUPERPOSE;
        return summed ? new Derivation(rest.inputs(), output, List.of(), rest.transfers(), rest.gains()) : rest;
    }

    /** Whether some steps are the user's own. */
    public boolean isByHand() {
        return steps.stream().anyMatch(step -> !step.automatic());
    }

    /** The rule's title. Among the user's own steps, an automatic one says that it is. */
    public String title(int index) {
        Step step = steps.get(index);
        return step.rule().title() + (step.automatic() && isByHand() ? " (automatic)" : "");
    }

    /** What each name in the steps stands for: the problem's named gains, and those that steps have named. */
    public Map<String, Expression> definitions() {
        Map<String, Expression> all = new TreeMap<>(Names.ORDER);
        all.putAll(Scope.of(problem).namedGains());
        for (int i = 0; i < steps.size(); i++) {
            if (i + 1 == steps.size() || steps.get(i + 1).rule() == Rule.ISOLATE) {
                Scope.of(steps.get(i).after()).namedGains().forEach(all::putIfAbsent);
            }
        }
        return all;
    }

    /** The values of the problem's parameters, as far as they have one that can be read. */
    public Map<String, Expression> values() {
        Map<String, Expression> values = new LinkedHashMap<>();
        for (Parameter parameter : problem.parameters()) {
            InputException.unlessBadInput(() -> Expression.parse(parameter.value()))
                    .ifPresent(value -> values.put(parameter.name(), value));
        }
        return values;
    }

    /** For each input, its transfer function as the steps give it, in lowest terms and with the values, as far as is asked and they differ. */
    public List<List<Expression>> results(Expansion expansion) {
        return result.map(derivation -> IntStream.range(0, derivation.inputs().size())
                        .mapToObj(i -> result(derivation, i, expansion))
                        .toList())
                .orElse(List.of());
    }

    private List<Expression> result(Derivation derivation, int input, Expansion expansion) {
        Expression lowest = derivation.transfers().get(input).toExpression();
        List<Expression> forms = new ArrayList<>(List.of(
                Expressions.divide(
                        Expressions.symbol(derivation.output()),
                        Expressions.symbol(derivation.inputs().get(input))),
                derivation.gains().get(input)));
        Scope scope = Scope.of(problem);
        if (expansion != Expansion.NAMES || scope.namedGains().isEmpty()) {
            forms.add(lowest);
        }
        if (expansion == Expansion.VALUES) {
            InputException.unlessBadInput(
                            () -> scope.evaluate(lowest, expansion).toExpression())
                    .ifPresent(forms::add);
        }
        Set<String> seen = new HashSet<>();
        return forms.stream().filter(form -> seen.add(form.toText())).toList();
    }

    private static boolean isOneGain(Diagram diagram) {
        long elements = diagram.elements().stream()
                .filter(element -> !(element instanceof Note))
                .count();
        return diagram.kind() == Diagram.Kind.GRAPH
                ? elements == 2 && diagram.connections().size() == 1
                : elements == 3
                        && diagram.elements(Block.class).size() == 1
                        && diagram.connections().size() == 2;
    }

    private static List<String> terminals(Diagram diagram, Class<? extends Element> type, Node.Role role) {
        return diagram.elements().stream()
                .filter(element -> type.isInstance(element) || element instanceof Node node && node.role() == role)
                .map(element -> element.name().strip())
                .toList();
    }
}
