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

    private final Sheet sheet;
    private final Map<String, Port> outputs = new HashMap<>();

    SignalLabels(Sheet sheet, boolean topPage) {
        this.sheet = sheet;
        for (Output output : topPage ? sheet.elements(Output.class) : List.<Output>of()) {
            sheet.incoming(output.id())
                    .forEach(wire -> outputs.put(output.name().strip(), Wiring.origin(sheet, (Wire) wire)));
        }
    }

    void restore() {
        List.copyOf(sheet.connections()).stream()
                .filter(c -> c instanceof Wire && !c.name().isBlank())
                .forEach(wire -> sheet.put(wire.withName("")));
        sheet.labels().forEach((origin, labels) -> {
            List<String> net = Wiring.net(sheet, origin).stream().map(Wire::id).toList();
            // An output that has moved to a copy of the signal takes the name with it.
            labels.stream()
                    .filter(label ->
                            outputs.getOrDefault(label.name().strip(), origin).equals(origin))
                    .sorted(Comparator.comparing(label -> !net.contains(label.wire())))
                    .forEach(label -> Stream.concat(Stream.of(label.wire()).filter(net::contains), net.stream())
                            .map(sheet::wire)
                            .filter(wire -> wire.name().isBlank())
                            .findFirst()
                            .ifPresent(wire -> sheet.put(wire.withName(label.name()))));
        });
    }
}
