package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.notation.plot.PlotView;

/** Sections for installed analyses, run with their defaults, and a last one for those that have no result. */
final class AnalysisSections {
    /** So many values and remarks share a page with the plot below them. */
    private static final int SHORT_HEADLINE = 8;

    private final Study study;
    private final Pages pages;
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();

    /** Several analyses quote the same loop gain, which is printed only once. */
    private final Map<Formula, String> printedIn = new HashMap<>();

    private String section = "";

    AnalysisSections(Study study, Pages pages) {
        this.study = study;
        this.pages = pages;
    }

    void write(InstalledAnalysis analysis) {
        try {
            write(analysis.name(), analysis.run(study, Arguments.DEFAULTS));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            leftOut.computeIfAbsent(reason(e), reason -> new ArrayList<>()).add(analysis.name());
        }
    }

    void writeLeftOut() {
        if (!leftOut.isEmpty()) {
            pages.section("Analyses Left Out");
            leftOut.forEach((reason, names) -> pages.paragraph(String.join(", ", names) + ": " + reason));
        }
    }

    void write(String title, Result result) {
        pages.section(title);
        section = title;
        List<Part> parts = result.parts();
        int verdicts = (int) parts.stream().takeWhile(Verdict.class::isInstance).count();
        int headline = (int) parts.stream()
                .takeWhile(part -> part instanceof Verdict || part instanceof Value || part instanceof Remark)
                .count();
        write(parts.subList(0, verdicts), true);
        pages.assurance(result.assurance());
        pages.keepWithNext();
        write(
                parts.subList(verdicts, headline),
                headline - verdicts <= SHORT_HEADLINE && !result.plots().isEmpty());
        // The main plot says more than the details, so it comes before them.
        result.plots().stream().limit(1).forEach(this::plot);
        write(parts.subList(headline, parts.size()), false);
        result.plots().stream().skip(1).forEach(this::plot);
    }

    private void plot(Plot plot) {
        pages.plot(PlotView.WHOLE
                .withHertz(study.frequencyUnit() == FrequencyUnit.HERTZ)
                .applyTo(plot));
    }

    /** Neighbouring values make one list. Tied parts stay on the page of what follows them. */
    private void write(List<Part> parts, boolean tied) {
        for (int next = 0; next < parts.size(); ) {
            List<Value> values = parts.subList(next, parts.size()).stream()
                    .takeWhile(Value.class::isInstance)
                    .map(Value.class::cast)
                    .toList();
            if (values.isEmpty()) {
                write(parts.get(next));
            } else {
                pages.values(values);
            }
            next += Math.max(1, values.size());
            if (tied) {
                pages.keepWithNext();
            }
        }
    }

    static String reason(RuntimeException failure) {
        if (failure instanceof MissingValueException missing) {
            return "Numbers are needed for " + String.join(", ", missing.symbols()) + ".";
        }
        return failure instanceof InputException
                ? Option.withoutFlags(String.valueOf(failure.getMessage()))
                : "The plug-in failed (" + failure + ").";
    }

    /** An offer is a button, and has no place on paper. */
    void write(Part part) {
        if (part instanceof Heading heading) {
            pages.subsection(heading.text());
        } else if (part instanceof Verdict verdict) {
            pages.verdict(verdict);
        } else if (part instanceof Table table) {
            pages.table(table);
        } else if (part instanceof Formula formula
                && !printedIn.getOrDefault(formula, section).equals(section)) {
            pages.paragraph(formula.caption() + ": see the section " + printedIn.get(formula) + ".");
        } else if (part instanceof Formula formula) {
            if (!formula.caption().isBlank()) {
                printedIn.put(formula, section);
                pages.leadIn(formula.caption());
            }
            pages.formula(formula.math());
        } else if (part instanceof Remark remark && remark.warning()) {
            pages.warning(Option.withoutFlags(remark.text()));
        } else if (part instanceof Remark remark) {
            pages.paragraph(Option.withoutFlags(remark.text()));
        }
    }
}
