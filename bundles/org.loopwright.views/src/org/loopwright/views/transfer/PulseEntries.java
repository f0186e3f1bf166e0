package org.loopwright.views.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.io.Transfers;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingEntries;
import org.loopwright.views.sheet.Entry;

/** Typesets pulse transfer functions. A pair that has none gets the reason, and the output's transform. */
final class PulseEntries {
    private PulseEntries() {}

    static List<Entry> of(
            Subject subject, PulseTransfers pulses, Expansion expansion, Optional<Form> form, Consumer<Form> choose) {
        List<Transfers.Transfer> transfers = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        Study whole = subject.study().whole();
        List<Signal> sampled = new ArrayList<>();
        for (Signal to : subject.outputs(pulses.signals())) {
            Study own = subject.study().between(whole.chosenFrom(), to.name());
            if (own.isDiscrete()) {
                sampled.add(to);
            } else {
                entries.addAll(inS(subject, own, expansion, form, choose));
            }
        }
        for (Signal from : subject.inputs(pulses.signals())) {
            for (Signal to : sampled) {
                try {
                    transfers.add(Transfers.of(pulses, from.name(), to.name()));
                } catch (NoPulseTransferException e) {
                    parts.addAll(new StarredParts(pulses).result(pulses.working(from.name(), to.name())));
                }
            }
        }
        parts.addAll(pulses.legend().parts());
        SamplingNote.of(whole).sentence().ifPresent(sentence -> parts.add(new Remark(sentence, false)));
        if (transfers.isEmpty()) {
            entries.addAll(WorkingEntries.of(parts));
            entries.addAll(WorkingEntries.of(pulses.assurance()));
            return entries;
        }
        entries.addAll(TransferEntries.of(transfers, whole, pulses.assurance(), form, choose));
        entries.addAll(WorkingEntries.of(parts));
        return entries;
    }

    private static List<Entry> inS(
            Subject subject, Study study, Expansion expansion, Optional<Form> form, Consumer<Form> choose) {
        LinearSystem system = Subject.system(study, expansion);
        FlowGraph graph = system.graph();
        return noted(
                Transfers.between(graph, subject.inputs(graph), List.of(graph.signal(study.to()))),
                study,
                form,
                choose);
    }

    /** Typesets plain transfer functions, and says if a sampled part was left out. */
    static List<Entry> noted(
            List<Transfers.Transfer> transfers, Study study, Optional<Form> form, Consumer<Form> choose) {
        List<Entry> entries = new ArrayList<>(TransferEntries.of(transfers, study, Assurance.EXACT, form, choose));
        SamplingNote.of(study)
                .leftOut()
                .ifPresent(sentence -> entries.addAll(WorkingEntries.of(List.<Part>of(new Remark(sentence, false)))));
        return entries;
    }
}
