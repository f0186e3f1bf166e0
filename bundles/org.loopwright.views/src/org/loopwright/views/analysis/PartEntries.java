package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.views.sheet.Cell;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.VerdictBanner;

/** Typesets the parts of a result for a sheet. */
final class PartEntries {
    private static final int MOST_ROWS = 300;

    private final List<Entry> entries = new ArrayList<>();
    private final List<CellGrid.Row> values = new ArrayList<>();
    private final Offers offers;

    private final Assurance assurance;

    private PartEntries(Assurance assurance, Offers offers) {
        this.assurance = assurance;
        this.offers = offers;
    }

    /** The caveats stand right under the first verdicts, which do not hold without them, or else at the top. */
    static List<Entry> of(List<Part> parts, Assurance assurance, Offers offers) {
        PartEntries builder = new PartEntries(assurance, offers);
        int first = (int)
                parts.stream().takeWhile(part -> !(part instanceof Verdict)).count();
        int place = first == parts.size()
                ? 0
                : first
                        + (int) parts.stream()
                                .skip(first)
                                .takeWhile(Verdict.class::isInstance)
                                .count();
        parts.subList(0, place).forEach(builder::add);
        if (place == 0 && !assurance.caveats().isEmpty()) {
            builder.add(new Remark(assurance.sentence() + " " + String.join(" ", assurance.caveats()), true));
        } else {
            assurance.caveats().forEach(caveat -> builder.add(new Remark(caveat, true)));
        }
        parts.subList(place, parts.size()).forEach(builder::add);
        builder.endValues();
        return builder.entries;
    }

    /** Whether a part must stay in sight beside a plot. */
    static boolean isHeadline(Part part) {
        return part instanceof Verdict || part instanceof Offer || part instanceof Remark remark && remark.warning();
    }

    private void add(Part part) {
        if (part instanceof Value value) {
            values.add(CellGrid.Row.of(Prose.muted(value.label()), Cell.of(value.value())));
            return;
        }
        endValues();
        if (part instanceof Heading heading) {
            entries.add(Prose.heading(heading.text()));
        } else if (part instanceof Verdict verdict) {
            entries.add(new VerdictBanner(
                    verdict.label(),
                    verdict.reason(),
                    assurance.certainty().word(),
                    VerdictBanner.inkOf(verdict.tone())));
        } else if (part instanceof Formula formula) {
            caption(formula.caption());
            entries.add(Cell.of(formula.math()));
        } else if (part instanceof Table table) {
            add(table);
        } else if (part instanceof Remark remark) {
            String text = Option.withoutFlags(remark.text());
            entries.add(remark.warning() ? Prose.warning(text) : Prose.of(text));
        } else if (part instanceof Offer offer) {
            entries.add(offers.button(offer));
        }
    }

    private void add(Table table) {
        caption(table.title());
        List<CellGrid.Row> rows = new ArrayList<>();
        if (!table.header().isEmpty()) {
            rows.add(row(table.header()));
        }
        table.rows().stream().limit(MOST_ROWS).forEach(cells -> rows.add(row(cells)));
        entries.add(new CellGrid(rows, !table.header().isEmpty()));
        if (table.rows().size() > MOST_ROWS) {
            caption("… and " + (table.rows().size() - MOST_ROWS) + " more rows, which the report has.");
        }
    }

    private void caption(String text) {
        if (!text.isEmpty()) {
            entries.add(Prose.muted(text));
        }
    }

    /** Neighbouring values share one grid, which aligns them. */
    private void endValues() {
        if (!values.isEmpty()) {
            entries.add(new CellGrid(List.copyOf(values), false));
            values.clear();
        }
    }

    private static CellGrid.Row row(List<Text> cells) {
        return new CellGrid.Row(cells.stream().map(Cell::of).toList(), Optional.empty());
    }
}
