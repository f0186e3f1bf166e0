package org.loopwright.reduction.history;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;

/** Tells an edit of the drawing alone, which changes no result, from an edit of the model. It takes linear time. */
public final class Rearrangements {
    private Rearrangements() {}

    /** Whether two documents differ at most in positions, routes, bends, the way blocks face, notes and steps. */
    public static boolean sameModel(Document one, Document other) {
        return one.withDiagram(other.diagram()).withReduction(other.reduction()).equals(other)
                && sameModel(one.diagram(), other.diagram());
    }

    static boolean sameModel(Diagram one, Diagram other) {
        if (one == other) {
            return true;
        }
        List<Item> these = items(one);
        List<Item> those = items(other);
        return one.kind() == other.kind()
                && these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> sameModel(these.get(i), those.get(i)));
    }

    private static boolean sameModel(Item one, Item other) {
        if (one instanceof Subsystem first && other instanceof Subsystem second) {
            return undrawn(first.withDiagram(second.diagram())).equals(undrawn(second))
                    && sameModel(first.diagram(), second.diagram());
        }
        return one.equals(other) || undrawn(one).equals(undrawn(other));
    }

    private static List<Item> items(Diagram diagram) {
        return diagram.items().stream().filter(item -> !(item instanceof Note)).toList();
    }

    private static Item undrawn(Item item) {
        if (item instanceof Wire wire) {
            return wire.withRoute(List.of());
        } else if (item instanceof Branch branch) {
            return branch.withBend(OptionalInt.empty());
        }
        return ((Element) item).withFlipped(false).withPosition(Optional.empty());
    }
}
