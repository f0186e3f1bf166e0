package org.loopwright.analysis.nonlinear.element;

import static org.loopwright.analysis.nonlinear.element.Mode.FAR;
import static org.loopwright.analysis.nonlinear.element.Mode.piece;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.result.Numbers;

/**
 * A characteristic of straight pieces, from left to right. Pieces that overlap make hysteresis.
 *
 * @param modes the pieces, with a sliding mode between two where the output jumps
 */
public record Piecewise(List<Mode> modes, double scale, Optional<DescribingFunction> describingFunction)
        implements Nonlinearity {
    /** A jump at zero leaves the output open there; it is 0 until the input moves. */
    private static final Mode REST = piece("at rest", 0, 0, 0, 0);

    private static final double AT_A_JUMP = 1e-6;

    static Piecewise saturation(double low, double high) {
        return of(
                Math.max(-low, high),
                Optional.of(DescribingFunction.saturation(high)).filter(each -> low == -high),
                piece("lower limit", -FAR, low, 0, low),
                piece("linear", low, high, 1, 0),
                piece("upper limit", high, FAR, 0, high));
    }

    static Piecewise deadZone(double low, double high) {
        return of(
                Math.max(-low, high),
                Optional.of(DescribingFunction.deadZone(high)).filter(each -> low == -high),
                piece("below", -FAR, low, 1, -low),
                piece("dead zone", low, high, 0, 0),
                piece("above", high, FAR, 1, -high));
    }

    /** It switches on at the dead zone plus the hysteresis, and off at the dead zone minus it. */
    static Piecewise relay(double level, double deadZone, double hysteresis) {
        double on = deadZone + hysteresis;
        double off = deadZone - hysteresis;
        Mode negative = piece("negative", -FAR, -off, 0, -level);
        Mode positive = piece("positive", off, FAR, 0, level);
        Optional<DescribingFunction> function = Optional.of(DescribingFunction.relay(level, on, off));
        return deadZone == 0
                ? of(on > 0 ? on : level, function, negative, positive)
                : of(on, function, negative, piece("off", -on, on, 0, 0), positive);
    }

    static Piecewise friction(double coulomb, double viscous) {
        return of(
                coulomb,
                Optional.of(DescribingFunction.friction(coulomb, viscous)),
                piece("backward", -FAR, 0, viscous, -coulomb),
                piece("forward", 0, FAR, viscous, coulomb));
    }

    private static Piecewise of(double scale, Optional<DescribingFunction> function, Mode... pieces) {
        List<Mode> modes = new ArrayList<>(List.of(pieces[0]));
        for (int i = 1; i < pieces.length; i++) {
            double edge = pieces[i].low();
            if (pieces[i - 1].high() == edge && pieces[i - 1].output(edge) != pieces[i].output(edge)) {
                modes.add(new Mode(
                        "held at " + Numbers.format(edge + 0.0),
                        0,
                        edge,
                        Mode.Watch.OUTPUT,
                        pieces[i - 1].output(edge),
                        pieces[i].output(edge)));
            }
            modes.add(pieces[i]);
        }
        return new Piecewise(List.copyOf(modes), scale, function);
    }

    /** A relay with hysteresis starts negative, as Simulink's does. */
    @Override
    public Mode start(boolean canSlide) {
        if (modes.stream().anyMatch(mode -> mode.slides() && mode.offset() == 0)) {
            return canSlide ? modes.get(1) : REST;
        }
        return modes.stream()
                .filter(mode -> !mode.slides() && mode.low() <= 0 && mode.high() >= 0)
                .min(Comparator.comparing(mode -> Math.abs(mode.offset())))
                .orElseThrow();
    }

    @Override
    public Mode next(Mode mode, boolean upward, double input, boolean canSlide) {
        int step = upward ? 1 : -1;
        int index = mode.name().equals(REST.name())
                ? 1
                : modes.stream().map(Mode::name).toList().indexOf(mode.name()) + step;
        Mode next = modes.get(index);
        if (next.slides() && !(canSlide && Math.abs(input - next.offset()) < AT_A_JUMP * scale)) {
            return modes.get(index + step);
        }
        return mode.slides() && Math.abs(input - mode.offset()) < 2 * AT_A_JUMP * scale ? next.including(input) : next;
    }
}
