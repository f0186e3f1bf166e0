package org.loopwright.notation.scene;

import java.util.Collection;
import java.util.Set;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.DiscreteTime;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.model.snapshot.Document;

/**
 * What changes how a page is drawn without being part of the page.
 *
 * @param expressions whether a block that has both a name and an expression shows the expression
 * @param highlighted the ids of the elements and connections that are lit up
 * @param loopBreak the id of the connection that is marked as the place where the loop is broken, or empty
 * @param time gives the variable in which {@code tf} and {@code zpk} are written out
 * @param sampled tells which connections are dashed
 */
public record Look(
        boolean expressions, Set<String> highlighted, String loopBreak, TimeBase time, SampledSignals sampled) {

    public static final Look EXPRESSIONS = new Look(true, Set.of(), "", TimeBase.CONTINUOUS, SampledSignals.NONE);
    public static final Look NAMES = new Look(false, Set.of(), "", TimeBase.CONTINUOUS, SampledSignals.NONE);

    public Look {
        highlighted = Set.copyOf(highlighted);
    }

    /** This look for a page of a document, whose sample time decides the variable. */
    public Look in(Document document) {
        return new Look(
                expressions,
                highlighted,
                loopBreak,
                document.sampleTime().isBlank() ? TimeBase.CONTINUOUS : Sampled.TIME,
                sampled.next(document));
    }

    public Look withExpressions(boolean shown) {
        return new Look(shown, highlighted, loopBreak, time, sampled);
    }

    public Look withHighlighted(Collection<String> ids) {
        return new Look(expressions, Set.copyOf(ids), loopBreak, time, sampled);
    }

    public Look withLoopBreak(String id) {
        return new Look(expressions, highlighted, id, time, sampled);
    }

    /** No drawing depends on the period, which may not even parse. Made on first use, as it loads the algebra. */
    private static final class Sampled {
        static final TimeBase TIME = new DiscreteTime(RationalFunction.symbol("T"));
    }
}
