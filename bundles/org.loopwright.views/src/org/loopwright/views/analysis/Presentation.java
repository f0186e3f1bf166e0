package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.support.Subject;

/**
 * A result, typeset and ready to show.
 *
 * @param headline what stays in sight above a plot
 */
record Presentation(Document document, List<Entry> headline, List<Entry> details, List<Plot> plots) {
    static Presentation of(Result result, Subject subject) {
        List<Part> headline =
                result.parts().stream().filter(PartEntries::isHeadline).toList();
        List<Entry> details = new ArrayList<>(PartEntries.of(result.parts(), subject));
        result.model().ifPresent(model -> details.add(new ModelExport(model, subject).button()));
        return new Presentation(subject.document(), PartEntries.of(headline, subject), details, result.plots());
    }
}
