package org.loopwright.notation.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.typeset.ShapeGraphics;
import org.loopwright.notation.typeset.Typesetter;

/** Has JFreeChart paint the grid, ticks and numbers of a panel, and records them as marks. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class Axes extends ShapeGraphics {

    static final int NUMBER_SIZE = 11;

    // These colours only tell the recorder what is being painted; the theme has the real ones.
    private static final Color MAJOR = new Color(1);
    private static final Color MINOR = new Color(2);

    private final List<Mark> marks = new ArrayList<>();

    private Axes() {
        // JFreeChart restores this hint to the value that it found, which must not be null.
        setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    }

    /** The marks under a panel's data. Of stacked panels, only the lowest is {@code numbered} along x. */
    static List<Mark> of(PanelFrame frame, Axis x, Axis y, boolean numbered) {
        Axes recorder = new Axes();
        ValueAxis horizontal = styled(Ticks.axis(x, frame.x(), true));
        horizontal.setTickLabelsVisible(numbered);
        XYPlot plot =
                new XYPlot(null, horizontal, styled(Ticks.axis(y, frame.y(), false)), new XYLineAndShapeRenderer());
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(MAJOR);
        plot.setRangeGridlinePaint(MAJOR);
        plot.setDomainMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinesVisible(true);
        plot.setDomainMinorGridlinePaint(MINOR);
        plot.setRangeMinorGridlinePaint(MINOR);
        plot.draw(recorder, frame.area().shape(), null, null, null);
        return recorder.marks;
    }

    private static ValueAxis styled(ValueAxis axis) {
        axis.setTickLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, NUMBER_SIZE));
        axis.setTickLabelInsets(new RectangleInsets(4, 5, 4, 5));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    @Override
    public void draw(Shape shape) {
        marks.add(new Mark.Stroke(placed(shape), Pen.solid(Ink.GRID, MINOR.equals(getPaint()) ? 0.5 : 1)));
    }

    @Override
    public void fill(Shape shape) {
        marks.add(new Mark.Fill(placed(shape), Ink.GRID));
    }

    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform transform = getTransform();
        Point2D origin = transform.transform(new Point2D.Float(x, y), null);
        marks.add(new Mark.Label(
                Typesetter.text(text, NUMBER_SIZE), new PagePoint(origin.getX(), origin.getY()), Ink.MUTED));
    }

    private Outline placed(Shape shape) {
        return Outline.of(getTransform().createTransformedShape(shape));
    }
}
