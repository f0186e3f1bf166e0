package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.terms.TermOrder;

/** Writes new gains into blocks and branches, and keeps the meaning of the names that they use. */
final class GainWriter {

    /** A gain with more symbols and numbers gets a name, or each nested loop would double its length. */
    private static final int LARGEST_UNNAMED = 36;

    private static final int LARGEST_TO_EXPAND = 100;

    private final Document document;
    private final Scope scope;
    private final Set<String> takenNames;
    private final Optional<GainKinds> kinds;

    GainWriter(Document document, Scope scope, Set<String> takenNames) {
        this.document = document;
        this.scope = scope;
        this.takenNames = takenNames;
        kinds = GainKinds.whereOrderMatters(document, scope);
    }

    /** What the gains are, if their order matters. */
    Optional<GainKinds> kinds() {
        return kinds;
    }

    Set<String> takenNames() {
        return takenNames;
    }

    /** The blackboard form, or lowest terms where those are shorter or there are only numbers to multiply out. */
    Expression tidy(Expression formula) {
        Expression tidy = TermOrder.sorted(FactoredFraction.tidy(formula));
        boolean numeric = Set.of(scope.variable()).containsAll(tidy.symbols())
                || Set.of("s").containsAll(tidy.symbols());
        if (tidy instanceof Symbol || size(tidy) > LARGEST_TO_EXPAND) {
            return tidy;
        }
        Expression lowest = scope.evaluate(tidy, Expansion.NAMES).toExpression();
        return size(lowest) < size(tidy) || numeric && depthOfSums(tidy) > 1 ? lowest : tidy;
    }

    Item write(Item item, Expression formula) {
        Expression gain = marked(formula);
        String name = size(gain) > LARGEST_UNNAMED ? freshName() : "";
        if (item instanceof Branch branch) {
            return branch.withName(name).withExpression(gain.toExplicitText());
        }
        Block block = ((Block) item).withForeignType("");
        return gain instanceof Symbol symbol && !Scope.isReserved(symbol.name())
                ? block.withName(symbol.name()).withExpression("")
                : block.withName(name).withExpression(gain.toExplicitText());
    }

    /** Adds a definition for each name whose last block has gone. */
    Document keepDefinitions(Document after) {
        Scope later = scope.next(after);
        List<Definition> definitions = new ArrayList<>(after.definitions());
        scope.namedGains().forEach((name, meaning) -> {
            if (!later.isNamedGain(name)) {
                definitions.add(new Definition(name, marked(meaning).toExplicitText()));
            }
        });
        return after.withDefinitions(definitions);
    }

    private Expression marked(Expression gain) {
        return kinds.map(each -> each.marked(gain)).orElse(gain);
    }

    private String freshName() {
        takenNames.addAll(scope.symbols());
        takenNames.addAll(scope.declared());
        for (Diagram page : document.diagrams()) {
            page.items().stream().forEach(item -> takenNames.add(item.name()));
        }
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "T" + n)
                .filter(takenNames::add)
                .findFirst()
                .orElseThrow();
    }

    private static int size(Expression expression) {
        return Math.max(
                1, expression.children().stream().mapToInt(GainWriter::size).sum());
    }

    private static int depthOfSums(Expression expression) {
        int below = expression.children().stream()
                .mapToInt(GainWriter::depthOfSums)
                .max()
                .orElse(0);
        return expression instanceof Sum sum && sum.terms().size() > 1 ? below + 1 : below;
    }
}
