package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Words;
import org.loopwright.views.support.Subject;

/**
 * A result, typeset and ready to show.
 *
 * @param headline what stays in sight above a plot
 */
record Presentation(Document document, List<Entry> headline, List<Entry> details, List<Plot> plots) {
    static Presentation of(Result result, Subject subject) {
        List<Entry> headline = new ArrayList<>(PartEntries.of(
                result.parts().stream().filter(PartEntries::isHeadline).toList(), subject));
        List<Entry> details = new ArrayList<>(PartEntries.of(result.parts(), subject));
        FlowGraph graph = FlowGraph.of(subject.document(), Expansion.NAMES);
        if (graph.inputs().size() > 1
                || !subject.outputs(graph).equals(graph.outputs().subList(0, 1))) {
            Entry signals = Words.muted("From " + subject.inputs(graph).get(0).name() + " to "
                    + subject.outputs(graph).get(0).name() + ", as chosen in the Transfer Function view");
            headline.add(signals);
            details.add(signals);
        }
        return new Presentation(subject.document(), headline, details, result.plots());
    }
}
