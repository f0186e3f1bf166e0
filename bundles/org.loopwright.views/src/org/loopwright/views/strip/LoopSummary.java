package org.loopwright.views.strip;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.LoopChoiceException;
import org.loopwright.analysis.NoLoopException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.analysis.verdict.LoopStatus;
import org.loopwright.analysis.verdict.MarginSummary;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.validation.Validator;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.base.Subject;
import org.loopwright.views.parameters.ValueRequest;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.VerdictBanner;
import org.loopwright.views.support.Failures;

/** The right half of the strip: where the loop is broken, its margins, and the verdict with its certainty. */
record LoopSummary(StripItem loopBreak, StripItem margins, StripItem verdict) {
    static final String STABILITY = "stability";
    private static final String MARGINS = "margins";
    private static final int DIGITS = 3;

    static LoopSummary saying(StripItem verdict) {
        return new LoopSummary(StripItem.NONE, StripItem.NONE, verdict);
    }

    static LoopSummary of(Subject subject, DiagramSession session, Consumer<String> showAnalysis) {
        Validator.requireOneTimeBase(subject.document());
        List<String> missing = subject.missingValues();
        if (!missing.isEmpty()) {
            return saying(askFor(ValueRequest.of(subject.document(), missing)));
        }
        LoopStatus status = LoopStatus.of(subject.study());
        Study linear = Linearisation.of(subject.study()).study();
        Assurance assurance = assuranceOf(status, linear);
        Optional<String> leftOut = SamplingNote.of(linear).leftOut();
        StripItem verdict = StripItem.of(
                status.verdict().reason()
                        + leftOut.map(sentence -> "\n" + sentence).orElse("") + "\n" + explain(assurance),
                () -> showAnalysis.accept(STABILITY),
                new Prose(
                        status.verdict().label() + (leftOut.isPresent() ? " (part in s)" : ""),
                        VerdictBanner.inkOf(status.verdict().tone()),
                        true),
                certainty(assurance));
        Runnable showMargins = () -> showAnalysis.accept(MARGINS);
        try {
            Loop loop = linear.numeric().loop();
            StripItem place = StripItem.of(
                    "The margins are those of the loop broken at " + loop.place() + ".\nClick to select that wire.",
                    () -> session.selectInOriginal(loop.connectionIds()),
                    Prose.muted("Break: " + StripItem.shortPlace(loop.place())));
            return new LoopSummary(
                    place,
                    status.margins()
                            .map(margins -> describe(margins, showMargins))
                            .orElse(StripItem.of("Click to see why.", showMargins, Prose.warning("No margins"))),
                    verdict);
        } catch (NoLoopException e) {
            return new LoopSummary(
                    StripItem.NONE, StripItem.of(Failures.explain(e), showMargins, Prose.muted("No loop")), verdict);
        } catch (LoopChoiceException e) {
            return new LoopSummary(
                    StripItem.NONE,
                    StripItem.of(
                            Failures.explain(e),
                            showMargins,
                            Prose.warning("For margins, choose where to break the loop")),
                    verdict);
        }
    }

    private static StripItem askFor(ValueRequest request) {
        return StripItem.of(
                request.reason(),
                request.action(),
                new Prose(request.label(), Ink.SELECTION, false),
                Prose.muted("for the verdict and the margins"));
    }

    /** Margins in floating point leave an exact verdict exact, but a caveat on either must be seen. */
    private static Assurance assuranceOf(LoopStatus status, Study linear) {
        Assurance own =
                status.assurance().caveats().isEmpty() ? Judgement.of(linear).assurance() : status.assurance();
        return own.and(StandIns.inTransferFunctions(linear, List.of()))
                .and(SamplingNote.of(linear).assurance(linear.withValues()));
    }

    private static StripItem describe(MarginSummary margins, Runnable showDetail) {
        Stream<String> gains = margins.gain().stream()
                .map(gain ->
                        "Gain margin: a factor of " + Numbers.format(gain.factor(), DIGITS) + at(gain.frequency()));
        Stream<String> phases = margins.all().leastPhase().stream()
                .map(phase -> "Phase margin: " + margins.phaseText() + at(phase.frequency()));
        return StripItem.of(
                Stream.concat(gains, phases).collect(Collectors.joining("\n")),
                showDetail,
                Prose.muted("GM"),
                Prose.of(margins.gainText()),
                Prose.muted(" PM"),
                Prose.of(margins.phaseText()));
    }

    private static String at(double frequency) {
        return " at " + Numbers.frequency(frequency, DIGITS);
    }

    private static Prose certainty(Assurance assurance) {
        String word = assurance.certainty().word();
        return assurance.caveats().isEmpty() ? Prose.muted(word) : Prose.warning(word);
    }

    private static String explain(Assurance assurance) {
        return Stream.concat(
                        Stream.of(assurance.certainty().meaning()),
                        assurance.caveats().stream().map(Option::withoutFlags))
                .collect(Collectors.joining("\n"));
    }
}
