package org.loopwright.model.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Subsystem;

/** Beside a sample time, tf, zpk and ss are in z unless their own is given as 0. This gives them that 0. */
public final class ContinuousModels {
    /** How many arguments each kind of model has when it states no sample time. */
    private static final Map<String, Integer> MODELS = Map.of("tf", 2, "zpk", 3, "ss", 4);

    private ContinuousModels() {}

    /** Returns a document with no sample time in a form that means the same once it has one. */
    public static Document keptContinuous(Document document) {
        Scope scope = Scope.of(document);
        return document.withDiagram(keptContinuous(document.diagram(), scope))
                .withDefinitions(document.definitions().stream()
                        .map(each -> new Definition(each.name(), keptContinuous(each.expression(), scope)))
                        .toList());
    }

    private static Diagram keptContinuous(Diagram page, Scope scope) {
        Diagram kept = page;
        for (Item item : page.items()) {
            Item changed = item;
            if (item instanceof Block block) {
                changed = block.withExpression(keptContinuous(block.expression(), scope));
            } else if (item instanceof Branch branch) {
                changed = branch.withExpression(keptContinuous(branch.expression(), scope));
            } else if (item instanceof Subsystem subsystem) {
                changed = subsystem.withDiagram(keptContinuous(subsystem.diagram(), scope));
            }
            kept = changed.equals(item) ? kept : kept.with(changed);
        }
        return kept;
    }

    private static String keptContinuous(String text, Scope scope) {
        return InputException.unlessBadInput(() -> scope.parse(text))
                .filter(gain -> gain.nodes().stream().anyMatch(ContinuousModels::statesNoTime))
                .map(gain -> continuous(gain).toExplicitText())
                .orElse(text);
    }

    private static Expression continuous(Expression node) {
        List<Expression> children = new ArrayList<>(
                node.children().stream().map(ContinuousModels::continuous).toList());
        if (node instanceof Expression.Call call && statesNoTime(call)) {
            children.add(Expressions.ZERO);
            return Expressions.call(call.function(), children.toArray(Expression[]::new));
        }
        return node.withChildren(children);
    }

    private static boolean statesNoTime(Expression node) {
        return node instanceof Expression.Call call
                && call.arguments().size() == MODELS.getOrDefault(call.function(), -1);
    }
}
