package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.analysis.verdict.LoopStatus;
import org.loopwright.analysis.verdict.MarginSummary;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.report.pages.Pages;

/** Page one: the diagram, the transfer function, the verdict, the margins and the step figures. */
final class SummarySection {
    private static final int DIGITS = 4;

    /** So many fit beside the verdict and leave the figures on the page; the others follow the figures. */
    private static final int CAVEATS_ABOVE = 2;

    private static final String MARGINS = "Margins";
    private static final String STEP = "Step response";

    private final Study study;
    private final Pages pages;
    private Assurance ofFormula = Assurance.EXACT;
    private Assurance ofStep = Assurance.EXACT;

    SummarySection(Study study, Pages pages) {
        this.study = study;
        this.pages = pages;
    }

    /** Returns whether the transfer function was short enough to be shown. */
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
        try {
            RationalFunction function = study.withValues().transfer();
            ofFormula = StandIns.inTransferFunctions(study, List.of(function));
            sides.add(function.toExpression());
        } catch (InputException e) {
            pages.warning(AnalysisSections.reason(e));
            return true;
        }
        Text formula = Equations.chain(sides);
        boolean fits = Equations.isReadable(formula);
        if (fits) {
            pages.formula(formula);
        } else {
            pages.paragraph("It is too long for this page. The section on transfer functions has it.");
        }
        return fits;
    }

    private void status(LoopStatus status) {
        Study linear = Linearisation.of(study).study();
        Assurance sure = StandIns.explain(Result.builder(status.assurance()).build(), study)
                .assurance();
        ofStep = sure;
        List<Pages.Listing> figures = List.of(
                orReason(
                        MARGINS,
                        () -> margins(status.margins().orElseGet(() -> MarginSummary.of(linear)), status.verdict())),
                orReason(STEP, () -> step(linear, status.verdict())));
        int above = Math.min(CAVEATS_ABOVE, sure.caveats().size());
        pages.verdict(status.verdict());
        pages.paragraph(sure.sentence() + " " + sure.certainty().meaning());
        sure.caveats().subList(0, above).forEach(this::warn);
        pages.sideBySide(figures);
        // The verdict is no less sure for what only the step figures rest on.
        if (ofStep.certainty().compareTo(sure.certainty().and(Certainty.NUMERIC)) > 0) {
            pages.leadIn("Certainty of the step figures: " + ofStep.certainty().word() + ".");
        }
        ofStep.caveats().stream().skip(above).forEach(this::warn);
    }

    private void warn(String caveat) {
        pages.warning(Option.withoutFlags(caveat));
    }

    private static Pages.Listing orReason(String title, Supplier<Pages.Listing> listing) {
        try {
            return listing.get();
        } catch (InputException e) {
            return new Pages.Listing(title, List.of(), AnalysisSections.reason(e));
        }
    }

    private Pages.Listing margins(MarginSummary margins, Verdict verdict) {
        List<Value> values = new ArrayList<>();
        values.add(value(
                "Phase margin",
                margins.all()
                        .leastPhase()
                        .map(margin -> number(margin.degrees(), "°") + at(margin.frequency()))
                        .orElse("none")));
        for (GainMargin margin : margins.gain()) {
            values.add(value(
                    margins.gain().size() > 1 && margin.factor() < 1 ? "Lower gain margin" : "Gain margin",
                    (margin.factor() > 1 ? "+" : "") + number(margin.decibels(), " dB") + at(margin.frequency())));
        }
        if (margins.gain().isEmpty()) {
            values.add(value("Gain margin", "none"));
        }
        if (Double.isFinite(margins.delay())) {
            values.add(value("Delay margin", seconds(margins.delay())));
        }
        String note = verdict.tone() != Verdict.Tone.GOOD
                ? "The diagram is not stable, so these are no reserves."
                : margins.gain().isEmpty() ? "No change of gain makes the loop unstable." : "";
        return new Pages.Listing(MARGINS, values, note);
    }

    private Pages.Listing step(Study linear, Verdict verdict) {
        if (verdict.tone() == Verdict.Tone.BAD) {
            return new Pages.Listing(STEP, List.of(), "An unstable diagram has no step figures.");
        }
        TimeResponse response = CompiledSystem.of(linear).stepResponse();
        Optional<RationalFunction> last = response.finalValue();
        if (last.isEmpty()) {
            ofStep = ofStep.and(response.assurance());
            return new Pages.Listing(STEP, List.of(), "No final value was found, so there are no step figures.");
        }
        List<Value> values =
                new ArrayList<>(List.of(value("Final value", number(last.get().doubleValue(), ""))));
        Optional<StepMetrics> measured = StepMetrics.of(response);
        ofStep = ofStep.and(response.assurance());
        if (measured.isEmpty()) {
            return new Pages.Listing(
                    STEP,
                    values,
                    response.impulses().isEmpty()
                            ? "Step figures are fractions of the final value, so there are none."
                            : "The response holds impulses, so there are no step figures.");
        }
        StepMetrics metrics = measured.get();
        values.add(value("Rise time (10 to 90 %)", seconds(metrics.riseTime())));
        values.add(value("Overshoot", number(metrics.overshoot(), " %")));
        if (Double.isFinite(metrics.peakTime())) {
            values.add(value("Peak time", seconds(metrics.peakTime())));
        }
        if (metrics.undershoot() > 0) {
            values.add(value("Undershoot", number(metrics.undershoot(), " %")));
        }
        values.add(value("Settling time (2 %)", seconds(metrics.settlingTime())));
        if (!metrics.isComplete()) {
            ofStep = ofStep.and(Assurance.of(
                    Certainty.SEARCHED,
                    "The response rings for too long to be followed to its end, so some figures are missing."));
        }
        return new Pages.Listing(STEP, values, "");
    }

    private String at(double frequency) {
        return " at " + number(frequency, " rad/s");
    }

    private static String seconds(double time) {
        return number(time, " s");
    }

    private static String number(double number, String unit) {
        return Double.isNaN(number) ? "not found" : Numbers.format(number, DIGITS) + unit;
    }

    private static Value value(String label, String words) {
        return new Value(label, Text.plain(words));
    }
}
