package org.loopwright.views.parameters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.layout.Room;

/** Reads and sets what a name such as G2 stands for: the expression of the blocks of that name, or else a definition. */
final class GainBindings {
    private GainBindings() {}

    /** The expression, as it was typed, of each name that stands for one. */
    static Map<String, String> of(Document document) {
        Scope scope = Scope.of(document);
        Map<String, Expression> meanings = scope.namedGains();
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.concat(
                        document.definitions().stream().map(each -> new GainText(each.name(), each.expression())),
                        items(document).flatMap(item -> GainText.of(item).stream()))
                .filter(gain -> !gain.expression().isBlank())
                .forEach(gain -> scope.symbolIn(unsigned(gain.name()))
                        .filter(meanings::containsKey)
                        .ifPresent(name -> texts.putIfAbsent(
                                name,
                                isNegated(gain.name()) ? meanings.get(name).toText() : gain.expression())));
        return texts;
    }

    /** Returns the document in which a name stands for an expression, or for nothing if that is blank. */
    static Document define(Document document, String name, String expression) {
        Scope scope = Scope.of(document);
        Predicate<String> isName =
                text -> scope.symbolIn(unsigned(text)).filter(name::equals).isPresent();
        // A block K whose expression is 2K uses the symbol, and does not define it.
        List<Item> holders = items(document)
                .filter(item -> GainText.of(item)
                        .filter(gain -> isName.test(gain.name())
                                && (isName.test(gain.formula()) || !mentions(gain.expression(), name)))
                        .isPresent())
                .toList();
        List<Definition> definitions = new ArrayList<>(document.definitions());
        boolean defined = definitions.stream().anyMatch(each -> isName.test(each.name()));
        definitions.replaceAll(each -> isName.test(each.name()) ? new Definition(each.name(), expression) : each);
        if (!defined && holders.isEmpty()) {
            definitions.add(new Definition(name, expression));
        }
        definitions.removeIf(each -> each.expression().isBlank());
        Document changed = document.withDefinitions(definitions)
                .withParameters(document.parameters().stream()
                        .filter(each -> !isName.test(each.name()))
                        .toList());
        for (Item holder : holders) {
            changed = withExpression(changed, holder, isNegated(holder.name()) ? negated(expression) : expression);
        }
        return changed;
    }

    /** A subtracted block H becomes a branch named -H, whose expression holds the sign. */
    private static boolean isNegated(String name) {
        return name.stripLeading().startsWith("-");
    }

    private static String unsigned(String name) {
        return isNegated(name) ? name.stripLeading().substring(1) : name;
    }

    private static String negated(String expression) {
        return expression.isBlank()
                ? ""
                : InputException.unlessBadInput(() ->
                                Expressions.negate(Expression.parse(expression)).toExplicitText())
                        .orElse("-(" + expression + ")");
    }

    private static boolean mentions(String expression, String name) {
        return InputException.unlessBadInput(
                        () -> Expression.parse(expression).symbols().contains(name))
                .orElse(false);
    }

    private static Document withExpression(Document document, Item holder, String expression) {
        String owner = document.ownerOf(holder.id());
        Diagram page = document.diagramOf(owner)
                .with(
                        holder instanceof Block block
                                ? block.withExpression(expression).withForeignType("")
                                : ((Branch) holder).withExpression(expression));
        return document.withDiagramOf(owner, page.isLaidOut() ? Room.make(page, Set.of(holder.id())) : page);
    }

    private static Stream<Item> items(Document document) {
        return document.diagrams().stream().flatMap(diagram -> diagram.items().stream());
    }
}
