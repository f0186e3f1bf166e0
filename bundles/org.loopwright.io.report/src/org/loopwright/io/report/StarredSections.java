package org.loopwright.io.report;

import java.util.List;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.io.working.StarredSteps;
import org.loopwright.model.scope.Expansion;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.history.WorkedReduction;

/** The transfer functions, Mason's working and the reduction of a diagram with samplers. */
final class StarredSections {
    private final Study study;
    private final Pages pages;

    StarredSections(Study study, Pages pages) {
        this.study = study.whole();
        this.pages = pages;
    }

    /** For each input: in named transforms, with the expressions where they give a closed form, and with the values. */
    void transfers(FormChoice forms) {
        StarredSteps values = steps(Expansion.VALUES);
        PulseTransfers expressions = steps(Expansion.EXPRESSIONS).pulses();
        for (String input : values.inputs()) {
            List<Part> parts =
                    new StarredParts(values.pulses()).result(values.pulses().working(input, values.output()));
            if (!study.values().isEmpty()) {
                new StarredParts(expressions)
                        .result(expressions.working(input, values.output())).stream()
                                .filter(part -> !parts.contains(part))
                                .forEach(part -> parts.add(1, part));
            }
            write(parts);
            if (forms.form().isPresent()) {
                values.pulses()
                        .value(values.pulses().working(input, values.output()))
                        .ifPresent(function -> {
                            FormedTransfers.Formed formed = forms.write(input, function);
                            pages.formula(Equations.chain(List.of(
                                    formed.transfer().ratio(), formed.written().expression())));
                            forms.explain(formed, pages);
                        });
            }
        }
        pages.paragraph("The names stand for these.");
        write(values.pulses().legend().parts());
        SamplingNote.of(study).sentence().ifPresent(pages::paragraph);
        pages.assurance(values.pulses().assurance());
    }

    void mason() {
        PulseTransfers pulses = steps(Expansion.VALUES).pulses();
        write(new StarredParts(pulses).mason(pulses.working(study.from(), study.to())));
        pages.assurance(pulses.assurance());
    }

    void reduction() {
        if (study.document().reduction().isPresent()) {
            new StepsSection(pages).write(WorkedReduction.kept(Tidy.complete(study.document())));
            pages.paragraph(StarredSteps.AFRESH);
        }
        StarredSteps steps = steps(Expansion.VALUES);
        write(steps.parts());
        pages.assurance(steps.pulses().assurance());
    }

    private StarredSteps steps(Expansion expansion) {
        return StarredSteps.of(study, expansion).orElseThrow();
    }

    private void write(List<Part> parts) {
        parts.forEach(new AnalysisSections(study, pages)::write);
    }
}
