package org.loopwright.views.base;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/** Typesets a working with starred transforms, which has only headings, sentences and formulas. It belongs in a job. */
public final class WorkingEntries {
    private WorkingEntries() {}

    public static List<Entry> of(List<Part> parts) {
        List<Entry> entries = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Heading heading) {
                entries.add(Prose.heading(heading.text()));
            } else if (part instanceof Remark remark) {
                entries.add(Prose.muted(remark.text()));
            } else if (part instanceof Formula formula) {
                if (!formula.caption().isEmpty()) {
                    entries.add(Prose.muted(formula.caption()));
                }
                entries.add(Mathematics.of(
                        formula.math().plain(), String.valueOf(formula.math().latex())));
            }
        }
        return entries;
    }

    /** Returns nothing for an exact result. */
    public static List<Entry> of(Assurance assurance) {
        List<Entry> entries = new ArrayList<>();
        if (!assurance.equals(Assurance.EXACT)) {
            entries.add(Prose.muted(assurance.sentence()));
            assurance.caveats().forEach(caveat -> entries.add(Prose.warning(caveat)));
        }
        return entries;
    }
}
