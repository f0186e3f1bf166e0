package org.loopwright.views.transfer;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.io.Transfers;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingEntries;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/** Typesets pulse transfer functions. A pair that has none gets the reason, and the output's transform. */
final class PulseEntries {
    private PulseEntries() {}

    static List<Entry> of(Subject subject, PulseTransfers pulses, int most) {
        List<Entry> entries = new ArrayList<>();
        List<Signal> inputs = subject.inputs(pulses.signals());
        List<Signal> outputs = subject.outputs(pulses.signals());
        int pairs = inputs.size() * outputs.size();
        for (int i = 0; i < Math.min(most, pairs); i++) {
            entries.addAll(pair(
                    pulses,
                    inputs.get(i / outputs.size()).name(),
                    outputs.get(i % outputs.size()).name()));
        }
        if (pairs > most) {
            entries.add(
                    Prose.muted("… and " + (pairs - most) + " more. Choose their signals at the foot of the window."));
        }
        entries.addAll(WorkingEntries.of(pulses.legend().parts()));
        SamplingNote.of(subject.study()).sentence().ifPresent(sentence -> entries.add(Prose.muted(sentence)));
        entries.addAll(WorkingEntries.of(pulses.assurance()));
        return entries;
    }

    private static List<Entry> pair(PulseTransfers pulses, String from, String to) {
        try {
            RationalFunction function = pulses.function(from, to);
            return List.of(Mathematics.equation(
                    Mathematics.LARGE,
                    Transfers.Transfer.ratio(to, from),
                    PulseTransfers.form(function).orElseGet(function::toExpression)));
        } catch (NoPulseTransferException e) {
            return WorkingEntries.of(new StarredParts(pulses).result(pulses.working(from, to)));
        }
    }
}
