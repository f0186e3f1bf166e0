package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.history.Rearrangements;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.Menus;

/**
 * A result, typeset and ready to show.
 *
 * @param gist the few words that a small plot has room for; empty if there is no verdict and nothing to beware of
 * @param headline what stays in sight above a plot
 * @param details the figures and the working
 */
record Presentation(Document document, String gist, List<Entry> headline, ResultDetails details, List<Plot> plots) {
    /**
     * Runs an analysis and typesets its result.
     *
     * @param detailsInSight whether the view will show the details at once
     */
    static Presentation of(Function<Subject, Result> analysis, Subject subject, boolean detailsInSight) {
        Result result = analysis.apply(subject);
        Offers offers = new Offers(subject, result, analysis);
        List<Part> headline =
                result.parts().stream().filter(PartEntries::isHeadline).toList();
        ResultDetails details = new ResultDetails(result.parts(), () -> detailsOf(result, offers, subject));
        if (detailsInSight || result.plots().isEmpty() || !details.areQuickToTypeset()) {
            details.entries();
        }
        return new Presentation(
                subject.document(),
                gistOf(result),
                PartEntries.of(headline, result.assurance(), offers),
                details,
                result.plots());
    }

    private static List<Entry> detailsOf(Result result, Offers offers, Subject subject) {
        List<Entry> details = new ArrayList<>(PartEntries.of(result.parts(), result.assurance(), offers));
        if (result.verdict().isEmpty() && result.assurance().caveats().isEmpty()) {
            details.add(Prose.muted(result.assurance().sentence()));
        }
        int verdicts = (int)
                result.parts().stream().takeWhile(Verdict.class::isInstance).count();
        result.model().ifPresent(model -> details.add(verdicts, exportButton(model, subject)));
        return details;
    }

    /** Whether this answers other options for the same model, and what they add is only to be seen in the details. */
    boolean addsOnlyDetailsTo(Presentation earlier) {
        return details.size() > earlier.details.size()
                && layersByTitle().equals(earlier.layersByTitle())
                && text(headline).equals(text(earlier.headline))
                && Rearrangements.sameModel(document, earlier.document);
    }

    private static String gistOf(Result result) {
        Assurance assurance = result.assurance();
        long warnings = assurance.caveats().size()
                + result.parts().stream()
                        .filter(part -> part instanceof Remark remark && remark.warning())
                        .count();
        if (result.verdict().isEmpty() && warnings == 0) {
            return "";
        }
        String word = assurance.certainty().word();
        return result.verdict()
                        .map(verdict -> verdict.label() + " (" + word + ")")
                        .orElse("Certainty: " + word)
                + (warnings == 0 ? "" : warnings == 1 ? ", 1 caveat" : ", " + warnings + " caveats");
    }

    private static Entry exportButton(StateModel model, Subject subject) {
        Export<TransferExporter> export = new Export<>(
                "Model",
                "_ss",
                Formats.transfers(),
                format -> Export.Content.ofText(() -> format.create().write(model, subject.study())));
        return ActionLink.button("Copy or Export the Model…", () -> Menus.popUp(export::addMenus));
    }

    private Map<String, Integer> layersByTitle() {
        return plots.stream()
                .collect(Collectors.groupingBy(
                        Plot::title,
                        Collectors.summingInt(plot -> plot.panels().stream()
                                .mapToInt(panel -> panel.layers().size())
                                .sum())));
    }

    private static List<String> text(List<Entry> entries) {
        return entries.stream().map(Entry::plain).toList();
    }
}
