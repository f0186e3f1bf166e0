package org.loopwright.views.base;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.graph.FlowGraph;

/** What the reader of Mason's working or of a reduction must know beside it. It belongs in a job. */
public final class WorkingCaveats {
    /** The rules rewrite the drawing, in which no wire is cut. */
    public static final String CLOSED_AGAIN =
            "These steps reduce the whole diagram, with the loops that you have opened closed again.";

    private WorkingCaveats() {}

    /** @throws ModelException if the graph has an imported sampled block, which is no gain */
    public static List<String> ofMason(Subject subject) {
        List<String> notes = new ArrayList<>(standIns(subject, subject.graph(Expansion.EXPRESSIONS)));
        if (!subject.opened().isEmpty()) {
            notes.add(OpenedNote.places(subject.study()));
        }
        return notes;
    }

    /** A diagram that is half drawn has no gains to qualify yet. */
    public static List<String> ofSteps(Subject subject) {
        List<String> notes = new ArrayList<>();
        try {
            InputException.unlessBadInput(() -> FlowGraph.of(subject.document(), Expansion.EXPRESSIONS))
                    .ifPresent(graph -> notes.addAll(standIns(subject, graph)));
        } catch (InputException e) {
            notes.add(e.getMessage());
        }
        if (!subject.opened().isEmpty()) {
            notes.add(CLOSED_AGAIN);
        }
        return notes;
    }

    /** A working shows every gain, also those that drop out of its result. */
    private static List<String> standIns(Subject subject, FlowGraph graph) {
        List<RationalFunction> gains =
                graph.edges().stream().map(edge -> edge.gain()).toList();
        Assurance assurance = StandIns.inTransferFunctions(subject.study(), gains);
        return assurance.caveats().isEmpty()
                ? List.of()
                : List.of(assurance.sentence() + " " + String.join(" ", assurance.caveats()));
    }
}
