package org.loopwright.reduction.rules;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Pieces of the sentences that describe steps. */
final class Words {

    private static final int LONGEST_GAIN = 48;

    private Words() {}

    /** The gain of a block or branch, or a stand-in for one that would swamp the sentence. */
    static String gain(Sheet sheet, String id) {
        String text = sheet.gain(id).formula().toText();
        return text.length() <= LONGEST_GAIN
                ? text
                : sheet.item(id) instanceof Block ? "the combined block" : "the combined branch";
    }

    static String gains(Sheet sheet, List<String> ids) {
        return list(ids.stream().map(id -> gain(sheet, id)).toList());
    }

    static String arm(Sheet sheet, Wiring.Arm arm) {
        return arm.block().map(block -> gain(sheet, block.id())).orElse("the direct wire");
    }

    /** What a wire comes from: a block, an input or a named signal. */
    static String source(Sheet sheet, Wire wire) {
        Port origin = Wiring.origin(sheet, wire);
        Element element = (Element) sheet.item(origin.element());
        if (Wiring.soleSource(sheet, wire).isPresent() && element instanceof Block) {
            return gain(sheet, element.id());
        }
        Stream<String> outputs = Wiring.net(sheet, origin).stream()
                .map(sheet::targetOf)
                .filter(Output.class::isInstance)
                .map(Element::name);
        return Stream.concat(
                        sheet.labels().getOrDefault(origin, List.of()).stream().map(Sheet.Label::name), outputs)
                .findFirst()
                .orElseGet(() -> element instanceof Block
                        ? "the output of " + gain(sheet, element.id())
                        : name(element, "another sum"));
    }

    /** What a wire leads to. */
    static String target(Sheet sheet, Wire wire) {
        Element element = sheet.targetOf(wire);
        if (element instanceof TakeOff) {
            return "several branches";
        }
        return element instanceof Block ? gain(sheet, element.id()) : name(element, "the direct wire");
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
