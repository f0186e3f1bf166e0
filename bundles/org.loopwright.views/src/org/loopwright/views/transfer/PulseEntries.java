package org.loopwright.views.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.io.Transfers;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingEntries;
import org.loopwright.views.sheet.Entry;

/** Typesets pulse transfer functions. A pair that has none gets the reason, and the output's transform. */
final class PulseEntries {
    private PulseEntries() {}

    static List<Entry> of(Subject subject, PulseTransfers pulses, Optional<Form> form, Consumer<Form> choose) {
        List<Transfers.Transfer> transfers = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        for (Signal from : subject.inputs(pulses.signals())) {
            for (Signal to : subject.outputs(pulses.signals())) {
                try {
                    transfers.add(Transfers.of(pulses, from.name(), to.name()));
                } catch (NoPulseTransferException e) {
                    parts.addAll(new StarredParts(pulses).result(pulses.working(from.name(), to.name())));
                }
            }
        }
        parts.addAll(pulses.legend().parts());
        SamplingNote.of(subject.study()).sentence().ifPresent(sentence -> parts.add(new Remark(sentence, false)));
        if (transfers.isEmpty()) {
            List<Entry> entries = WorkingEntries.of(parts);
            entries.addAll(WorkingEntries.of(pulses.assurance()));
            return entries;
        }
        List<Entry> entries =
                new ArrayList<>(TransferEntries.of(transfers, subject.study(), pulses.assurance(), form, choose));
        entries.addAll(WorkingEntries.of(parts));
        return entries;
    }
}
