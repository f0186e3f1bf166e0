package org.loopwright.notation.scene;

import java.util.Collection;
import java.util.Set;

/**
 * The choices that change how a diagram is drawn without changing the diagram.
 *
 * @param expressions whether a block that has both a name and an expression shows the expression
 * @param highlighted the ids of the elements and connections that are lit up
 * @param loopBreak the id of the connection that is marked as the place where the loop is broken, or empty
 */
public record Look(boolean expressions, Set<String> highlighted, String loopBreak) {

    public static final Look EXPRESSIONS = new Look(true, Set.of(), "");
    public static final Look NAMES = new Look(false, Set.of(), "");

    public Look {
        highlighted = Set.copyOf(highlighted);
    }

    public Look withExpressions(boolean shown) {
        return new Look(shown, highlighted, loopBreak);
    }

    public Look withHighlighted(Collection<String> ids) {
        return new Look(expressions, Set.copyOf(ids), loopBreak);
    }

    public Look withLoopBreak(String id) {
        return new Look(expressions, highlighted, id);
    }
}
