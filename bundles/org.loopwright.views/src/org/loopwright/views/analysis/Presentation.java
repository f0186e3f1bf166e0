package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.base.Rearrangements;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.Entry;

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

    /** Whether this answers other options for the same model, and the answer is only to be seen in the details. */
    boolean differsOnlyInDetails(Presentation earlier) {
        return Rearrangements.sameModel(document, earlier.document)
                && plots.size() == earlier.plots.size()
                && Arrays.deepEquals(data(), earlier.data())
                && text(headline).equals(text(earlier.headline))
                && !text(details).equals(text(earlier.details));
    }

    private Object[] data() {
        return plots.stream()
                .flatMap(plot -> plot.panels().stream())
                .flatMap(panel -> panel.layers().stream())
                .map(Presentation::data)
                .toArray();
    }

    /** Records compare their arrays by identity. */
    private static Object data(Layer layer) {
        if (layer instanceof Curve curve) {
            return new double[][] {curve.x(), curve.y()};
        } else if (layer instanceof Points points) {
            return new double[][] {points.x(), points.y()};
        } else if (layer instanceof Handles handles) {
            return new double[][] {handles.x(), handles.y()};
        }
        return layer instanceof Region region ? new double[][] {region.x(), region.y()} : layer;
    }

    private static List<String> text(List<Entry> entries) {
        return entries.stream().map(Entry::plain).toList();
    }
}
