package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.Characteristic.Piece;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.algebra.system.Hold;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.typeset.Typesetter;

/** The characteristic curves that stand in nonlinear blocks, with the element's parameters under them. */
public final class Icons {

    private static final double HALF_WIDTH = 20;
    private static final double HALF_HEIGHT = 11;

    /** How far the curve reaches, as a multiple of its farthest corner. */
    private static final double REACH = 2.2;

    private static final double PARAMETER_SIZE = 13;

    private Icons() {}

    /** The icon for a call such as {@code relay(1)} or {@code zoh()}, with its curve centred on the origin; empty for other gains. */
    public static Optional<Drawing> of(Expression gain) {
        if (gain instanceof Expression.Call hold && Functions.isSampler(hold.function())) {
            return Hold.named(hold.function())
                    .filter(each -> each != Hold.IMPULSE)
                    .map(SamplerSymbols::icon);
        }
        if (!(gain instanceof Expression.Call call) || !Functions.isNonlinear(call.function())) {
            return Optional.empty();
        }
        List<PagePoint> curve = fitted(trace(NonlinearType.of(call).sketch(call)));
        List<Mark> marks = new ArrayList<>();
        for (PagePoint arm :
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

    /** Inputs and outputs from left to right, once round each loop of hysteresis. */
    private static List<PagePoint> trace(Characteristic characteristic) {
        double reach = REACH * characteristic.scale();
        if (!(characteristic instanceof Characteristic.Pieces straight)) {
            double inner = reach - 2 * characteristic.scale();
            return List.of(
                    new PagePoint(-reach, -1),
                    new PagePoint(-inner, -1),
                    new PagePoint(reach, 1),
                    new PagePoint(inner, 1),
                    new PagePoint(-reach, -1));
        }
        List<Piece> pieces = straight.pieces();
        List<PagePoint> points = new ArrayList<>(List.of(on(pieces.get(0), -reach)));
        for (int i = 1; i < pieces.size(); i++) {
            Piece left = pieces.get(i - 1);
            Piece right = pieces.get(i);
            points.addAll(List.of(on(left, left.high()), on(right, left.high())));
            if (right.low() < left.high()) {
                points.addAll(List.of(on(right, right.low()), on(left, right.low()), on(right, right.low())));
            }
        }
        points.add(on(pieces.get(pieces.size() - 1), reach));
        return points;
    }

    private static PagePoint on(Piece piece, double input) {
        return new PagePoint(input, piece.output(input));
    }

    private static List<PagePoint> fitted(List<PagePoint> points) {
        double width =
                points.stream().mapToDouble(point -> Math.abs(point.x())).max().orElseThrow();
        double height =
                points.stream().mapToDouble(point -> Math.abs(point.y())).max().orElseThrow();
        return points.stream()
                .map(point -> new PagePoint(HALF_WIDTH * point.x() / width, -HALF_HEIGHT * point.y() / height))
                .toList();
    }
}
