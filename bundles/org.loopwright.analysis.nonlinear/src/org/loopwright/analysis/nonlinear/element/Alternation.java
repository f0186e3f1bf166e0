package org.loopwright.analysis.nonlinear.element;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.Characteristic.Piece;

/**
 * An input that changes its sign at every sample. It has no higher harmonics, so the gain of a symmetric element f is
 * exactly f(A)/A. That is real even with hysteresis or play.
 *
 * @param slope that of the element at this amplitude, which small disturbances see
 */
public record Alternation(double amplitude, double slope) {
    /** Returns those for which f(A)/A is a positive gain, by rising amplitude. */
    public static List<Alternation> withGain(Characteristic characteristic, double gain) {
        List<Alternation> found = new ArrayList<>();
        double reached = 0;
        for (Piece piece : rising(characteristic)) {
            double amplitude = piece.offset() / (gain - piece.slope());
            if (amplitude > reached && amplitude <= piece.high() && Double.isFinite(amplitude)) {
                found.add(new Alternation(amplitude, piece.slope()));
            }
            reached = Math.max(reached, piece.high());
        }
        return found;
    }

    /** The pieces that an input meets on its way up; each holds from the end of the one before. */
    private static List<Piece> rising(Characteristic characteristic) {
        if (characteristic instanceof Characteristic.Play play) {
            return List.of(
                    new Piece("gap", 0, play.halfGap(), 0, 0),
                    new Piece("contact", play.halfGap(), Double.POSITIVE_INFINITY, 1, -play.halfGap()));
        }
        return ((Characteristic.Pieces) characteristic).pieces();
    }
}
