package org.loopwright.reduction.graph;

import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;

/**
 * A link with its gain, sign included.
 *
 * @param written the gain as the user wrote it, if that needs no name replaced
 */
public record Edge(Link link, RationalFunction gain, Optional<Expression> written) {

    public int from() {
        return link.from();
    }

    public int to() {
        return link.to();
    }

    public Edge withGain(RationalFunction newGain) {
        return new Edge(link, newGain, Optional.empty());
    }

    /** The gain to show: as written where possible. */
    public Expression expression() {
        return written.orElseGet(gain::toExpression);
    }
}
