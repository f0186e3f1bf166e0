package org.loopwright.notation.scene;

import java.util.Collection;
import java.util.Set;
import org.loopwright.model.snapshot.Document;

/**
 * What changes how a page is drawn without being part of the page.
 *
 * @param expressions whether a block that has both a name and an expression shows the expression
 * @param highlighted the ids of the elements and connections that are lit up
 * @param loopBreak the id of the connection that is marked as the place where the loop is broken, or empty
 * @param discrete whether {@code tf} and {@code zpk} are written out in z
 */
public record Look(boolean expressions, Set<String> highlighted, String loopBreak, boolean discrete) {

    public static final Look EXPRESSIONS = new Look(true, Set.of(), "", false);
    public static final Look NAMES = new Look(false, Set.of(), "", false);

    public Look {
        highlighted = Set.copyOf(highlighted);
    }

    /** This look for a page of a document, whose sample time decides the variable. */
    public Look in(Document document) {
        return new Look(expressions, highlighted, loopBreak, document.isDiscrete());
    }

    public Look withExpressions(boolean shown) {
        return new Look(shown, highlighted, loopBreak, discrete);
    }

    public Look withHighlighted(Collection<String> ids) {
        return new Look(expressions, Set.copyOf(ids), loopBreak, discrete);
    }

    public Look withLoopBreak(String id) {
        return new Look(expressions, highlighted, id, discrete);
    }
}
