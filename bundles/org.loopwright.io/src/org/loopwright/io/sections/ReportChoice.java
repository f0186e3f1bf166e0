package org.loopwright.io.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.forms.Form;

/**
 * What the user wants of a report.
 *
 * @param sections in their order; none stands for the short report, whose sections depend on the diagram
 * @param form of the transfer functions; none stands for the shortest readable one
 */
public record ReportChoice(List<ReportSection> sections, Optional<Form> form) {
    public static final ReportChoice SHORT = new ReportChoice(List.of());

    private static final String ALL = "all";

    public ReportChoice {
        sections = sections.stream().distinct().toList();
    }

    public ReportChoice(List<ReportSection> sections) {
        this(sections, Optional.empty());
    }

    /** The same sections, with the transfer functions in a form. */
    public ReportChoice in(Optional<Form> chosen) {
        return new ReportChoice(sections, chosen);
    }

    /**
     * Reads ids with commas between them, or the word {@code all}.
     *
     * @throws InputException if there is none, or one is unknown
     */
    public static ReportChoice parse(String ids) {
        List<ReportSection> known = ReportSection.all();
        List<ReportSection> chosen = new ArrayList<>();
        for (String id : ids.strip().toLowerCase(Locale.ROOT).split("[,\\s]+")) {
            List<ReportSection> meant = known.stream()
                    .filter(section -> id.equals(ALL) || section.id().equals(id))
                    .toList();
            if (meant.isEmpty() && !id.isEmpty()) {
                throw refusal("A report has no section \"" + id + "\".");
            }
            chosen.addAll(meant);
        }
        if (chosen.isEmpty()) {
            throw refusal("No section is named.");
        }
        return new ReportChoice(chosen);
    }

    /** The words that {@link #parse} takes. */
    public static String words() {
        return ReportSection.all().stream().map(ReportSection::id).collect(Collectors.joining(", ", "", ", or " + ALL));
    }

    private static InputException refusal(String cause) {
        return new InputException(cause + " Choose from " + words() + ".");
    }
}
