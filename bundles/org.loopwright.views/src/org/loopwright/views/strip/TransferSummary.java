package org.loopwright.views.strip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.forms.WrittenForm;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredWorking;
import org.loopwright.io.Transfers;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;
import org.loopwright.notation.typeset.Typesetter;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.base.Subject;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.transfer.TransferView;

/** The left half of the strip: the signals to choose from, and the transfer function with the values put in. */
record TransferSummary(SignalChooser.Choice signals, StripItem transfer) {
    private static final double FORMULA_SIZE = 14;

    /** No window is wide enough for a longer formula, so it is not worth typesetting. */
    private static final int LONGEST_LATEX = 600;

    static TransferSummary of(Subject subject) {
        SignalChooser.Choice signals =
                SignalChooser.Choice.of(subject, FlowGraph.of(subject.document(), Expansion.NAMES));
        try {
            return new TransferSummary(signals, transferOf(subject.study()));
        } catch (InputException e) {
            // The lists must stay when one choice has no result, or the user could not make another.
            return new TransferSummary(signals, explain(e));
        }
    }

    static StripItem note(String text) {
        return StripItem.of("", TransferSummary::showDetail, Prose.muted(text));
    }

    static StripItem explain(Throwable failure) {
        if (failure instanceof ModelException unfinished) {
            List<Problem> problems = unfinished.problems();
            return StripItem.of(
                    "Show the problems",
                    () -> {
                        MainWindow.activeSession()
                                .ifPresent(session ->
                                        session.selectInOriginal(problems.get(0).ids()));
                        MainWindow.raiseView(ProblemsView.ID);
                    },
                    Prose.warning("Unfinished:"),
                    Prose.of(problems.get(0).message()),
                    Prose.muted(problems.size() == 1 ? "" : "(" + (problems.size() - 1) + " more)"));
        }
        String reason = Failures.explain(failure);
        return StripItem.of(
                reason, TransferSummary::showDetail, Prose.warning("No transfer function:"), Prose.muted(reason));
    }

    private static StripItem transferOf(Study study) {
        Validator.requireOneTimeBase(study.document());
        Optional<PulseTransfers> pulses = PulseTransfers.of(study, Expansion.VALUES);
        if (pulses.isPresent()) {
            return pulseTransferOf(study, pulses.get());
        }
        RationalFunction function = study.withValues().transfer();
        WrittenForm shortest = Forms.of(function, study.timeBase()).readable();
        Assurance assurance =
                StandIns.inTransferFunctions(study, List.of(function)).and(shortest.assurance());
        return equation(
                Transfers.Transfer.ratio(study.to(), study.from()),
                shortest.expression(),
                Stream.concat(SamplingNote.of(study).leftOut().stream(), assurance.caveats().stream())
                        .toList());
    }

    private static StripItem pulseTransferOf(Study study, PulseTransfers pulses) {
        List<String> notes =
                new ArrayList<>(SamplingNote.of(study).sentence().stream().toList());
        try {
            FormedTransfers formed = FormedTransfers.of(
                    List.of(Transfers.of(pulses, study.from(), study.to())), study, Optional.empty(), true);
            notes.addAll(pulses.legend().notes());
            notes.addAll(pulses.assurance().and(formed.assurance()).caveats());
            Transfers.Transfer transfer = formed.transfers().get(0);
            return equation(transfer.ratio(), transfer.written(), notes);
        } catch (NoPulseTransferException e) {
            StarredWorking working = pulses.working(study.from(), study.to());
            notes.add(0, working.obstacle().orElseThrow());
            return equation(working.left(), working.response(), notes);
        }
    }

    private static StripItem equation(Expression ratio, Expression value, List<String> notes) {
        String latex = ratio.toLatex() + " = " + value.toLatex();
        return new StripItem(
                List.of(Prose.of(ratio.toText()), Prose.muted("is too long for this row. Click to see it.")),
                Optional.of(latex)
                        .filter(text -> text.length() <= LONGEST_LATEX)
                        .map(text -> new StripItem.Formula(
                                Typesetter.math(text, FORMULA_SIZE), ratio.toText() + " = " + value.toText())),
                Stream.concat(notes.stream(), Stream.of("Click to see the transfer function in full."))
                        .collect(Collectors.joining("\n")),
                TransferSummary::showDetail);
    }

    private static void showDetail() {
        MainWindow.showView(TransferView.ID);
    }
}
