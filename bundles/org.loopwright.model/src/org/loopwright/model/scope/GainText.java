package org.loopwright.model.scope;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/**
 * The gain of a block or a branch as the user wrote it.
 *
 * @param name may be empty, or words that are no symbol
 * @param expression empty if the name is the gain
 */
public record GainText(String name, String expression) {

    /** Empty for an item that has no gain. */
    public static Optional<GainText> of(Item item) {
        if (item instanceof Block block) {
            boolean placeholder = block.isForeign() && block.expression().isBlank();
            return Optional.of(
                    placeholder
                            ? new GainText(placeholderFor(block), "")
                            : new GainText(block.name(), block.expression()));
        }
        if (item instanceof Branch branch) {
            return Optional.of(
                    new GainText(branch.name(), branch.name().isBlank() ? branch.gain() : branch.expression()));
        }
        return Optional.empty();
    }

    /** The gains of all blocks and branches of a document, by id. */
    static Map<String, GainText> all(Document document) {
        Map<String, GainText> all = new LinkedHashMap<>();
        for (Diagram diagram : document.diagrams()) {
            diagram.items().stream().forEach(item -> of(item).ifPresent(gain -> all.put(item.id(), gain)));
        }
        return all;
    }

    /** The text that gives the gain: the expression or, without one, the name. */
    public String formula() {
        return expression.isBlank() ? name : expression;
    }

    /** Other programs allow any name, and "Dead Zone" must not be read as a product. */
    private static String placeholderFor(Block block) {
        String word = block.name().replaceAll("[^\\p{L}0-9_]", "");
        return word.matches("\\p{L}.*") && !Scope.isReserved(word) ? word : "N" + (word.isEmpty() ? block.id() : word);
    }
}
