package org.loopwright.model.snapshot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Hands out short ids such as {@code b3} and {@code w12} that a document does not use yet. */
public final class Ids {

    private static final Map<Class<? extends Item>, String> PREFIXES = Map.of(
            Block.class, "b",
            Junction.class, "j",
            TakeOff.class, "t",
            Input.class, "i",
            Output.class, "o",
            Subsystem.class, "s",
            Note.class, "c",
            Node.class, "n",
            Wire.class, "w",
            Branch.class, "e");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    public static Ids of(Document document) {
        Ids ids = new Ids();
        for (Diagram diagram : document.diagrams()) {
            diagram.elements().forEach(element -> ids.reserve(element.id()));
            diagram.connections().forEach(connection -> ids.reserve(connection.id()));
        }
        // A new wire must not become the loop break by inheriting the id of a deleted one.
        ids.reserve(document.loopBreak());
        return ids;
    }

    public void reserve(String id) {
        taken.add(id);
    }

    public String next(Class<? extends Item> type) {
        String prefix = Optional.ofNullable(PREFIXES.get(type))
                .orElseThrow(() -> new IllegalArgumentException("No kind of item: " + type));
        String id;
        do {
            id = prefix + counters.merge(prefix, 1, Integer::sum);
        } while (!taken.add(id));
        return id;
    }
}
