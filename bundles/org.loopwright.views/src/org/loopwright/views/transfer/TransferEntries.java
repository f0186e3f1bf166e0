package org.loopwright.views.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.forms.WrittenForm;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.io.working.FormedTransfers.Formed;
import org.loopwright.views.sheet.Cell;
import org.loopwright.views.sheet.CellFlow;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.FormRow;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/** What the Transfer Function view shows: the choice of forms, each function with what its form tells, and caveats. */
final class TransferEntries {

    private static final int MOST_SHOWN = 24;
    private static final int MOST_ZERO_LINES = 2;

    private TransferEntries() {}

    /** @param basis how sure the functions themselves are */
    static List<Entry> of(
            List<Transfer> transfers, Study study, Assurance basis, Optional<Form> form, Consumer<Form> choose) {
        List<Transfer> zeros =
                transfers.stream().filter(each -> each.function().isZero()).toList();
        boolean zerosApart = zeros.size() > MOST_ZERO_LINES;
        List<Transfer> listed = transfers.stream()
                .filter(each -> !zerosApart || !each.function().isZero())
                .toList();
        FormedTransfers formed =
                FormedTransfers.of(listed.subList(0, Math.min(MOST_SHOWN, listed.size())), study, form, true);
        Set<Form> shown = form.map(Set::of)
                .orElseGet(() ->
                        formed.all().stream().map(each -> each.written().form()).collect(Collectors.toSet()));
        List<Entry> entries = new ArrayList<>(List.of(new FormRow(shown, choose)));
        formed.all().forEach(each -> add(each, entries));
        if (listed.size() > MOST_SHOWN) {
            entries.add(Prose.muted("… and " + (listed.size() - MOST_SHOWN)
                    + " more. Choose their signals at the foot of the window."));
        }
        if (zerosApart) {
            entries.add(Prose.muted(
                    zeros.stream().map(each -> each.ratio().toText()).collect(Collectors.joining(" = ", "", " = 0"))));
        }
        Assurance standIns = StandIns.inTransferFunctions(
                study, transfers.stream().map(Transfer::function).toList());
        Assurance assurance = standIns.and(basis).and(formed.assurance());
        if (!assurance.caveats().isEmpty() || !basis.equals(Assurance.EXACT)) {
            String words = assurance.sentence() + " " + String.join(" ", assurance.caveats());
            entries.add(standIns.caveats().isEmpty() ? Prose.muted(words) : Prose.warning(words));
        }
        return entries;
    }

    private static void add(Formed formed, List<Entry> entries) {
        WrittenForm written = formed.written();
        formed.whyNot()
                .filter(why -> !formed.transfer().function().isZero())
                .map(why -> Prose.warning(Option.withoutFlags(why)))
                .ifPresent(entries::add);
        entries.add(Mathematics.equation(Mathematics.LARGE, formed.transfer().ratio(), written.expression()));
        if (!written.quantities().isEmpty()) {
            entries.add(new CellFlow(written.equations().stream().map(Cell::of).toList()));
        }
        if (!written.details().isEmpty()) {
            entries.add(new CellGrid(
                    written.details().stream()
                            .map(detail -> CellGrid.Row.of(Prose.muted(detail.label()), Cell.of(detail.value())))
                            .toList(),
                    false));
        }
    }
}
