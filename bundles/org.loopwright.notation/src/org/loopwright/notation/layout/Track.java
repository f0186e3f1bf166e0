package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.loopwright.model.snapshot.Connection;

/**
 * A run of elements that stand in one row, such as the forward path or one feedback path. It hangs from up to two
 * anchors, which are elements of earlier tracks. A track without anchors is the main line of a band of the page; one
 * without elements is a single connection.
 *
 * @param elements in the order in which the signal passes
 * @param connections in the same order, with those from and to the anchors
 * @param from the anchor that feeds the track, or empty
 * @param to the anchor that the track feeds, or empty
 * @param backward whether the signal runs from right to left
 */
record Track(
        int number,
        int band,
        List<String> elements,
        List<Connection> connections,
        String from,
        String to,
        boolean backward) {

    boolean isMainLine() {
        return from.isEmpty() && to.isEmpty();
    }

    List<String> anchors() {
        return List.of(from, to).stream().filter(id -> !id.isEmpty()).toList();
    }

    /** The anchors and elements as they stand on the page. */
    List<String> stationsFromLeft() {
        List<String> stations = new ArrayList<>(elements);
        if (!from.isEmpty()) {
            stations.add(0, from);
        }
        if (!to.isEmpty()) {
            stations.add(to);
        }
        return fromLeft(stations);
    }

    /** The connections between the {@link #stationsFromLeft}. */
    List<Connection> connectionsFromLeft() {
        return fromLeft(new ArrayList<>(connections));
    }

    private <T> List<T> fromLeft(List<T> inSignalOrder) {
        if (backward) {
            Collections.reverse(inSignalOrder);
        }
        return inSignalOrder;
    }
}
