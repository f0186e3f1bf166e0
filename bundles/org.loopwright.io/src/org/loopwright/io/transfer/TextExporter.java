package org.loopwright.io.transfer;

import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/** One line for each transfer function, in the syntax that Loopwright reads. */
public final class TextExporter implements TransferExporter {
    @Override
    public String write(Transfers transfers) {
        StringBuilder text = new StringBuilder();
        for (Transfers.Transfer transfer : transfers.functions()) {
            text.append(transfer.to()).append('/').append(transfer.from());
            text.append(" = ").append(transfer.function().toText()).append('\n');
        }
        return text.toString();
    }
}
