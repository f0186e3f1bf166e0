package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Wire;

/** Deletes items. The wire through a deleted element heals, and a take-off point that no longer branches goes too. */
public final class Deleting {
    private Deleting() {}

    public static Edit delete(DrawnPage sheet, Collection<String> ids) {
        PageDraft draft = new PageDraft(sheet);
        Set<String> thinned = new LinkedHashSet<>();
        for (Connection connection : sheet.connections(ids)) {
            thinned.add(connection.source().element());
            draft.remove(connection.id());
        }
        for (Element element : sheet.elements(ids)) {
            Diagram diagram = draft.diagram();
            List<Connection> in = new ArrayList<>(diagram.incoming(element.id()));
            List<Connection> out = diagram.outgoing(element.id());
            Optional<Wire> through = through(diagram, element);
            if (through.isPresent()
                    && out.size() == 1
                    && !through.get()
                            .source()
                            .element()
                            .equals(out.get(0).target().element())) {
                in.remove(through.get());
                Splicing.heal(draft, through.get(), (Wire) out.get(0));
            } else {
                draft.remove(element.id());
            }
            in.forEach(connection -> thinned.add(connection.source().element()));
        }
        thinned.forEach(id -> Splicing.dissolve(draft, id));
        return draft.finish("Delete", List.of());
    }

    /** The wire whose signal runs on through the element: its only input, or the one in a junction's own row. */
    private static Optional<Wire> through(Diagram diagram, Element element) {
        List<Connection> in = diagram.incoming(element.id());
        int row = PageGrid.centre(element).y();
        return in.stream()
                .filter(Wire.class::isInstance)
                .map(Wire.class::cast)
                .filter(wire -> in.size() == 1
                        || element instanceof Junction
                                && !wire.negative()
                                && PageGrid.centre(diagram.element(wire.source().element()))
                                                .y()
                                        == row)
                .findFirst();
    }
}
