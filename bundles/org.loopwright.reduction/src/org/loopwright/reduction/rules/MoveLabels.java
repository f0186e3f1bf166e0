package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;

/** Names a move for a menu, by the blocks that it works on. */
final class MoveLabels {

    private static final int MOST_NAMED = 4;

    private MoveLabels() {}

    /** What moves goes without saying where the user has selected it. */
    static String of(Move move, WorkingPage page, Set<String> selected) {
        String first = move.involved().get(0);
        return switch (move.rule()) {
            case SERIES, SERIES_BRANCHES -> "Combine " + gains(move, page) + " in series";
            case PARALLEL, PARALLEL_BRANCHES -> "Combine " + gains(move, page) + " in parallel";
            case NEGATIVE_FEEDBACK -> "Close the negative feedback loop through " + gains(move, page);
            case POSITIVE_FEEDBACK -> "Close the positive feedback loop through " + gains(move, page);
            case JUNCTION_AHEAD_OF_BLOCK -> moving(Junction.class, page, selected) + "ahead of " + name(page, first);
            case JUNCTION_AFTER_BLOCK -> moving(Junction.class, page, selected) + "after " + name(page, first);
            case TAKE_OFF_AHEAD_OF_BLOCK -> moving(TakeOff.class, page, selected) + "ahead of " + name(page, first);
            case TAKE_OFF_AFTER_BLOCK -> moving(TakeOff.class, page, selected) + "after " + name(page, first);
            case TAKE_OFF_AHEAD_OF_JUNCTION -> moving(TakeOff.class, page, selected) + "ahead of the summing junction";
            case TAKE_OFF_AFTER_JUNCTION -> moving(TakeOff.class, page, selected) + "after the summing junction";
            case REMOVE_SELF_LOOP -> "Remove the self-loop at " + StepPhrases.name(page.item(first), "the node");
            case REMOVE_NODE -> "Remove " + StepPhrases.name(page.item(first), "the node");
            default -> move.rule().title();
        };
    }

    private static String moving(Class<? extends Element> type, WorkingPage page, Set<String> selected) {
        if (selected.stream().map(page::item).anyMatch(type::isInstance)) {
            return "Move ";
        }
        return type == Junction.class ? "Move the summing junction " : "Move the take-off point ";
    }

    private static String gains(Move move, WorkingPage page) {
        List<String> names = new ArrayList<>(move.involved().stream()
                .distinct()
                .filter(id -> GainText.of(page.item(id)).isPresent())
                .map(id -> name(page, id))
                .toList());
        if (move.rule() == Rule.NEGATIVE_FEEDBACK || move.rule() == Rule.POSITIVE_FEEDBACK) {
            // A move lists the way back first.
            Collections.reverse(names);
        } else if (names.size() == 1) {
            names.add("the direct wire");
        }
        if (names.size() > MOST_NAMED) {
            return names.get(0) + " to " + names.get(names.size() - 1);
        }
        return names.isEmpty() ? "the direct wires" : StepPhrases.list(names);
    }

    private static String name(WorkingPage page, String id) {
        return StepPhrases.gain(page, id);
    }
}
