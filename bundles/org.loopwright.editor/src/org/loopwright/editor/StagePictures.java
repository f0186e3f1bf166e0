package org.loopwright.editor;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.rules.GainSpelling;

/** Readies the diagram after a step for drawing. A step is laid out for its gains in names, and they may grow when spelled out. */
public final class StagePictures {

    private StagePictures() {}

    /** The same document, laid out with room for its gains as they are shown. */
    public static Document spaced(Document stage, Expansion expansion) {
        Document placed = Tidy.complete(stage);
        return placed.withDiagram(spaced(placed.diagram(), GainSpelling.of(placed, expansion)));
    }

    private static Diagram spaced(Diagram page, GainSpelling spelling) {
        Diagram spelled = spelling.of(page);
        Set<String> grown = page.items().stream()
                .filter(item -> !spelled.find(item.id()).equals(Optional.of(item)) && spelling.combinesGains(item))
                .map(Item::id)
                .collect(Collectors.toSet());
        Diagram roomy = grown.isEmpty() ? page : StepSpacing.keepingPlaces(spelled, grown);
        DiagramBuilder builder = page.toBuilder();
        for (Element element : page.elements()) {
            Element filled = element instanceof Subsystem subsystem
                    ? subsystem.withDiagram(spaced(subsystem.diagram(), spelling))
                    : element;
            builder.put(filled.withPosition(roomy.element(element.id()).position()));
        }
        roomy.connections(Wire.class).forEach(builder::put);
        return builder.build();
    }
}
