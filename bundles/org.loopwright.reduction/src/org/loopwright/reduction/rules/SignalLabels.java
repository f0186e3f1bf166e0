package org.loopwright.reduction.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

/** Puts the names of signals back on the wires after an edit. A name whose signal no longer exists goes. */
final class SignalLabels {

    private final WorkingPage page;
    private final Map<String, Port> outputs = new HashMap<>();

    SignalLabels(WorkingPage page, boolean topPage) {
        this.page = page;
        for (Output output : topPage ? page.elements(Output.class) : List.<Output>of()) {
            page.incoming(output.id())
                    .forEach(wire -> outputs.put(output.name().strip(), SignalPaths.origin(page, (Wire) wire)));
        }
    }

    void restore() {
        List.copyOf(page.connections()).stream()
                .filter(c -> c instanceof Wire && !c.name().isBlank())
                .forEach(wire -> page.put(wire.withName("")));
        page.labels().forEach((origin, labels) -> {
            List<String> net =
                    SignalPaths.net(page, origin).stream().map(Wire::id).toList();
            // An output that has moved to a copy of the signal takes the name with it.
            labels.stream()
                    .filter(label ->
                            outputs.getOrDefault(label.name().strip(), origin).equals(origin))
                    .sorted(Comparator.comparing(label -> !net.contains(label.wire())))
                    .forEach(label -> Stream.concat(Stream.of(label.wire()).filter(net::contains), net.stream())
                            .map(page::wire)
                            .filter(wire -> wire.name().isBlank())
                            .findFirst()
                            .ifPresent(wire -> page.put(wire.withName(label.name()))));
        });
    }
}
