package org.loopwright.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Subsystem;

/** Finds a hold that is written out as (1 − exp(−Ts))/s behind something that holds already. It looks on one page at a time. */
final class DoubleHolds {
    private final Document document;
    private final Scope scope;
    private final GainKinds kinds;

    DoubleHolds(Document document, Scope scope, GainKinds kinds) {
        this.document = document;
        this.scope = scope;
        this.kinds = kinds;
    }

    List<Problem> check() {
        List<Problem> problems = new ArrayList<>();
        if (!scope.mayHaveDelay()) {
            return problems;
        }
        kinds.gains().forEach((item, gain) -> {
            if (kinds.isInS(gain)
                    && InputException.unlessBadInput(() -> hasHold(gain)).orElse(false)) {
                holderBefore(item)
                        .ifPresent(holder -> problems.add(Problem.warning(
                                Descriptions.capitalised(item) + " has a hold written out in it, but "
                                        + (holder == item ? "it" : Descriptions.of(holder))
                                        + " holds its samples already, so the signal is held twice."
                                        + " Leave out (1 - exp(-T*s))/s, or put a sampler() just before it.",
                                item.id(),
                                holder.id())));
            }
        });
        return problems;
    }

    private boolean hasHold(Expression gain) {
        RationalFunction value = scope.evaluate(gain, Expansion.VALUES);
        RationalFunction period = scope.evaluate(scope.parse(document.sampleTime()), Expansion.VALUES);
        if (!value.hasDelay() || value.denominator().byDelay().size() > 1) {
            return false;
        }
        var pieces = value.byDelay();
        return pieces.entrySet().stream()
                .anyMatch(first -> pieces.entrySet().stream()
                        .anyMatch(second -> second.getKey()
                                        .equals(first.getKey().add(period))
                                && second.getValue().equals(first.getValue().negate())));
    }

    /** The nearest block or branch upstream that holds, with no other sampler in between. */
    private Optional<Item> holderBefore(Item start) {
        Diagram page = document.diagramOf(document.ownerOf(start.id()));
        Set<Item> seen = new HashSet<>();
        Deque<Item> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Item item = pending.remove();
            Expression gain = kinds.gains().getOrDefault(item, Expressions.ONE);
            if (kinds.of(gain).samples()) {
                if (!isImpulsive(gain)) {
                    return Optional.of(item);
                }
            } else if (seen.add(item)) {
                if (item instanceof Connection connection) {
                    pending.add(page.element(connection.source().element()));
                } else if (!(item instanceof Subsystem)) {
                    pending.addAll(page.incoming(item.id()));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isImpulsive(Expression gain) {
        return InputException.unlessBadInput(() -> scope.evaluate(gain, Expansion.EXPRESSIONS)).stream()
                .flatMap(value -> value.toExpression().nodes().stream())
                .anyMatch(node ->
                        node instanceof Expression.Call call && call.function().equals(Hold.IMPULSE.function()));
    }
}
