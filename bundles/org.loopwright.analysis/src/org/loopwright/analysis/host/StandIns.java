package org.loopwright.analysis.host;

import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.model.validation.Placeholder;

/** How sure a result can be that has a gain in place of a nonlinear element or of an imported block. */
public final class StandIns {
    private StandIns() {}

    /** For a transfer function, in which a nonlinear element stays as a symbol. */
    public static Assurance inTransferFunctions(Study study) {
        return Linearisation.of(study).elements().stream()
                .map(element -> Assurance.of(Certainty.LINEARISED, element + " is nonlinear, and is kept as a symbol that stands for a gain."))
                .reduce(imported(study), Assurance::and);
    }

    /** For any result: an imported block that counts as its linear part or as an unknown gain. */
    public static Assurance imported(Study study) {
        return Placeholder.in(study.document()).stream()
                .map(each -> Assurance.of(each.symbol().isPresent() ? Certainty.APPROXIMATED : Certainty.LINEARISED, each.treatment()))
                .reduce(Assurance.EXACT, Assurance::and);
    }
}
