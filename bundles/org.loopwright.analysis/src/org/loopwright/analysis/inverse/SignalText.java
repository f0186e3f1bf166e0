package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** Writes an inverse transform for people, with its steps u and its impulses δ. */
public record SignalText(Inversion inversion, Spelling spelling) {
    /** Returns the whole signal. */
    public Text whole() {
        return SignalSums.of(inversion.pieces().stream()
                .flatMap(piece -> Stream.of(pulses(piece), switchedOn(piece, piece.modes())))
                .toList());
    }

    /** Returns some modes of a piece, times a step if it starts late. */
    public Text switchedOn(Inversion.Piece piece, List<PoleTerms> modes) {
        Expression sum = inversion.of(piece, modes, spelling, inversion.time());
        return piece.start().isZero()
                ? Text.of(sum)
                : SignalSums.times(sum, inversion.delayed(Text.math("u", "u"), piece.start()));
    }

    /** Returns the impulses of a piece. */
    public Text pulses(Inversion.Piece piece) {
        List<Text> terms = new ArrayList<>();
        for (int i = 0; i < piece.pulses().size(); i++) {
            terms.add(SignalSums.times(spelling.of(piece.pulses().get(i), true), inversion.pulse(piece, i)));
        }
        return SignalSums.of(terms);
    }
}
