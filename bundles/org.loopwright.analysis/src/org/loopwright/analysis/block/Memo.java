package org.loopwright.analysis.block;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Results that are computed once and shared between threads. Two threads may compute the same one; neither waits. */
public final class Memo {
    private final Map<Object, Object> results = new ConcurrentHashMap<>();

    public <T> T get(Object key, Class<T> type, Supplier<T> computation) {
        // Not computeIfAbsent: one computation asks for another, and a cancelled thread must not hold others up.
        if (!results.containsKey(key)) {
            results.putIfAbsent(key, Objects.requireNonNull(computation.get()));
        }
        return Objects.requireNonNull(type.cast(results.get(key)));
    }
}
