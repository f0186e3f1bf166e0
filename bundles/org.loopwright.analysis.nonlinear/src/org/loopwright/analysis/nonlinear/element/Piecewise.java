package org.loopwright.analysis.nonlinear.element;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.Characteristic.Corner;
import org.loopwright.algebra.nonlinear.Characteristic.Piece;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.result.Numbers;

/**
 * The modes of a characteristic of straight pieces.
 *
 * @param modes the pieces from left to right, with a sliding mode between two where the output jumps up
 */
public record Piecewise(List<ElementMode> modes, double scale) implements Nonlinearity {
    /** A jump at zero leaves the output open there; it is 0 until the input moves. */
    private static final ElementMode REST = ElementMode.piece("at rest", 0, 0, 0, 0);

    /** An input this near to a jump, as a share of the scale, has arrived there and not leapt across. */
    private static final double AT_A_JUMP = 1e-6;

    static Piecewise of(Characteristic.Pieces characteristic, DoubleSupplier inputSize) {
        List<Piece> pieces = characteristic.pieces();
        List<Corner> corners = characteristic.corners();
        List<ElementMode> modes = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            modes.add(ElementMode.piece(piece.name(), piece.low(), piece.high(), piece.slope(), piece.offset()));
            if (i < corners.size()
                    && corners.get(i).jump() > 0
                    && corners.get(i).down() == piece.high()) {
                double edge = piece.high();
                modes.add(new ElementMode(
                        "held at " + Numbers.format(edge + 0.0),
                        0,
                        edge,
                        ElementMode.Watch.OUTPUT,
                        piece.output(edge),
                        pieces.get(i + 1).output(edge)));
            }
        }
        boolean atZero = corners.stream().allMatch(corner -> corner.up() == 0 && corner.down() == 0);
        return new Piecewise(List.copyOf(modes), atZero ? inputSize.getAsDouble() : characteristic.scale());
    }

    /** A relay with hysteresis starts negative, as Simulink's does. */
    @Override
    public ElementMode start(boolean canSlide) {
        return jumpAtZero()
                .map(held -> canSlide ? held : REST)
                .orElseGet(() -> modes.stream()
                        .filter(mode -> !mode.slides() && mode.low() <= 0 && mode.high() >= 0)
                        .min(Comparator.comparing(mode -> Math.abs(mode.offset())))
                        .orElseThrow());
    }

    @Override
    public ElementMode next(ElementMode mode, boolean upward, double input, boolean canSlide) {
        int step = upward ? 1 : -1;
        int index = mode.equals(REST)
                ? modes.indexOf(jumpAtZero().orElseThrow())
                : modes.stream().map(ElementMode::name).toList().indexOf(mode.name()) + step;
        ElementMode next = modes.get(index);
        if (next.slides() && !(canSlide && Math.abs(input - next.offset()) < AT_A_JUMP * scale)) {
            return modes.get(index + step);
        }
        return mode.slides() && Math.abs(input - mode.offset()) < 2 * AT_A_JUMP * scale ? next.including(input) : next;
    }

    @Override
    public ElementMode afterJump(ElementMode mode, double from, double to) {
        if (Math.abs(to) <= Tolerances.ROUNDING * scale && jumpAtZero().isPresent()) {
            return REST;
        }
        return mode.slides() ? next(mode, to > mode.offset(), to, false) : mode;
    }

    private Optional<ElementMode> jumpAtZero() {
        return modes.stream()
                .filter(mode -> mode.slides() && mode.offset() == 0)
                .findFirst();
    }
}
