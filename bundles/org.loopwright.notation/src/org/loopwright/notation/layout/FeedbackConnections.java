package org.loopwright.notation.layout;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.walks.StrongComponents;

/** Tells the connections that an engineer would take for feedback: those in a loop that subtract, or are called H. */
final class FeedbackConnections {

    private static final Pattern SENSOR = Pattern.compile("H_?\\d*(\\([sz]\\))?");

    private final Diagram diagram;
    private final Map<String, String> components;

    FeedbackConnections(Diagram diagram) {
        this.diagram = diagram;
        components = StrongComponents.of(
                diagram.connections(),
                edge -> edge.source().element(),
                edge -> edge.target().element());
    }

    boolean looksLike(Connection connection) {
        if (!Objects.equals(
                components.get(connection.source().element()),
                components.get(connection.target().element()))) {
            return false;
        }
        if (connection instanceof Branch branch) {
            String gain = branch.name().isBlank() ? branch.gain() : branch.name();
            return gain.startsWith("-") || SENSOR.matcher(gain).matches();
        }
        return ((Wire) connection).negative()
                || diagram.element(connection.source().element()) instanceof Block block
                        && SENSOR.matcher(block.name().isBlank() ? block.gain() : block.name())
                                .matches();
    }
}
