package org.loopwright.analysis.realisation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Names;
import org.loopwright.model.snapshot.Node;
import org.loopwright.reduction.graph.Signal;

/** Names states after their blocks, as x_G or x_G_1 and x_G_2, and avoids the names that the user has given. */
public final class StateNames {
    private final Set<String> taken;
    private final List<String> names = new ArrayList<>();

    StateNames(Set<String> userNames) {
        taken = new HashSet<>(userNames);
    }

    /** Returns x1, x2 and so on. */
    public static List<String> numbered(int count, Set<String> userNames) {
        StateNames names = new StateNames(userNames);
        names.add("", count);
        return names.all();
    }

    void add(String block, int count) {
        String word = Names.normalize(block).replaceFirst("\\([sz]\\)$", "").replaceAll("[^\\p{L}\\p{N}]", "");
        for (int i = 1; i <= count; i++) {
            String wanted = word.isEmpty() ? "x" + (names.size() + 1) : "x_" + word + (count > 1 ? "_" + i : "");
            String name = wanted;
            for (int attempt = 0; !taken.add(name); attempt++) {
                name = wanted + (attempt < 26 ? String.valueOf((char) ('a' + attempt)) : "_" + attempt);
            }
            names.add(name);
        }
    }

    /** Names the state of a nameless block after the signal that it is. */
    void addSignal(Signal signal) {
        if (signal.role() == Node.Role.MIXED && signal.name().startsWith("x")) {
            names.add(signal.name());
        } else {
            add(signal.name(), 1);
        }
    }

    List<String> all() {
        return names;
    }
}
