package org.loopwright.io;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.StateModel;

/** Spells transfer functions for another program: the {@code transfer} element of {@code org.loopwright.io.exporters}. */
public interface TransferExporter {
    /** Returns the text to copy or save, ending in a line break. A script defines its symbols and runs as it is. */
    String write(Transfers transfers);

    /** Returns the same for a state-space model from a study. A format with no matrices gives its transfer functions. */
    default String write(StateModel model, Study study) {
        ExactMatrix matrix = model.matrices().transfer(study.variable());
        List<Transfers.Transfer> functions = new ArrayList<>();
        for (int input = 0; input < model.inputs().size(); input++) {
            for (int output = 0; output < model.outputs().size(); output++) {
                functions.add(new Transfers.Transfer(
                        model.inputs().get(input), model.outputs().get(output), matrix.get(output, input)));
            }
        }
        return write(Transfers.of(study, functions).withCaveats(model.caveats()));
    }
}
