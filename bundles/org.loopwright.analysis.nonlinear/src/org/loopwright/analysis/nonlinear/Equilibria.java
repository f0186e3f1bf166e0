package org.loopwright.analysis.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.nonlinear.element.Backlash;
import org.loopwright.analysis.nonlinear.element.ElementMode;
import org.loopwright.analysis.nonlinear.element.Piecewise;
import org.loopwright.analysis.nonlinear.motion.LureSystem;

/**
 * The equilibria of a second-order plant with one element. Those of its linear part form a line through the origin, along
 * which the element's input and output are proportional; this line is intersected with each piece of the characteristic.
 */
final class Equilibria {
    /** A point, or the stretch between two states, which may be infinite. */
    record Equilibrium(double[] from, double[] to, String kind) {
        boolean isPoint() {
            return Arrays.equals(from, to);
        }
    }

    private static final String STRETCH = "every point is at rest";

    private final LureSystem plant;
    private final double[] state;
    private final double input;
    private final double output;

    Equilibria(LureSystem plant) {
        this.plant = plant;
        double[][] a = plant.a();
        double[][] b = plant.b();
        // The cross product of the rows of [A B].
        state = new double[] {
            difference(a[0][1] * b[1][0], a[1][1] * b[0][0]), difference(a[1][0] * b[0][0], a[0][0] * b[1][0])
        };
        output = difference(a[0][0] * a[1][1], a[0][1] * a[1][0]);
        input = difference(plant.c()[0][0] * state[0] + plant.d()[0][0] * output, -plant.c()[0][1] * state[1]);
    }

    List<Equilibrium> all() {
        if (plant.elements().get(0) instanceof Backlash backlash) {
            double reach = backlash.halfGap() / Math.abs(output - input);
            return List.of(new Equilibrium(at(-reach), at(reach), STRETCH));
        }
        return ((Piecewise) plant.elements().get(0))
                .modes().stream().flatMap(mode -> on(mode).stream()).toList();
    }

    private Optional<Equilibrium> on(ElementMode mode) {
        double coefficient = mode.slides() ? input : difference(output, mode.slope() * input);
        double watched = mode.slides() ? output : input;
        if (coefficient == 0) {
            return mode.offset() == 0 && watched != 0
                    ? Optional.of(new Equilibrium(at(mode.low() / watched), at(mode.high() / watched), STRETCH))
                    : Optional.empty();
        }
        double factor = mode.offset() / coefficient;
        // A point on the edge of a piece belongs to the stretch or the jump beside it.
        boolean inside = factor * watched > mode.low() + Tolerances.ROUNDING * Math.abs(factor * watched)
                && factor * watched < mode.high() - Tolerances.ROUNDING * Math.abs(factor * watched);
        return inside ? Optional.of(new Equilibrium(at(factor), at(factor), kind(mode))) : Optional.empty();
    }

    /** By the trace and the determinant of A + kBC. At a jump k is infinite, and the terms in k decide. */
    private String kind(ElementMode mode) {
        double[][] a = plant.a();
        double traceGain = plant.rateGain(0, 0);
        double determinantGain = plant.d()[0][0] * output - input;
        double openTrace = difference(a[0][0], -a[1][1]);
        if (mode.slides()) {
            double trace = traceGain != 0 ? traceGain : openTrace;
            return (determinantGain < 0 ? "saddle" : trace < 0 ? "stable" : trace > 0 ? "unstable" : "centre")
                    + ", on a switching line";
        }
        double gain = mode.slope() / (1 - mode.slope() * plant.d()[0][0]);
        double trace = difference(openTrace, -gain * traceGain);
        double determinant = difference(output, -gain * determinantGain);
        if (determinant < 0 || trace == 0) {
            return determinant < 0 ? "saddle" : "centre";
        }
        return (trace < 0 ? "stable " : "unstable ")
                + (difference(trace * trace, 4 * determinant) < 0 ? "focus" : "node");
    }

    private double[] at(double factor) {
        return Arrays.stream(state)
                .map(entry -> entry == 0 ? 0 : entry * factor + 0.0)
                .toArray();
    }

    private static double difference(double one, double other) {
        return Math.abs(one - other) <= Tolerances.ROUNDING * Math.abs(one) ? 0 : one - other;
    }
}
