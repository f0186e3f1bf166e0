package org.loopwright.analysis.design.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Cuts new elements into the wires of a block diagram. */
final class Splices {
    private Splices() {}

    /** Ends a wire at an element, and returns a new wire, with the old one's sign, from there to where it led. */
    static Wire into(Wire wire, Element element, DiagramBuilder builder) {
        builder.put(wire.withTarget(Port.of(element.id())).withNegative(false).withRoute(List.of()));
        return builder.put(builder.wire(Port.of(element.id()), wire.target()).withNegative(wire.negative()));
    }

    /** Returns a port with the signal of another, to which a further wire may be joined. */
    static Port tap(Port source, DiagramBuilder builder) {
        Diagram diagram = builder.build();
        Optional<Wire> wire = leaving(source, diagram);
        if (wire.isEmpty() || diagram.element(source.element()) instanceof TakeOff) {
            return source;
        }
        if (diagram.element(wire.get().target().element()) instanceof TakeOff) {
            return wire.get().target();
        }
        TakeOff takeOff = builder.takeOff();
        into(wire.get(), takeOff, builder);
        return Port.of(takeOff.id());
    }

    static Optional<Wire> leaving(Port source, Diagram diagram) {
        return diagram.connections(Wire.class).stream()
                .filter(wire -> wire.source().equals(source))
                .findFirst();
    }

    /** Returns a name that no symbol, element or signal of a document has: the wanted one, or that with a number. */
    static String freshName(String wanted, Document document) {
        Scope scope = Scope.of(document);
        Set<String> taken = new HashSet<>(scope.symbols());
        taken.addAll(scope.declared());
        for (Diagram diagram : document.diagrams()) {
            diagram.items().stream()
                    .forEach(item -> taken.add(scope.symbolIn(item.name()).orElse(item.name())));
        }
        String name = wanted;
        for (int i = 2; taken.contains(name); i++) {
            name = wanted + i;
        }
        return name;
    }
}
