package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    /** Runs an analysis and typesets its result. */
    static Presentation of(Function<Subject, Result> analysis, Subject subject) {
        Result result = analysis.apply(subject);
        Offers offers = new Offers(subject, result, analysis);
        List<Part> headline =
                result.parts().stream().filter(PartEntries::isHeadline).toList();
        List<Entry> details = new ArrayList<>(PartEntries.of(result.parts(), offers));
        result.model().ifPresent(model -> details.add(new ModelExport(model, subject).button()));
        return new Presentation(subject.document(), PartEntries.of(headline, offers), details, result.plots());
    }
}
