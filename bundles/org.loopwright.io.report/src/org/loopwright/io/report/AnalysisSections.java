package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;

/** A section for each installed analysis, run with its defaults, and a last one for those that have no result. */
final class AnalysisSections {

    private final Study study;
    private final Pages pages;

    AnalysisSections(Study study, Pages pages) {
        this.study = study;
        this.pages = pages;
    }

    void write() {
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        for (InstalledAnalysis analysis : InstalledAnalysis.all()) {
            Cancellation.check();
            try {
                write(analysis.name(), analysis.run(study, Arguments.DEFAULTS));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                leftOut.computeIfAbsent(reason(e), reason -> new ArrayList<>()).add(analysis.name());
            }
        }
        if (!leftOut.isEmpty()) {
            pages.section("Analyses left out");
            leftOut.forEach((reason, names) -> pages.paragraph(String.join(", ", names) + ": " + reason));
        }
    }

    void write(String title, Result result) {
        pages.section(title);
        List<Value> values = new ArrayList<>();
        result.parts().stream().takeWhile(Verdict.class::isInstance).forEach(this::write);
        pages.assurance(result.assurance());
        for (Part part :
                result.parts().stream().dropWhile(Verdict.class::isInstance).toList()) {
            if (part instanceof Value value) {
                values.add(value);
            } else {
                flush(values);
                write(part);
            }
        }
        flush(values);
        result.plots().forEach(pages::plot);
    }

    private static String reason(RuntimeException failure) {
        if (failure instanceof MissingValueException missing) {
            return "Numbers are needed for " + String.join(", ", missing.symbols()) + ".";
        }
        return failure instanceof InputException
                ? Option.withoutFlags(String.valueOf(failure.getMessage()))
                : "The plug-in failed (" + failure + ").";
    }

    private void flush(List<Value> values) {
        if (!values.isEmpty()) {
            pages.values(List.copyOf(values));
            values.clear();
        }
    }

    /** An offer is a button, and has no place on paper. */
    private void write(Part part) {
        if (part instanceof Heading heading) {
            pages.subsection(heading.text());
        } else if (part instanceof Verdict verdict) {
            pages.verdict(verdict);
        } else if (part instanceof Table table) {
            pages.table(table);
        } else if (part instanceof Formula formula) {
            if (!formula.caption().isBlank()) {
                pages.paragraph(formula.caption());
            }
            pages.formula(formula.math());
        } else if (part instanceof Remark remark && remark.warning()) {
            pages.warning(Option.withoutFlags(remark.text()));
        } else if (part instanceof Remark remark) {
            pages.paragraph(Option.withoutFlags(remark.text()));
        }
    }
}
