package org.loopwright.io.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.analysis.verdict.MarginSummary;
import org.loopwright.io.report.pages.Pages;

/** The margins and the step figures of a summary. Each list says why, if it has none. */
final class KeyFigures {
    private static final int DIGITS = 4;
    private static final String MARGINS = "Margins";
    private static final String STEP = "Step response";

    private final Study linear;
    private final PoleCount poles;
    private final List<Pages.Listing> listings;
    private Assurance assurance = Assurance.NUMERIC;

    /** The study has no nonlinear element, and the poles are those of its closed loops. */
    KeyFigures(Study linear, PoleCount poles) {
        this.linear = linear;
        this.poles = poles;
        listings = List.of(orReason(MARGINS, this::margins), orReason(STEP, this::step));
    }

    List<Pages.Listing> listings() {
        return listings;
    }

    boolean isEmpty() {
        return listings.stream().allMatch(listing -> listing.values().isEmpty());
    }

    Assurance assurance() {
        return assurance;
    }

    private static Pages.Listing orReason(String title, Supplier<Pages.Listing> listing) {
        try {
            return listing.get();
        } catch (InputException e) {
            return new Pages.Listing(title, List.of(), AnalysisSections.reason(e));
        }
    }

    private Pages.Listing margins() {
        MarginSummary margins = MarginSummary.of(linear);
        assurance = assurance.and(margins.assurance());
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
        String note =
                "The loop is broken at " + CompiledSystem.of(linear).loop().place() + "."
                        + (poles.isStable() || poles.isUndecided()
                                ? ""
                                : " The closed loop is not stable, so these are no reserves.");
        return new Pages.Listing(MARGINS, values, note);
    }

    private Pages.Listing step() {
        if (poles.unstable() > 0) {
            return new Pages.Listing(STEP, List.of(), "An unstable diagram has no step figures.");
        }
        TimeResponse response = CompiledSystem.of(linear).stepResponse();
        Optional<RationalFunction> last = response.finalValue();
        if (last.isEmpty()) {
            assurance = assurance.and(response.assurance());
            return new Pages.Listing(STEP, List.of(), "No final value was found, so there are no step figures.");
        }
        List<Value> values =
                new ArrayList<>(List.of(value("Final value", number(last.get().doubleValue(), ""))));
        Optional<StepMetrics> measured = StepMetrics.of(response);
        assurance = assurance.and(response.assurance());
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
            assurance = assurance.and(Assurance.of(
                    Certainty.SEARCHED,
                    "The response rings for too long to be followed to its end, so some figures are missing."));
        }
        return new Pages.Listing(STEP, values, "");
    }

    private static String at(double frequency) {
        return " at " + Numbers.frequency(frequency, DIGITS);
    }

    private static String seconds(double time) {
        return Double.isFinite(time)
                ? Numbers.format(new BigDecimal(time, new MathContext(DIGITS)).doubleValue(), "s")
                : number(time, " s");
    }

    private static String number(double number, String unit) {
        return Double.isNaN(number) ? "not found" : Numbers.format(number, DIGITS) + unit;
    }

    private static Value value(String label, String words) {
        return new Value(label, Text.plain(words));
    }
}
