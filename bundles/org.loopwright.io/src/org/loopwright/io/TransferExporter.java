package org.loopwright.io;

/** Spells transfer functions for another program: the {@code transfer} element of {@code org.loopwright.io.exporters}. */
public interface TransferExporter {
    /** Returns the text to copy or save, ending in a line break. A script defines its symbols and runs as it is. */
    String write(Transfers transfers);
}
