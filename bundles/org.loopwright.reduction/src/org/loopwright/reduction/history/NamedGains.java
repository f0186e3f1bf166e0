package org.loopwright.reduction.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.ReductionStep;
import org.loopwright.model.snapshot.Subsystem;

/**
 * The named gains of a problem, which its steps share with it. A step is kept with their names alone, and gets their
 * present expressions when it is shown.
 */
final class NamedGains {

    private final Document problem;
    private final Scope scope;
    private final Set<String> known = new HashSet<>();

    /** By the name as it is typed, such as {@code -H}. */
    private final Map<String, String> expressions = new HashMap<>();

    NamedGains(Document problem) {
        this.problem = problem;
        scope = Scope.of(problem);
        known.addAll(scope.symbols());
        known.addAll(scope.declared());
        problem.definitions().forEach(definition -> expressions.put(definition.name(), definition.expression()));
        expressions.keySet().retainAll(scope.namedGains().keySet());
        expressions.putAll(shared(problem));
    }

    /** The expressions that a stage's blocks and branches give to the problem's names, by the name as it is typed. */
    Map<String, String> shared(Document stage) {
        Scope inStage = scope.next(stage);
        Set<String> usable = inStage.namedGains().keySet();
        Map<String, String> shared = new LinkedHashMap<>();
        for (Diagram page : stage.diagrams()) {
            for (Item item : page.items()) {
                plainGain(item)
                        .filter(gain -> defined(gain, inStage, usable)
                                .filter(known::contains)
                                .isPresent())
                        .ifPresent(gain -> shared.putIfAbsent(gain.name(), gain.expression()));
            }
        }
        return shared;
    }

    /** A stage's diagram as it is kept. */
    Diagram byName(Document stage) {
        Set<String> names = shared(stage).keySet();
        return rewritten(stage.diagram(), gain -> names.contains(gain.name()) ? "" : gain.expression());
    }

    /** The definitions of a stage that steps have made. */
    List<Definition> ownDefinitions(Document stage) {
        return stage.definitions().stream()
                .filter(definition -> !known.contains(definition.name()))
                .toList();
    }

    /** Whether a name that a step gave to a long gain has since got another meaning in the problem. */
    boolean clashesWith(ReductionStep step) {
        return step.definitions().stream().map(Definition::name).anyMatch(known::contains)
                || !shared(problem.withDiagram(step.diagram()).withDefinitions(List.of()))
                        .isEmpty();
    }

    /** The whole document for a diagram that was kept. */
    Document stage(Diagram kept, List<Definition> own) {
        Diagram diagram = rewritten(
                kept,
                gain -> gain.expression().isBlank() ? expressions.getOrDefault(gain.name(), "") : gain.expression());
        Document stage = problem.withDiagram(diagram).withDefinitions(own).withLoopBreak("");
        Scope inStage = scope.next(stage);
        List<Definition> definitions = new ArrayList<>();
        scope.namedGains().forEach((name, meaning) -> {
            if (!inStage.isNamedGain(name)) {
                definitions.add(new Definition(name, meaning.toExplicitText()));
            }
        });
        definitions.addAll(own);
        return stage.withDefinitions(definitions);
    }

    /** A document in which a name stands for another expression, or for none if that is empty. */
    static Document redefined(Document document, String name, String expression) {
        Diagram diagram =
                rewritten(document.diagram(), gain -> gain.name().equals(name) ? expression : gain.expression());
        List<Definition> definitions = new ArrayList<>(document.definitions());
        boolean defined =
                definitions.stream().anyMatch(definition -> definition.name().equals(name));
        definitions.replaceAll(
                definition -> definition.name().equals(name) ? new Definition(name, expression) : definition);
        if (!defined && diagram.equals(document.diagram())) {
            definitions.add(new Definition(name, expression));
        }
        definitions.removeIf(definition -> definition.name().equals(name) && expression.isBlank());
        return document.withDiagram(diagram).withDefinitions(definitions);
    }

    private static Optional<String> defined(GainText gain, Scope scope, Set<String> usable) {
        if (gain.name().isBlank() || gain.expression().isBlank()) {
            return Optional.empty();
        }
        return InputException.unlessBadInput(
                        () -> Expressions.unsigned(scope.parse(gain.name())).value())
                .filter(Expression.Symbol.class::isInstance)
                .map(symbol -> ((Expression.Symbol) symbol).name())
                .filter(name -> usable.contains(name)
                        && !scope.parse(gain.expression()).symbols().contains(name));
    }

    /** The name of a block with several ports, or of one that was not understood, does not stand for one gain. */
    private static Optional<GainText> plainGain(Item item) {
        boolean plain =
                !(item instanceof Block block) || !block.isForeign() && block.inputs() == 1 && block.outputs() == 1;
        return GainText.of(item).filter(gain -> plain && !gain.name().isBlank());
    }

    private static Diagram rewritten(Diagram diagram, Function<GainText, String> expression) {
        return new Diagram(
                diagram.kind(),
                diagram.elements().stream()
                        .map(element -> rewritten(element, expression))
                        .toList(),
                diagram.connections().stream()
                        .map(connection -> plainGain(connection)
                                .<Connection>map(gain -> ((Branch) connection).withExpression(expression.apply(gain)))
                                .orElse(connection))
                        .toList());
    }

    private static Element rewritten(Element element, Function<GainText, String> expression) {
        if (element instanceof Subsystem subsystem) {
            return subsystem.withDiagram(rewritten(subsystem.diagram(), expression));
        }
        return plainGain(element)
                .<Element>map(gain -> ((Block) element).withExpression(expression.apply(gain)))
                .orElse(element);
    }
}
