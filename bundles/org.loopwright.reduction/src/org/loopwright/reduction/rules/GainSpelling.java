package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.terms.TermOrder;

/**
 * Writes a document's gains with their names replaced as far as an {@link Expansion} says, for showing them. A gain
 * that combines named gains is given in lowest terms; one that only holds parameters keeps its form. What cannot be
 * evaluated stays as it is written. It remembers what it has written, so it belongs to one thread.
 */
public final class GainSpelling {

    /** A block with more terms than this would be wider than a page, so it keeps its names. */
    private static final int MOST_TERMS = 60;

    private static final int LONGEST_CAPTION = 12;

    private final Scope scope;
    private final Expansion expansion;
    private final List<Object> meanings;
    private final Map<String, String> spelled = new HashMap<>();

    private GainSpelling(Scope scope, Expansion expansion, List<Object> meanings) {
        this.scope = scope;
        this.expansion = expansion;
        this.meanings = meanings;
    }

    public static GainSpelling of(Document document, Expansion expansion) {
        return new GainSpelling(Scope.of(document), expansion, meanings(document));
    }

    /** The spelling for an edited document; this one if all names mean the same there. */
    public GainSpelling next(Document edited, Expansion wanted) {
        List<Object> now = meanings(edited);
        return wanted == expansion && now.equals(meanings) ? this : new GainSpelling(scope.next(edited), wanted, now);
    }

    private static List<Object> meanings(Document document) {
        List<Object> all =
                new ArrayList<>(List.of(document.parameters(), document.definitions(), document.sampleTime()));
        document.diagrams()
                .forEach(page -> page.items().forEach(item -> GainText.of(item).ifPresent(all::add)));
        return all;
    }

    /** A page of the document with the same items in the same places, and their gains spelled out. */
    public Diagram of(Diagram page) {
        if (expansion == Expansion.NAMES || scope.declared().isEmpty()) {
            return page;
        }
        List<Element> elements = page.elements().stream()
                .map(element -> element instanceof Block block
                                && !block.isForeign()
                                && block.inputs() == 1
                                && block.outputs() == 1
                        ? other(block)
                                .<Element>map(text -> captioned(block).withExpression(text))
                                .orElse(block)
                        : element)
                .toList();
        List<Connection> connections = page.connections().stream()
                .map(connection -> connection instanceof Branch branch
                        ? other(branch).<Connection>map(branch::withExpression).orElse(branch)
                        : connection)
                .toList();
        return elements.equals(page.elements()) && connections.equals(page.connections())
                ? page
                : new Diagram(page.kind(), elements, connections);
    }

    /** Whether an item's gain is written in the names of other gains, and so may grow when it is spelled out. */
    public boolean combinesGains(Item item) {
        return GainText.of(item)
                .flatMap(text -> InputException.unlessBadInput(() -> scope.parse(text.formula())))
                .filter(this::combinesGains)
                .isPresent();
    }

    /** A short product or sum of names becomes the caption, as the name of a single block does. */
    private Block captioned(Block block) {
        boolean fits = block.expression().length() <= LONGEST_CAPTION
                && !block.expression().contains("/");
        return block.name().isBlank() && fits && combinesGains(block) ? block.withName(block.expression()) : block;
    }

    private Optional<String> other(Item item) {
        String formula = GainText.of(item).orElseThrow().formula();
        return Optional.of(spelled.computeIfAbsent(formula, this::spell)).filter(text -> !text.equals(formula));
    }

    private String spell(String text) {
        try {
            return of(scope.parse(text)).map(Expression::toExplicitText).orElse(text);
        } catch (InputException e) {
            // The text is the gain too, and the Problems view says what is wrong with it.
            return text;
        }
    }

    /**
     * Empty if no name is replaced, or if the result would be too long to read.
     *
     * @throws InputException if it has no value
     */
    public Optional<Expression> of(Expression formula) {
        if (formula.symbols().stream()
                .allMatch(name -> scope.meaning(name, expansion).isEmpty())) {
            return Optional.empty();
        }
        RationalFunction value = scope.evaluate(formula, expansion);
        if (value.termCount() > MOST_TERMS) {
            return Optional.empty();
        }
        if (formula.ungrouped() instanceof Expression.Symbol symbol && scope.isNamedGain(symbol.name())) {
            Expression meaning = scope.meaning(symbol.name(), expansion).orElseThrow();
            return of(meaning).or(() -> Optional.of(meaning));
        }
        return Optional.of(combinesGains(formula) ? value.toExpression() : withValues(formula));
    }

    private boolean combinesGains(Expression formula) {
        return formula.symbols().stream().anyMatch(scope::isNamedGain);
    }

    /** Puts the values in, and works out each part that is then a plain number. */
    private Expression withValues(Expression formula) {
        Expression bare = formula.ungrouped();
        if (bare instanceof Expression.Symbol || bare instanceof Expression.Literal) {
            return bare.symbols().isEmpty()
                    ? bare
                    : scope.evaluate(bare, expansion).toExpression();
        }
        Expression filled =
                bare.withChildren(bare.children().stream().map(this::withValues).toList());
        return bare instanceof Expression.Call || bare instanceof Expression.Matrix
                ? filled
                : TermOrder.sorted(FactoredFraction.tidy(filled));
    }
}
