package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Point;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.typeset.Typesetter;

/** The characteristic curves that stand in nonlinear blocks, with the element's parameters under them. */
public final class Icons {

    private static final double STEP_X = 5;
    private static final double STEP_Y = 11;
    private static final double PARAMETER_SIZE = 13;

    private Icons() {}

    /** The icon for a call such as {@code relay(1)}, with its curve centred on the origin; empty for other gains. */
    public static Optional<Drawing> of(Expression gain) {
        if (!(gain instanceof Expression.Call call)) {
            return Optional.empty();
        }
        double[] steps = characteristic(call);
        if (steps.length == 0) {
            return Optional.empty();
        }
        List<Point> curve = new ArrayList<>();
        for (int i = 0; i < steps.length; i += 2) {
            curve.add(new Point(STEP_X * steps[i], -STEP_Y * steps[i + 1]));
        }
        List<Mark> marks = new ArrayList<>();
        for (Point arm :
                List.of(Side.RIGHT.outward().times(20), Side.TOP.outward().times(15))) {
            marks.add(Strokes.line(arm.times(-1), arm, Pen.solid(Ink.GUIDE, 0.7)));
        }
        marks.add(new Mark.Stroke(Outline.polyline(curve), Pen.solid(Ink.TEXT, 1.5)));
        Lettering parameters = Typesetter.math(
                String.join(
                        ",\\ ",
                        call.arguments().stream().map(Expression::toLatex).toList()),
                PARAMETER_SIZE);
        marks.add(Mark.Label.at(parameters, -parameters.width() / 2, 19, Ink.TEXT));
        return Optional.of(new Drawing(marks));
    }

    /** The corners as x, y, x, y and so on. */
    private static double[] characteristic(Expression.Call call) {
        return switch (call.function()) {
            case "saturation" -> new double[] {-4, -1, -1.5, -1, 1.5, 1, 4, 1};
            case "deadzone" -> new double[] {-4, -1, -1.5, 0, 1.5, 0, 4, 1};
            case "backlash" -> new double[] {-3.5, -1, -0.5, -1, 3.5, 1, 0.5, 1, -3.5, -1};
            case "friction" -> new double[] {-4, -1, 0, -0.6, 0, 0.6, 4, 1};
            case "relay" -> relay(isGiven(call, 1), isGiven(call, 2));
            default -> new double[0];
        };
    }

    private static double[] relay(boolean deadZone, boolean hysteresis) {
        if (deadZone && hysteresis) {
            return new double[] {
                -4, -1, -1, -1, -1, 0, -2.5, 0, -2.5, -1, -2.5, 0, 2.5, 0, 2.5, 1, 1, 1, 1, 0, 1, 1, 4, 1
            };
        }
        if (deadZone) {
            return new double[] {-4, -1, -1.5, -1, -1.5, 0, 1.5, 0, 1.5, 1, 4, 1};
        }
        return hysteresis
                ? new double[] {-4, -1, 1.2, -1, 1.2, 1, -1.2, 1, -1.2, -1, -1.2, 1, 4, 1}
                : new double[] {-4, -1, 0, -1, 0, 1, 4, 1};
    }

    private static boolean isGiven(Expression.Call call, int argument) {
        return argument < call.arguments().size()
                && !Expressions.isZero(call.arguments().get(argument));
    }
}
