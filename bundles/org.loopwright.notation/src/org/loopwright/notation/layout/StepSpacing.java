package org.loopwright.notation.layout;

import java.util.Set;
import org.loopwright.model.snapshot.Diagram;

/** Lays a page out after a step of a reduction, so that a reader can follow what the step has changed. */
public final class StepSpacing {

    /** Nobody follows a larger page by eye, and counting its crossings at every step takes seconds. */
    private static final int MOST_WIRES_TO_COMPARE = 80;

    private static final int CROSSINGS_WORTH_A_NEW_LAYOUT = 3;

    private StepSpacing() {}

    /** Leaves all else where it is, as far as there is room. */
    public static Diagram keepingPlaces(Diagram page, Set<String> made) {
        return Room.make(page, made);
    }

    /** The same for steps that nobody tidies between: a page that has become a tangle is laid out afresh. */
    public static Diagram untangling(Diagram page, Set<String> made) {
        if (page.connections().size() > MOST_WIRES_TO_COMPARE) {
            return page.withoutLayout();
        }
        Diagram kept = keepingPlaces(page, made);
        int crossings = page.kind() == Diagram.Kind.BLOCKS ? Clutter.of(kept).crossings() : 0;
        if (crossings < CROSSINGS_WORTH_A_NEW_LAYOUT) {
            return kept;
        }
        Diagram fresh = Tidy.tidy(page);
        return crossings - Clutter.of(fresh).crossings() < CROSSINGS_WORTH_A_NEW_LAYOUT ? kept : fresh;
    }
}
