package org.loopwright.reduction.rules;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Pieces of the sentences that describe steps. */
final class StepPhrases {

    private static final int LONGEST_GAIN = 48;

    private StepPhrases() {}

    /** The gain of a block or branch, or a stand-in for one that would swamp the sentence. */
    static String gain(WorkingPage page, String id) {
        return brief(
                page.gain(id).formula(), page.item(id) instanceof Block ? "the combined block" : "the combined branch");
    }

    static String brief(Expression formula, String standIn) {
        String text = formula.toText();
        return text.length() <= LONGEST_GAIN ? text : standIn;
    }

    static String gains(WorkingPage page, List<String> ids) {
        return list(ids.stream().map(id -> gain(page, id)).toList());
    }

    static String arm(WorkingPage page, SignalPaths.Arm arm) {
        return arm.block().map(block -> gain(page, block.id())).orElse("the direct wire");
    }

    /** What a wire comes from: a block, an input or a named signal. */
    static String source(WorkingPage page, Wire wire) {
        Port origin = SignalPaths.origin(page, wire);
        Element element = (Element) page.item(origin.element());
        if (SignalPaths.soleSource(page, wire).isPresent() && element instanceof Block) {
            return gain(page, element.id());
        }
        Stream<String> outputs = SignalPaths.net(page, origin).stream()
                .map(page::targetOf)
                .filter(Output.class::isInstance)
                .map(Element::name);
        return Stream.concat(
                        page.labels().getOrDefault(origin, List.of()).stream().map(WorkingPage.Label::name), outputs)
                .findFirst()
                .orElseGet(() -> element instanceof Block
                        ? "the output of " + gain(page, element.id())
                        : name(element, "another sum"));
    }

    /** What a wire leads to. */
    static String target(WorkingPage page, Wire wire) {
        Element element = page.targetOf(wire);
        if (element instanceof TakeOff) {
            return "several branches";
        }
        return element instanceof Block ? gain(page, element.id()) : name(element, "the direct wire");
    }

    static String name(Item item, String otherwise) {
        return item.name().isBlank() ? otherwise : item.name();
    }

    static String list(List<String> words) {
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
