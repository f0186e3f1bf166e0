package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.inverse.Inversion;
import org.loopwright.analysis.inverse.SignalText;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** Adds the partial fractions and the closed form of a response to a result. */
final class ResponseFormulas {
    /** A longer sum is shown as a table, one pole to a row. */
    private static final int LONGEST_LINE = 100;

    private static final int MOST_ROWS = 24;

    private final Inversion inversion;
    private final Spelling spelling;
    private final SignalText signals;
    private final Result.Builder result;

    private ResponseFormulas(Inversion inversion, Spelling spelling, Result.Builder result) {
        this.inversion = inversion;
        this.spelling = spelling;
        this.signals = new SignalText(inversion, spelling);
        this.result = result;
    }

    static void add(Study study, Inversion inversion, double cancellation, Result.Builder result) {
        new ResponseFormulas(inversion, Spelling.PEOPLE.allowingFor(cancellation), result).show(study.timeBase());
        Spelling precise = Spelling.PROGRAMS.allowingFor(cancellation);
        RationalFunction period = study.sampleTime().orElse(RationalFunction.ONE);
        Expression index = RationalFunction.symbol("t").divide(period).toExpression();
        result.json("closedForm", inversion.sum(precise, index).toExplicitText())
                .json("closedFormFrom", Spelling.json(inversion.lastStart().multiply(period)));
        if (study.sampleTime().isPresent()) {
            result.json(
                    "sequence", inversion.sum(precise, Expressions.symbol("k")).toExplicitText());
        }
        result.json(
                "pieces",
                inversion.pieces().stream()
                        .map(piece -> new Json()
                                .put("from", Spelling.json(piece.start().multiply(period)))
                                .put(
                                        "closedForm",
                                        inversion
                                                .of(piece, piece.modes(), precise, index)
                                                .toExplicitText())
                                .put(
                                        "pulses",
                                        piece.pulses().stream()
                                                .map(Spelling::json)
                                                .toList()))
                        .toList());
    }

    private void show(TimeBase time) {
        Text left = inversion.delayed(Text.math("y", "y"), RationalFunction.ZERO);
        Text transform = Text.math("Y(" + time.variable() + ")", "Y(" + time.variable() + ")");
        Text signal = signals.whole();
        int modes = inversion.pieces().stream()
                .mapToInt(piece -> piece.modes().size())
                .sum();
        if (signal.plain().length() <= LONGEST_LINE) {
            Expression fractions = Expressions.sum(inversion.pieces().stream()
                    .map(piece -> inversion.fractions(piece, piece.modes(), true, spelling))
                    .toList());
            result.formula("Partial fractions", transform.equalTo(Text.of(fractions)));
            result.formula(time.choose("Closed form", "Inverse z-transform"), left.equalTo(signal));
        } else if (modes <= MOST_ROWS) {
            result.add(new Table("The response is the sum of these terms", List.of(transform, left), rows()));
        } else {
            result.remark("The closed form has " + modes
                    + " terms, too many to show. The JSON of the response command has it.");
        }
    }

    private List<List<Text>> rows() {
        List<List<Text>> rows = new ArrayList<>();
        for (Inversion.Piece piece : inversion.pieces()) {
            if (!piece.pulses().isEmpty()) {
                List<PoleTerms> atOrigin =
                        piece.modes().stream().filter(inversion::isPulse).toList();
                rows.add(List.of(Text.of(inversion.fractions(piece, atOrigin, true, spelling)), signals.pulses(piece)));
            }
            piece.modes().stream()
                    .filter(mode -> !inversion.isPulse(mode))
                    .forEach(mode -> rows.add(List.of(
                            Text.of(inversion.fractions(piece, List.of(mode), false, spelling)),
                            signals.switchedOn(piece, List.of(mode)))));
        }
        return rows;
    }
}
