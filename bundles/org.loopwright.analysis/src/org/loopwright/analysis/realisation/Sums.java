package org.loopwright.analysis.realisation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Port;

/** Draws weighted sums of signals: a gain block for each term, a junction where there are several, and take-off points. */
public final class Sums {
    private final DiagramBuilder builder;
    private final Map<Port, String> names = new HashMap<>();
    private final Map<Port, List<Use>> uses = new LinkedHashMap<>();

    /** A wire that is still to be drawn. */
    private record Use(Port target, boolean negative) {}

    /** Draws into a diagram. Wires from the sources appear with {@link #finish}. */
    public Sums(DiagramBuilder builder) {
        this.builder = builder;
    }

    /** Gives a name to the wire that leaves a source. */
    public void name(Port source, String name) {
        names.put(source, name);
    }

    /** Feeds a target with a sum. One with no terms is drawn as zero times the first source. */
    public void feed(Port target, List<Port> sources, List<RationalFunction> weights) {
        List<Integer> terms = IntStream.range(0, weights.size())
                .filter(i -> !weights.get(i).isZero())
                .boxed()
                .toList();
        if (terms.size() <= 1) {
            int only = terms.isEmpty() ? 0 : terms.get(0);
            connect(sources.get(only), weights.get(only), new Use(target, false));
            return;
        }
        Port junction = Port.of(builder.junction().id());
        builder.wire(junction, target);
        for (int term : terms) {
            RationalFunction weight = weights.get(term);
            boolean negative = weight.isConstant()
                    ? weight.doubleValue() < 0
                    : Expressions.unsigned(weight.toExpression()).negative();
            connect(sources.get(term), negative ? weight.negate() : weight, new Use(junction, negative));
        }
    }

    /** Draws the wires from the sources, through a take-off point where a signal is used more than once. */
    public void finish() {
        uses.forEach((source, targets) -> {
            Port start = targets.size() > 1 ? Port.of(builder.takeOff().id()) : source;
            String name = names.getOrDefault(source, "");
            if (targets.size() > 1) {
                builder.put(builder.wire(source, start).withName(name));
            }
            targets.forEach(use -> builder.put(builder.wire(start, use.target())
                    .withNegative(use.negative())
                    .withName(targets.size() > 1 ? "" : name)));
        });
    }

    private void connect(Port source, RationalFunction weight, Use use) {
        Use first = use;
        if (!weight.isOne()) {
            Port gain = Port.of(builder.block("", weight.toExplicitText()).id());
            builder.put(builder.wire(gain, use.target()).withNegative(use.negative()));
            first = new Use(gain, false);
        }
        uses.computeIfAbsent(source, key -> new ArrayList<>()).add(first);
    }
}
