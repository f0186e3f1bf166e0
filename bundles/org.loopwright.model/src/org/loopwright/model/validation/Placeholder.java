package org.loopwright.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.loopwright.algebra.Names;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;

/**
 * An imported block that Loopwright has no equal for. It counts as an unknown gain, or as its linear part.
 *
 * @param symbol the name of the unknown gain; empty for a linear part
 * @noreference Public only for Loopwright's own use.
 */
public record Placeholder(Block block, Optional<String> symbol) {
    /** The label of a sampled block that does not fit the diagram's time base shows its gain in z or its sample time. */
    private static final Pattern SAMPLED = Pattern.compile("[/(*\\d ]z\\b|^z\\b|, T = |, sampled$");

    /** Those on all pages. */
    public static List<Placeholder> in(Document document) {
        return document.diagrams().stream()
                .flatMap(page -> page.elements(Block.class).stream())
                .filter(Block::isForeign)
                .map(block -> new Placeholder(
                        block, Names.read(GainText.of(block).orElseThrow().formula())))
                .toList();
    }

    /** Whether it is a sampled block among those of another rate, which no gain can stand for. */
    public boolean isSampled() {
        return symbol.isPresent() && SAMPLED.matcher(block.foreignType()).find();
    }

    /** Whether a symbol is its gain, or the gain between two of its ports. */
    public boolean isStoodForBy(String name) {
        return symbol.filter(own -> own.equals(name) || name.startsWith(own.replace("_", "") + "_o"))
                .isPresent();
    }

    /** The sentence that says what it counts as. */
    public String treatment() {
        return Descriptions.capitalised(block) + " was imported as " + block.foreignType()
                + ", and counts here as the gain "
                + GainText.of(block).orElseThrow().formula() + ".";
    }

    /** The sentences that say why it has no value, and what to do. */
    public String whyNoValue() {
        return Descriptions.capitalised(block) + " was imported as " + block.foreignType()
                + (isSampled()
                        ? ". It is sampled, and no gain can stand for it: a diagram has only one sample rate. Give it an expression at the sample time of the diagram."
                        : ", which Loopwright cannot analyse. Give it an expression that models it.");
    }
}
