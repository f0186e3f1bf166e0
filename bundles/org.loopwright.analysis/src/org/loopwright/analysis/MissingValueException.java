package org.loopwright.analysis;

import java.util.Collection;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/** An analysis needs numbers, and some symbols have none. The window asks for them; the commands suggest --set. */
public final class MissingValueException extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_NAMED = 12;

    private final transient List<String> symbols;

    /** Names the symbols that have no value. */
    public MissingValueException(Collection<String> symbols) {
        super(messageFor(List.copyOf(symbols)));
        this.symbols = List.copyOf(symbols);
    }

    /** Refuses a function that has a symbol other than its variable, and returns any other. */
    public static RationalFunction check(RationalFunction function, String variable) {
        List<String> missing = function.symbols().stream()
                .filter(symbol -> !symbol.equals(variable))
                .toList();
        if (!missing.isEmpty()) {
            throw new MissingValueException(missing);
        }
        return function;
    }

    /** Returns the symbols that have no value. */
    public List<String> symbols() {
        return symbols;
    }

    private static String messageFor(List<String> symbols) {
        int last = symbols.size() - 1;
        if (last == 0) {
            return symbols.get(0) + " has no value.";
        }
        String others = last < MOST_NAMED ? symbols.get(last) : symbols.size() - MOST_NAMED + " more";
        return String.join(", ", symbols.subList(0, Math.min(last, MOST_NAMED))) + " and " + others + " have no value.";
    }
}
