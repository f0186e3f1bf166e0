package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.response.LongTermBehaviour;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.analysis.system.ErrorLimit;
import org.loopwright.analysis.system.ErrorPath;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.reduction.graph.Signal;

/** System type, error constants and steady-state errors, for the reference and for each disturbance. */
public final class ErrorAnalysis implements Analysis {
    private static final Option REFERENCE = Option.of(
            Option.Kind.TEXT,
            "reference",
            "Reference",
            "The input that the output should follow; the others are disturbances. By default the one named like R, or else the first that is not named like D.");
    private static final List<Excitation> STANDARD = List.of(Excitation.STEP, Excitation.RAMP, Excitation.PARABOLA);
    private static final List<String> CONSTANTS = List.of("Kp", "Kv", "Ka");
    private static final int MOST_INPUTS_LISTED = 12;

    @Override
    public List<Option> options() {
        return List.of(Inputs.INPUT, REFERENCE);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        String reference = arguments.text(REFERENCE).orElseGet(() -> ErrorPath.referenceOf(study));
        String from = study.chosenFrom().isEmpty() ? reference : study.from();

        if (study.withValues().sampledData().isEmpty()) {
            study.withValues().requireOneVariable();
        }
        ErrorPath path = ErrorPath.of(study, from, reference);
        ErrorPath tracking = path.reference() ? path : ErrorPath.of(study, reference, reference);
        Excitation input = Inputs.read(study, arguments);
        Result.Builder result =
                Result.builder(Assurance.EXACT).json("from", from).json("to", study.to());
        boolean steady = hasSteadyState(study, path, result);
        Optional<ErrorLimit> error = steady ? path.error(input) : Optional.empty();

        result.value(
                "Error to " + from + " = "
                        + (STANDARD.contains(input) || input.impulse()
                                ? input.name().toLowerCase(Locale.ROOT)
                                : input.name()),
                error.map(ErrorLimit::text).orElse(Text.plain("none")));
        result.value(path.reference() ? "Type" : "Type for " + from, type(path), "")
                .json("type", type(path));
        for (int power = 0; power < CONSTANTS.size(); power++) {
            ErrorLimit constant = tracking.constant(power);
            result.value(CONSTANTS.get(power), constant.text()).json(CONSTANTS.get(power), constant.json());
        }
        result.json("error", error.map(ErrorLimit::json).orElse(Double.NaN));
        if (steady && error.isEmpty()) {
            result.remark("The error has no limit: a wave or a growing exponential of the input stays in it.");
        }
        if (steady) {
            table(study, reference, result);
        }
        if (!ErrorPath.hasTransfer(study, from)) {
            result.remark(from
                    + " passes a block in s before it is sampled, so there is no pulse transfer function. The ratio below"
                    + " is that of the z-transforms for the lowest power of t that leaves an error.");
        }
        String difference = ErrorPath.isComparator(study, reference) ? study.to() : reference + " - " + study.to();
        return result.formula("From " + from + " to the error " + difference, Forms.brief(path.function()))
                .remark("The type and the constants are those of the unity-feedback loop that has the same error.")
                .json("errorTransfer", path.function())
                .build();
    }

    private static double type(ErrorPath path) {
        return path.function().isZero() ? Double.POSITIVE_INFINITY : path.type();
    }

    private static boolean hasSteadyState(Study study, ErrorPath path, Result.Builder result) {
        LinearSystem system = study.withValues();
        List<String> open = system.characteristic().symbols().stream()
                .filter(symbol -> !symbol.equals(study.variable()))
                .toList();
        if (!open.isEmpty()) {
            result.remark("The errors hold for those constant values of " + String.join(", ", open)
                            + " that make the loop stable.")
                    .json("stable", null);
            return true;
        }
        Judgement judgement = Judgement.of(study);
        PoleCount poles = judgement.count();
        result.restsOn(judgement.assurance());
        result.json("stable", poles.isUndecided() ? null : (Object) poles.isStable());
        if (poles.isStable()) {
            return true;
        }
        if (poles.wellPosed() && poles.unstable() == 0 && staysBounded(study, path)) {
            result.caveat(
                    Certainty.NUMERIC,
                    "A mode on the stability boundary is hidden from the error. It never dies out once it is excited.");
            return true;
        }
        String state = poles.isUndecided()
                ? "cannot be shown to be stable"
                : poles.unstable() > 0 || !poles.wellPosed() ? "is unstable" : "is only marginally stable";
        result.add(new Verdict(
                poles.isUndecided() ? Verdict.Tone.UNKNOWN : Verdict.Tone.BAD,
                "No steady state",
                "The system " + state + ", so the final-value theorem does not apply."));
        return false;
    }

    private static boolean staysBounded(Study study, ErrorPath path) {
        RationalFunction poles = path.function()
                .denominator()
                .reciprocal()
                .multiply(study.timeBase().step());
        return LongTermBehaviour.of(
                        poles, LeadingTerm.of(poles, study.timeBase()), new PartialFractions(study.variable()))
                == LongTermBehaviour.SETTLES;
    }

    private static void table(Study study, String reference, Result.Builder result) {
        List<List<Text>> rows = new ArrayList<>();
        List<Json> all = new ArrayList<>();
        for (Signal input : study.withValues().graph().inputs().stream()
                .limit(MOST_INPUTS_LISTED)
                .toList()) {
            ErrorPath path = ErrorPath.of(study, input.name(), reference);
            List<Text> row = new ArrayList<>(List.of(
                    Text.plain(input.name() + (path.reference() ? " (reference)" : " (disturbance)")),
                    Text.of(type(path))));
            Json json = new Json().put("from", input.name()).put("type", type(path));
            for (Excitation signal : STANDARD) {
                ErrorLimit error = path.error(signal).orElseThrow();
                row.add(error.text());
                json.put(signal.name().toLowerCase(Locale.ROOT), error.json());
            }
            rows.add(row);
            all.add(json);
        }
        result.add(Table.of("Steady-state errors", List.of("Input", "Type", "Step 1", "Ramp t", "Parabola t²/2"), rows))
                .json("errors", all);
    }
}
