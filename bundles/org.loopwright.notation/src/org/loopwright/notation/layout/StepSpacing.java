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
    public static Diagram keepingPlaces(Diagram page, Set<String> loose) {
        return Room.make(page, loose);
    }

    /** Whether {@link #untangling} tries to keep the places on a page with so many connections. */
    public static boolean keepsPlaces(int connections) {
        return connections <= MOST_WIRES_TO_COMPARE;
    }

    /** Keeps places for steps that nobody tidies between, but a page that has become a tangle is laid out afresh. */
    public static Diagram untangling(Diagram page, Set<String> loose) {
        if (!keepsPlaces(page.connections().size())) {
            return page.withoutLayout();
        }
        Diagram kept = keepingPlaces(page, loose);
        int crossings =
                page.kind() == Diagram.Kind.BLOCKS ? WireClutter.of(kept).crossings() : 0;
        if (crossings < CROSSINGS_WORTH_A_NEW_LAYOUT) {
            return kept;
        }
        Diagram fresh = Tidy.tidy(page);
        return crossings - WireClutter.of(fresh).crossings() < CROSSINGS_WORTH_A_NEW_LAYOUT ? kept : fresh;
    }
}
