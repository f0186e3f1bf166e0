package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.analysis.verdict.LoopStatus;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.model.scope.Expansion;

/** Page one: the diagram, the transfer function, the verdict, the margins and the step figures. */
final class SummarySection {
    /** So many fit beside the verdict and leave the figures on the page; the others follow the figures. */
    private static final int CAVEATS_ABOVE = 2;

    private final Study study;
    private final FormChoice forms;
    private final Pages pages;
    private Assurance ofFormula = Assurance.EXACT;

    SummarySection(Study study, FormChoice forms, Pages pages) {
        this.forms = forms;
        this.study = study;
        this.pages = pages;
    }

    /** Returns whether the transfer function has been shown in full. */
    boolean write(Pages.Picture diagram) {
        pages.overview(diagram);
        pages.subsection("Transfer function");
        boolean shown = transfer();
        pages.subsection("Stability");
        try {
            status(LoopStatus.of(study));
        } catch (InputException e) {
            pages.verdict(new Verdict(Verdict.Tone.UNKNOWN, "No verdict", AnalysisSections.reason(e)));
            ofFormula.caveats().forEach(this::warn);
        }
        return shown;
    }

    private boolean transfer() {
        List<Expression> sides = new ArrayList<>(List.of(Transfer.ratio(study.to(), study.from())));
        FormedTransfers.Formed formed;
        Optional<PulseTransfers> pulses = PulseTransfers.of(study, Expansion.VALUES);
        try {
            RationalFunction function = pulses.map(each -> each.function(study.from(), study.to()))
                    .orElseGet(() -> study.withValues().transfer());
            ofFormula = StandIns.inTransferFunctions(study, List.of(function));
            formed = forms.write(study.from(), function);
            sides.add(formed.written().expression());
        } catch (InputException e) {
            pages.warning(AnalysisSections.reason(e));
            return pulses.isEmpty();
        }
        Text formula = Equations.chain(sides);
        boolean fits = Equations.isReadable(formula);
        if (fits) {
            pages.formula(formula);
            formed.whyNot().map(Option::withoutFlags).ifPresent(pages::paragraph);
            FormChoice.addQuantities(formed, pages);
            formed.written().assurance().caveats().forEach(pages::paragraph);
        } else {
            pages.paragraph("It is too long for this page. The section on transfer functions has it.");
        }
        pulses.ifPresent(each -> each.legend().notes().forEach(pages::paragraph));
        SamplingNote.of(study).sentence().ifPresent(pages::paragraph);
        return fits && !PulseTransfers.isNamed(formed.transfer().function());
    }

    /** The verdict has a certainty of its own: it is no less sure for what only the figures rest on. */
    private void status(LoopStatus status) {
        Linearisation linear = Linearisation.of(study);
        Judgement judgement = Judgement.ofClosedLoops(linear.study());
        Assurance sure = StandIns.explain(
                        linear.explain(Result.builder(judgement.assurance()).build()), study)
                .assurance()
                .and(SamplingNote.of(study).assurance(linear.study().withValues()));
        KeyFigures figures = new KeyFigures(linear.study(), judgement.count());
        Assurance all = sure.and(figures.assurance());
        int above = Math.min(CAVEATS_ABOVE, sure.caveats().size());
        pages.verdict(status.verdict());
        pages.paragraph(sure.sentence() + " " + sure.certainty().meaning());
        sure.caveats().subList(0, above).forEach(this::warn);
        pages.sideBySide(figures.listings());
        if (all.certainty() != sure.certainty() && !figures.isEmpty()) {
            pages.keepWithNext();
            pages.paragraph("Certainty of these figures: " + all.certainty().word() + ".");
        }
        all.caveats().stream().skip(above).forEach(this::warn);
    }

    private void warn(String caveat) {
        pages.warning(Option.withoutFlags(caveat));
    }
}
