package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** How messages refer to items. */
public final class Descriptions {

    private static final int LONGEST_QUOTE = 40;
    private static final int MOST_NEIGHBOURS = 8;
    private static final Map<Class<? extends Item>, String> KINDS = Map.of(
            Block.class, "block",
            Junction.class, "summing junction",
            TakeOff.class, "take-off point",
            Input.class, "input",
            Output.class, "output",
            Subsystem.class, "subsystem",
            Note.class, "note",
            Node.class, "node",
            Wire.class, "wire",
            Branch.class, "branch");

    private Descriptions() {}

    /** Such as "block G" or "block 10/(s+2)". A drawing shows no ids, so an item with no label is "a take-off point". */
    public static String of(Item item) {
        String label = label(item);
        if (label.isEmpty()) {
            return (item instanceof Input || item instanceof Output ? "an " : "a ") + KINDS.get(item.getClass());
        }
        if (label.codePointCount(0, label.length()) > LONGEST_QUOTE) {
            label = label.substring(0, label.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return KINDS.get(item.getClass()) + " " + label;
    }

    /** Like {@link #of(Item)}, but an element with no label goes by a neighbour: "the summing junction after input R". */
    public static String of(Element element, Diagram page) {
        if (isLabelled(element)) {
            return of(element);
        }
        return neighbour(element, page, Side.BEFORE)
                .map(other -> " after " + of(other))
                .or(() -> neighbour(element, page, Side.AFTER).map(other -> " before " + of(other)))
                .map(place -> "the " + KINDS.get(element.getClass()) + place)
                .orElseGet(() -> of(element));
    }

    /** {@link #of(Item)} for the start of a sentence. */
    public static String capitalised(Item item) {
        return capitalise(of(item));
    }

    /** {@link #of(Element, Diagram)} for the start of a sentence. */
    public static String capitalised(Element element, Diagram page) {
        return capitalise(of(element, page));
    }

    /** Whether the drawing shows a name or a gain for the item. */
    public static boolean isLabelled(Item item) {
        return !label(item).isEmpty();
    }

    private static String label(Item item) {
        String label =
                item.name().isBlank() ? GainText.of(item).map(GainText::formula).orElse("") : item.name();
        return label.strip().replaceAll("\\s+", " ");
    }

    /** The nearest labelled element on one side, with at most a few take-off points in between. */
    private static Optional<Element> neighbour(Element element, Diagram page, Side side) {
        List<Element> seen = new ArrayList<>(side.of(element, page));
        for (int i = 0; i < Math.min(seen.size(), MOST_NEIGHBOURS); i++) {
            Element other = seen.get(i);
            if (isLabelled(other)) {
                return Optional.of(other);
            } else if (other instanceof TakeOff) {
                seen.addAll(side.of(other, page));
            }
        }
        return Optional.empty();
    }

    private static String capitalise(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private enum Side {
        BEFORE,
        AFTER;

        List<Element> of(Element element, Diagram page) {
            Stream<Port> ends = this == BEFORE
                    ? page.incoming(element.id()).stream().map(Connection::source)
                    : page.outgoing(element.id()).stream().map(Connection::target);
            return ends.limit(MOST_NEIGHBOURS)
                    .map(end -> page.element(end.element()))
                    .toList();
        }
    }
}
