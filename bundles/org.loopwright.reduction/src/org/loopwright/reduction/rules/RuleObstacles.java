package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.GainChecks;

/** Says why a rule does not apply to a selection: what is in the way if that can be told, or else what the rule needs. */
final class RuleObstacles {

    private final WorkingPage page;
    private final List<Item> selected;
    private final List<Move> applicable;

    RuleObstacles(WorkingPage page, Set<String> selection, List<Move> applicable) {
        this.page = page;
        this.applicable = applicable;
        selected = selection.stream().map(page::item).toList();
    }

    /** Why the gain of an item cannot take part in any rule. */
    static Optional<String> againstGain(Item item, Scope scope) {
        if (GainText.of(item).isEmpty()) {
            return Optional.empty();
        }
        try {
            boolean nonlinear = item instanceof Block block && block.isForeign()
                    || isNonlinear(scope.written(item, Expansion.EXPRESSIONS));
            return nonlinear
                    ? Optional.of(Descriptions.capitalised(item)
                            + " is not a linear gain, and the rules hold only for those.")
                    : Optional.empty();
        } catch (InputException e) {
            return Optional.of(GainChecks.problem(item, e).message());
        }
    }

    private static boolean isNonlinear(Expression expression) {
        return expression instanceof Call call && Functions.isNonlinear(call.function())
                || expression.children().stream().anyMatch(RuleObstacles::isNonlinear);
    }

    static String againstDivision(Rule rule) {
        return rule == Rule.JUNCTION_AHEAD_OF_BLOCK || rule == Rule.TAKE_OFF_AFTER_BLOCK
                ? "The block's gain is 0, and this move would divide by it."
                : "The loop's gain is exactly 1, so closing it would divide by 0.";
    }

    String against(Rule rule) {
        Optional<String> particular =
                switch (rule) {
                    case SERIES -> unfitBlock().or(this::betweenBlocks);
                    case PARALLEL -> unfitBlock().or(() -> pendingSeries("branch"));
                    case NEGATIVE_FEEDBACK ->
                        otherSign(Rule.POSITIVE_FEEDBACK, "adds", "positive").or(this::inLoop);
                    case POSITIVE_FEEDBACK ->
                        otherSign(Rule.NEGATIVE_FEEDBACK, "subtracts", "negative")
                                .or(this::inLoop);
                    case JUNCTION_AHEAD_OF_BLOCK, JUNCTION_AFTER_BLOCK, TAKE_OFF_AHEAD_OF_BLOCK, TAKE_OFF_AFTER_BLOCK ->
                        unfitBlock();
                    case REMOVE_NODE, REMOVE_SELF_LOOP, SERIES_BRANCHES -> unfitNode(rule);
                    default -> Optional.empty();
                };
        return particular.orElse(need(rule));
    }

    private static String need(Rule rule) {
        return switch (rule) {
            case SERIES -> "Select blocks that follow one another with nothing between them.";
            case PARALLEL -> "Select blocks that start from the same signal and end in the same sum.";
            case NEGATIVE_FEEDBACK, POSITIVE_FEEDBACK ->
                "Select a loop: a summing junction, at most one block forward and at most one block back.";
            case JUNCTION_AHEAD_OF_BLOCK ->
                "Select a summing junction and the block before it, with no take-off point between them.";
            case JUNCTION_AFTER_BLOCK ->
                "Select a summing junction and the block after it, with no take-off point between them.";
            case TAKE_OFF_AHEAD_OF_BLOCK -> "Select a take-off point and the block just before it.";
            case TAKE_OFF_AFTER_BLOCK -> "Select a take-off point and the block just after it.";
            case TAKE_OFF_AHEAD_OF_JUNCTION -> "Select a take-off point and the summing junction just before it.";
            case TAKE_OFF_AFTER_JUNCTION -> "Select a take-off point and the summing junction just after it.";
            case SWAP_JUNCTIONS, MERGE_JUNCTIONS -> "Select two summing junctions with only a wire between them.";
            case SPLIT_JUNCTION -> "Select a summing junction with three or more inputs.";
            case REMOVE_JUNCTION -> "Select a summing junction with one input.";
            case SWAP_TAKE_OFFS, MERGE_TAKE_OFFS -> "Select two take-off points with only a wire between them.";
            case SPLIT_TAKE_OFF -> "Select a take-off point that three or more wires leave.";
            case SERIES_BRANCHES ->
                "Select branches that follow one another through nodes that no other branch touches.";
            case PARALLEL_BRANCHES -> "Select branches that start at the same node and end at the same node.";
            case REMOVE_SELF_LOOP -> "Select a self-loop at a node that another branch enters.";
            default -> "Select a node that is neither an input nor an output.";
        };
    }

