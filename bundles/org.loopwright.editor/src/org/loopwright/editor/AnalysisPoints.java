package org.loopwright.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;

/**
 * Where the analyses of one editor measure from and to, and the connections that they take as cut. None of it is saved
 * in the file. Along one connection the signal is first measured, then cut, then added to, so that all three together
 * give the gain round the loop.
 *
 * @param opened the ids of wires and branches, in the order in which they were opened
 */
public record AnalysisPoints(Place from, Place to, List<String> opened) {

    /** From the first input to the first output, with every loop closed. */
    public static final AnalysisPoints NONE = new AnalysisPoints(Place.DEFAULT, Place.DEFAULT, List.of());

    /** A signal by its name, or a wire or branch by its id. At most one of the two is given. */
    public record Place(String signal, String connection) {

        public static final Place DEFAULT = new Place("", "");

        public static Place named(String signal) {
            return new Place(signal, "");
        }

        public static Place on(String connectionId) {
            return new Place("", connectionId);
        }
    }

    public AnalysisPoints {
        opened = List.copyOf(opened);
    }

    public AnalysisPoints withFrom(Place place) {
        return new AnalysisPoints(place, to, opened);
    }

    public AnalysisPoints withTo(Place place) {
        return new AnalysisPoints(from, place, opened);
    }

    /** Opens a connection that is closed, and closes one that is open. */
    public AnalysisPoints toggleOpened(String connectionId) {
        List<String> changed = new ArrayList<>(opened);
        if (!changed.remove(connectionId)) {
            changed.add(connectionId);
        }
        return new AnalysisPoints(from, to, changed);
    }

    /** What to call a connection of a document in a sentence, such as "the wire from block H to a summing junction". */
    public static String describe(String connectionId, Document document) {
        Diagram page = document.diagramOf(document.ownerOf(connectionId));
        Connection connection = page.connection(connectionId);
        if (connection instanceof Wire && Descriptions.isLabelled(connection)) {
            return Descriptions.of(connection);
        }
        return (connection instanceof Wire ? "the wire from " : "the branch from ")
                + origin(connection, page) + " to "
                + Descriptions.of(page.element(connection.target().element()));
    }

    /** A take-off point says nothing of its signal, so the wire goes by the output that shares it, or by what feeds it. */
    private static String origin(Connection connection, Diagram page) {
        Element source = page.element(connection.source().element());
        Set<String> passed = new HashSet<>();
        while (source instanceof TakeOff
                && passed.add(source.id())
                && !page.incoming(source.id()).isEmpty()) {
            Optional<Element> output = page.outgoing(source.id()).stream()
                    .filter(other -> !other.equals(connection))
                    .map(other -> page.element(other.target().element()))
                    .filter(Output.class::isInstance)
                    .findFirst();
            source = output.orElse(
                    page.element(page.incoming(source.id()).get(0).source().element()));
        }
        return Descriptions.of(source);
    }
}
