package org.loopwright.reduction.rules;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Diagram;

/** A way to redraw a diagram that keeps its transfer functions. "Ahead of" is against the flow of the signal. */
public enum Rule {
    SERIES("Series"),
    PARALLEL("Parallel"),
    NEGATIVE_FEEDBACK("Negative feedback"),
    POSITIVE_FEEDBACK("Positive feedback"),
    JUNCTION_AHEAD_OF_BLOCK("Move a summing junction ahead of a block"),
    JUNCTION_AFTER_BLOCK("Move a summing junction after a block"),
    TAKE_OFF_AHEAD_OF_BLOCK("Move a take-off point ahead of a block"),
    TAKE_OFF_AFTER_BLOCK("Move a take-off point after a block"),
    TAKE_OFF_AHEAD_OF_JUNCTION("Move a take-off point ahead of a summing junction"),
    TAKE_OFF_AFTER_JUNCTION("Move a take-off point after a summing junction"),
    SWAP_JUNCTIONS("Swap summing junctions"),
    MERGE_JUNCTIONS("Merge summing junctions"),
    SPLIT_JUNCTION("Split a summing junction"),
    REMOVE_JUNCTION("Remove a summing junction with one input"),
    SWAP_TAKE_OFFS("Swap take-off points"),
    MERGE_TAKE_OFFS("Merge take-off points"),
    SPLIT_TAKE_OFF("Split a take-off point"),

    SERIES_BRANCHES("Series"),
    PARALLEL_BRANCHES("Parallel"),
    REMOVE_SELF_LOOP("Remove a self-loop"),
    REMOVE_NODE("Remove a node"),

    // The rest occur only in a whole derivation.
    REDRAW("Redraw"),
    ISOLATE("Keep one input and one output"),
    SOLVE("Solve the node equations"),
    SUPERPOSE("Superposition");

    private final String title;

    Rule(String title) {
        this.title = title;
    }

    /** The rules that a user can apply to a diagram of this kind, in the order of a menu. */
    public static List<Rule> of(Diagram.Kind kind) {
        return List.copyOf(
                kind == Diagram.Kind.BLOCKS
                        ? EnumSet.range(SERIES, SPLIT_TAKE_OFF)
                        : EnumSet.range(SERIES_BRANCHES, REMOVE_NODE));
    }

    /** The rule of a saved step. One that this release does not know still redraws the diagram. */
    public static Rule ofKey(String key) {
        return Stream.of(values())
                .filter(rule -> rule.key().equals(key))
                .findFirst()
                .orElse(REDRAW);
    }

    public String title() {
        return title;
    }

    /** A lasting name for JSON and files, such as {@code negative-feedback}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
