package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** Writes an inverse transform for people, with its steps u and its impulses δ. */
public record SignalText(Inversion inversion, Spelling spelling) {
    /** Returns the whole signal. */
    public Text whole() {
        return Sums.of(inversion.pieces().stream()
                .flatMap(piece -> Stream.of(pulses(piece), switchedOn(piece, piece.modes())))
                .toList());
    }

    /** Returns some modes of a piece, times a step if it starts late. */
    public Text switchedOn(Inversion.Piece piece, List<Mode> modes) {
        Expression sum = inversion.of(piece, modes, spelling, time());
        return piece.start().isZero() ? Text.of(sum) : Sums.times(sum, applied("u", "u", piece.start()));
    }

    /** Returns the impulses of a piece. */
    public Text pulses(Inversion.Piece piece) {
        List<Text> terms = new ArrayList<>();
        for (int i = 0; i < piece.pulses().size(); i++) {
            String primes = inversion.isDiscrete() ? "" : "'".repeat(i);
            RationalFunction start = inversion.isDiscrete() ? piece.start().add(RationalFunction.of(i)) : piece.start();
            terms.add(Sums.times(
                    spelling.of(piece.pulses().get(i), true), applied("δ" + primes, "\\delta" + primes, start)));
        }
        return Sums.of(terms);
    }

    private Text applied(String plain, String latex, RationalFunction start) {
        Expression argument = Expressions.subtract(time(), start.toExpression());
        String open = inversion.isDiscrete() ? "[" : "(";
        String close = inversion.isDiscrete() ? "]" : ")";
        return Text.math(plain + open + argument.toText() + close, latex + open + argument.toLatex() + close);
    }

    private Expression time() {
        return Expressions.symbol(inversion.isDiscrete() ? "k" : "t");
    }
}
