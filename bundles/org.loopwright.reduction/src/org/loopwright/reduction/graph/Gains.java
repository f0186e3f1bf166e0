package org.loopwright.reduction.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.GainChecks;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;

/** Evaluates the gains of a document, each different text once. */
final class Gains {

    private final Scope scope;
    private final Expansion expansion;
    // The scope hands out one tree for one text, and hashing a tree would walk all of it.
    private final Map<Expression, RationalFunction> values = new IdentityHashMap<>();
    private final Map<Channel, Expression> channels = new HashMap<>();

    private final Set<Problem> failures = new HashSet<>();

    /** Its equality is written out, for the same reason as that of a port. */
    private record Channel(String id, int output, int input) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Channel that && output == that.output && input == that.input && id.equals(that.id);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * id.hashCode() + output) + input;
        }
    }

    Gains(Scope scope, Expansion expansion) {
        this.scope = scope;
        this.expansion = expansion;
    }

    /** Returns the faults. */
    List<Problem> evaluateAll(Document document) {
        List<Problem> faults = new ArrayList<>();
        for (Diagram page : document.diagrams()) {
            Stream.<Item>concat(page.elements(Block.class).stream(), page.connections(Branch.class).stream())
                    .forEach(item -> {
                        try {
                            evaluate(item);
                        } catch (InputException e) {
                            Problem fault = GainChecks.problem(item, e);
                            faults.add(fault);
                            if (!e.isBadInput()) {
                                failures.add(fault);
                            }
                        }
                    });
        }
        return faults;
    }

    /** Returns a refusal that does not blame the input, if one of its reasons is a limit that a gain has met. */
    ModelException withTrueCause(ModelException refusal) {
        return Collections.disjoint(failures, refusal.problems())
                ? refusal
                : new GainLimitException(refusal.problems());
    }

    /** Names the blocks as any {@link ModelException} does, although they may be sound. */
    private static final class GainLimitException extends ModelException {
        private static final long serialVersionUID = 1L;

        GainLimitException(List<Problem> problems) {
            super(problems);
        }

        @Override
        public boolean isBadInput() {
            return false;
        }
    }

    private void evaluate(Item item) {
        if (item instanceof Block block) {
            for (int output = 0; output < block.outputs(); output++) {
                for (int input = 0; input < block.inputs(); input++) {
                    keep(new Channel(item.id(), output, input), scope.written(block, output, input, expansion));
                }
            }
        } else {
            keep(new Channel(item.id(), 0, 0), scope.written(item, expansion));
        }
    }

    private void keep(Channel channel, Expression written) {
        Cancellation.check();
        values.computeIfAbsent(written, key -> scope.evaluate(written, expansion));
        channels.put(channel, written);
    }

    Edge edge(Link link) {
        Expression written = link.isWire()
                ? Expressions.ONE
                : channels.get(new Channel(link.item().id(), link.output(), link.input()));
        RationalFunction value = link.isWire() ? RationalFunction.ONE : values.get(written);
        return new Edge(
                link,
                link.negative() ? value.negate() : value,
                Optional.of(written).filter(this::canBeShown).map(e -> link.negative() ? Expressions.negate(e) : e));
    }

    private boolean canBeShown(Expression written) {
        return !holdsModel(written)
                && written.symbols().stream()
                        .allMatch(name -> scope.meaning(name, expansion).isEmpty());
    }

    private static boolean holdsModel(Expression expression) {
        return expression instanceof Call call && Functions.isSystem(call.function())
                || expression.children().stream().anyMatch(Gains::holdsModel);
    }
}
