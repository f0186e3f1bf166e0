package org.loopwright.analysis.sampled;

import java.util.Collection;
import java.util.List;
import org.loopwright.algebra.InputException;

/** A z-transform needs the values of some symbols: they leave a pole with no exact form, or a delay's length open. */
public final class SymbolsInTheWayException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> symbols;

    SymbolsInTheWayException(Collection<String> symbols) {
        super("The pulse transfer function has no closed form in " + String.join(", ", symbols) + ".");
        this.symbols = List.copyOf(symbols);
    }

    public List<String> symbols() {
        return symbols;
    }
}
