package org.loopwright.notation.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Hands one scene's work on to the next: what was made for an item is kept while the things it was made from are equal.
 * Kept values are the same objects, so comparing them is quick too.
 */
final class Memo {

    private record Key(String id, Class<?> type) {}

    private record Made(List<?> inputs, Object value) {}

    private final Map<Key, Made> earlier;
    private final Map<Key, Made> made;

    Memo() {
        this(Map.of());
    }

    private Memo(Map<Key, Made> earlier) {
        this.earlier = earlier;
        made = new HashMap<>(2 * earlier.size());
    }

    Memo next() {
        return new Memo(made);
    }

    <T> T get(String id, Class<T> type, List<?> inputs, Supplier<T> maker) {
        Key key = new Key(id, type);
        Made entry = earlier.get(key);
        if (entry == null || !entry.inputs().equals(inputs)) {
            entry = new Made(inputs, maker.get());
        }
        made.put(key, entry);
        return type.cast(entry.value());
    }
}
