package org.loopwright.io.report;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.io.working.FormedTransfers.Formed;

/** The form in which a report writes its transfer functions: the one asked for, or else the shortest readable one. */
record FormChoice(Study study, Optional<Form> form) {

    Formed write(String input, RationalFunction function) {
        return FormedTransfers.of(List.of(new Transfer(input, study.to(), function)), study, form, true)
                .all()
                .get(0);
    }

    /** Adds what a form that was asked for tells, or why there is none. */
    void explain(Formed formed, Pages pages) {
        formed.whyNot().map(Option::withoutFlags).ifPresent(pages::paragraph);
        addQuantities(formed, pages);
        if (form.isPresent() && !formed.written().details().isEmpty()) {
            pages.values(formed.written().details());
        }
    }

    static void addQuantities(Formed formed, Pages pages) {
        formed.written().equations().stream().reduce(Equations::listed).ifPresent(pages::formula);
    }
}
