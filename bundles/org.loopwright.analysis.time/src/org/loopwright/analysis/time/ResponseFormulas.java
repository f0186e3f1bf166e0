package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.inverse.ClosedForms;
import org.loopwright.analysis.inverse.Inversion;
import org.loopwright.analysis.inverse.Mode;
import org.loopwright.analysis.inverse.SignalText;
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
        new ResponseFormulas(inversion, Spelling.PEOPLE.allowingFor(cancellation), result).show();
        Spelling precise = Spelling.PROGRAMS.allowingFor(cancellation);
        RationalFunction period = study.sampleTime().orElse(RationalFunction.ONE);
        Expression index = RationalFunction.symbol("t").divide(period).toExpression();
        result.json("closedForm", inversion.sum(precise, index).toExplicitText())
                .json("closedFormFrom", Spelling.json(inversion.lastStart().multiply(period)));
        if (inversion.isDiscrete()) {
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

    private void show() {
        Text left = inversion.isDiscrete() ? Text.math("y[k]", "y[k]") : Text.math("y(t)", "y(t)");
        Text transform = Text.math("Y(" + inversion.variable() + ")", "Y(" + inversion.variable() + ")");
        Text signal = signals.whole();
        int modes = inversion.pieces().stream()
                .mapToInt(piece -> piece.modes().size())
                .sum();
        if (signal.plain().length() <= LONGEST_LINE) {
            Expression fractions = Expressions.sum(inversion.pieces().stream()
                    .map(piece -> fractions(piece, piece.modes(), true))
                    .toList());
            result.formula("Partial fractions", transform.equalTo(Text.of(fractions)));
            result.formula(inversion.isDiscrete() ? "Inverse z-transform" : "Closed form", left.equalTo(signal));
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
                List<Mode> atOrigin =
                        piece.modes().stream().filter(this::isPulse).toList();
                rows.add(List.of(Text.of(fractions(piece, atOrigin, true)), signals.pulses(piece)));
            }
            piece.modes().stream()
                    .filter(mode -> !isPulse(mode))
                    .forEach(mode -> rows.add(List.of(
                            Text.of(fractions(piece, List.of(mode), false)),
                            signals.switchedOn(piece, List.of(mode)))));
        }
        return rows;
    }

    private boolean isPulse(Mode mode) {
        return inversion.isDiscrete() && mode.pole().isZero();
    }

    private Expression fractions(Inversion.Piece piece, List<Mode> modes, boolean withPulses) {
        Expression variable = Expressions.symbol(inversion.variable());
        ClosedForms forms = new ClosedForms(spelling);
        if (inversion.isDiscrete()) {
            List<Expression> terms = new ArrayList<>();
            for (int i = 0; withPulses && i < piece.pulses().size(); i++) {
                terms.add(Expressions.divide(spelling.of(piece.pulses().get(i), true), Expressions.power(variable, i)));
            }
            terms.add(forms.fractions(
                    modes.stream().filter(mode -> !isPulse(mode)).toList(), "z", variable));
            int delay = piece.start().toRational().numerator().intValue();
            return delay == 0
                    ? Expressions.sum(terms)
                    : Expressions.multiply(
                            new Expression.Power(variable, Expressions.number(-delay), Span.NONE),
                            Expressions.sum(terms));
        }
        Expression polynomial = withPulses && !piece.pulses().isEmpty()
                ? spelling.polynomial(RationalFunction.polynomial("s", piece.pulses()), "s", true)
                : Expressions.ZERO;
        Expression delay = RationalFunction.exp(
                        piece.start().multiply(RationalFunction.symbol("s")).negate())
                .toExpression();
        return Expressions.multiply(delay, Expressions.add(polynomial, forms.fractions(modes, "s", Expressions.ONE)));
    }
}
