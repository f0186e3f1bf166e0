package org.loopwright.io.foreign.script;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.loopwright.algebra.Names;
import org.loopwright.model.scope.Scope;

/** Hands out names that differ from one another, by numbering those that are taken. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    /** The nearest name that an expression can hold as a symbol. */
    public static String symbolLike(String text) {
        String word = text.replaceAll("[^\\p{L}0-9]+", "_").replaceAll("^_|_$", "");
        if (!Names.isName(word)) {
            String ascii = word.replaceAll("[^A-Za-z0-9]", "");
            word = Names.read(word).orElse(ascii.matches("[A-Za-z].*") ? ascii : "N" + ascii);
        }
        return Scope.isReserved(word) ? word + "_var" : word;
    }

    /** Takes a name as it is, and tells whether it was free. */
    public boolean reserve(String name) {
        return taken.add(name);
    }

    /** Takes the name or, if that is gone, the first free one of name_2, name_3 and so on. */
    public String take(String wish) {
        String name = wish;
        while (!taken.add(name)) {
            name = wish + "_" + (counters.merge(wish, 1, Integer::sum) + 1);
        }
        return name;
    }
}
