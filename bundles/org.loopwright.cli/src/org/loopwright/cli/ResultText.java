package org.loopwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Heading;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;

/** Writes the result of an analysis for people at a terminal. Warnings go elsewhere, and offers need the window. */
final class ResultText {
    private static final String INDENT = "  ";

    private final List<String> paragraphs = new ArrayList<>();
    private final List<List<String>> values = new ArrayList<>();

    private ResultText() {}

    static String of(Result result) {
        ResultText text = new ResultText();
        Optional<Verdict> verdict = result.verdict();
        for (Part part : result.parts()) {
            if (verdict.isPresent() && part == verdict.get()) {
                text.paragraph(sentence(verdict.get()) + of(result.assurance()));
            } else {
                text.add(part);
            }
        }
        if (verdict.isEmpty()) {
            text.paragraph(of(result.assurance()));
        }
        text.endValues();
        return String.join("\n", text.paragraphs);
    }

    private void add(Part part) {
        if (part instanceof Value value) {
            values.add(List.of(value.label(), value.value().plain()));
        } else if (part instanceof Heading heading) {
            paragraph(heading.text() + "\n" + "-".repeat(heading.text().length()) + "\n");
        } else if (part instanceof Verdict verdict) {
            paragraph(sentence(verdict));
        } else if (part instanceof Formula formula) {
            paragraph(
                    caption(formula.caption()) + INDENT + formula.math().plain().replace("\n", "\n" + INDENT) + "\n");
        } else if (part instanceof Table table) {
            List<List<String>> rows = Stream.concat(
                            Stream.of(table.header()).filter(header -> !header.isEmpty()), table.rows().stream())
                    .map(row -> row.stream().map(Text::plain).toList())
                    .toList();
            paragraph(caption(table.title()) + Columns.align(rows, INDENT));
        } else if (part instanceof Remark remark && !remark.warning()) {
            paragraph(remark.text() + "\n");
        }
    }

    private static String sentence(Verdict verdict) {
        return verdict.label() + ". " + verdict.reason() + "\n";
    }

    static String of(Assurance assurance) {
        return assurance.sentence() + "\n"
                + assurance.caveats().stream()
                        .map(caveat -> INDENT + caveat + "\n")
                        .collect(Collectors.joining());
    }

    private static String caption(String text) {
        return text.isEmpty() ? "" : text + ":\n";
    }

    private void paragraph(String text) {
        endValues();
        paragraphs.add(text);
    }

    private void endValues() {
        if (!values.isEmpty()) {
            paragraphs.add(Columns.align(values, ""));
            values.clear();
        }
    }
}