    private Optional<String> unfitBlock() {
        for (Item item : selected) {
            if (item instanceof Subsystem) {
                return Optional.of("Ungroup " + Descriptions.of(item) + " first.");
            }
            if (item instanceof Block block && !SignalPaths.isPlainBlock(page, block)) {
                return Optional.of(Descriptions.capitalised(block)
                        + (block.inputs() == 1 && block.outputs() == 1
                                ? " needs one wire at its input."
                                : " has several ports."));
            }
        }
        return Optional.empty();
    }

    /** A take-off point or a summing junction between two of the selected blocks. */
    private Optional<String> betweenBlocks() {
        for (Item second : selected.stream().filter(Block.class::isInstance).toList()) {
            Wire entry = SignalPaths.into(page, second.id());
            Item before = page.item(SignalPaths.origin(page, entry).element());
            if (isOtherSelectedBlock(before, second)
                    && SignalPaths.soleSource(page, entry).isEmpty()) {
                return Optional.of(between("take-off point", before, second));
            }
            for (SignalPaths.Term term :
                    before instanceof Junction ? SignalPaths.terms(page, before.id()) : List.<SignalPaths.Term>of()) {
                Item first = page.item(SignalPaths.origin(page, term.wire()).element());
                if (isOtherSelectedBlock(first, second)) {
                    return Optional.of(between("summing junction", first, second));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isOtherSelectedBlock(Item item, Item other) {
        return item instanceof Block && item != other && selected.contains(item);
    }

    private static String between(String what, Item first, Item second) {
        return "A " + what + " lies between " + Descriptions.of(first) + " and " + Descriptions.of(second)
                + ". Move it out of the way first.";
    }

    private Optional<String> otherSign(Rule other, String verb, String kind) {
        return applicable.stream().anyMatch(move -> move.rule() == other)
                ? Optional.of("The summing junction " + verb + " the signal that comes back, so this is " + kind
                        + " feedback.")
                : Optional.empty();
    }

    private Optional<String> inLoop() {
        return unfitBlock()
                .or(() -> pendingSeries("path"))
                .or(() -> selected.stream().filter(Block.class::isInstance).count() > 2
                        ? betweenBlocks()
                        : Optional.empty());
    }

    private Optional<String> pendingSeries(String part) {
        return new Combinations(page, Set.of())
                .series()
                .filter(move -> selected.stream()
                        .anyMatch(
                                item -> item instanceof Block && move.involved().contains(item.id())))
                .filter(move -> !selected.stream()
                        .allMatch(
                                item -> item instanceof Wire || move.involved().contains(item.id())))
                .findFirst()
                .map(move -> "Each " + part + " must be one block. First combine the blocks that are in series.");
    }

    private Optional<String> unfitNode(Rule rule) {
        if (selected.size() != 1 || !(selected.get(0) instanceof Node node)) {
            return Optional.empty();
        }
        String subject = Descriptions.capitalised(node);
        boolean selfLoop = page.incoming(node.id()).stream()
                .anyMatch(branch -> branch.source().element().equals(node.id()));
        if (rule == Rule.REMOVE_SELF_LOOP) {
            return selfLoop && node.role() == Node.Role.INPUT
                    ? Optional.of(subject + " is an input. Feed it from a new input node first.")
                    : Optional.empty();
        }
        if (node.role() != Node.Role.MIXED) {
            return Optional.of(
                    subject + " is an " + (node.role() == Node.Role.INPUT ? "input" : "output") + " and must stay.");
        }
        return selfLoop ? Optional.of(subject + " has a self-loop. Remove that first.") : Optional.empty();
    }
}
