package org.loopwright.notation.plot;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Headless;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.typeset.Typesetter;

/**
 * A plot drawn at one size, with its top left corner at the origin. It has no title; the view or the page gives that.
 *
 * @param frames one for each panel, in the plot's own units even where Hz are shown
 */
public record PlotPicture(Drawing drawing, List<PanelFrame> frames) {

    private static final double LEFT = 58;
    private static final double RIGHT = 18;
    private static final double TOP = 6;
    private static final double BOTTOM = 38;
    private static final double BETWEEN = 12;
    private static final double LEAST_SIDE = 20;
    private static final double CAPTION_SIZE = 11.5;
    private static final double CAPTION_CENTRE = 10;

    public static PlotPicture of(Plot plot, double width, double height, PlotView view) {
        Headless.ensure();
        Plot shown = view.applyTo(plot);
        Legend legend = Legend.of(shown, new Box(LEFT, TOP / 2, width - LEFT - TOP, 0));
        Box area = new Box(LEFT, TOP + legend.height(), width - LEFT - RIGHT, height - TOP - legend.height() - BOTTOM);
        List<PanelFrame> frames = frames(shown, area);
        double indent = indent(frames);
        if (indent > 0) {
            frames = frames(shown, new Box(area.x() + indent, area.y(), area.width() - indent, area.height()));
        }
        List<Mark> marks = new ArrayList<>(legend.marks());
        for (int i = 0; i < frames.size(); i++) {
            marks.addAll(panel(shown, shown.panels().get(i), frames.get(i), i == frames.size() - 1));
        }
        double factor = 1 / view.factor(plot);
        return new PlotPicture(
                new Drawing(marks),
                frames.stream()
                        .map(frame -> new PanelFrame(
                                frame.area(), frame.x().with(frame.x().range().times(factor)), frame.y()))
                        .toList());
    }

    /** The number of the panel at a pixel. */
    public Optional<Integer> panelAt(PagePoint pixel) {
        return frames.stream()
                .filter(frame -> frame.area().contains(pixel))
                .findFirst()
                .map(frames::indexOf);
    }

    private static List<PanelFrame> frames(Plot plot, Box area) {
        int count = plot.panels().size();
        double height = Math.max(LEAST_SIDE, Math.floor((area.height() - BETWEEN * (count - 1)) / count));
        double width = Math.max(LEAST_SIDE, Math.floor(area.width()));
        Scale x = new Scale(AxisFitting.x(plot), plot.x().logarithmic(), area.x(), area.x() + width);
        List<PanelFrame> frames = new ArrayList<>();
        for (Panel panel : plot.panels()) {
            Box box = new Box(area.x(), area.y() + frames.size() * (height + BETWEEN), width, height);
            Scale y =
                    new Scale(AxisFitting.y(panel, x.range(), height), panel.y().logarithmic(), box.bottom(), box.y());
            frames.add(panel.equalAxes() ? equalised(box, x, y) : new PanelFrame(box, x, y));
        }
        return frames;
    }

    private static PanelFrame equalised(Box box, Scale x, Scale y) {
        double ratio = x.unitsPerPixel() / y.unitsPerPixel();
        return ratio < 1
                ? new PanelFrame(box, x.with(x.zoomed(box.centre().x(), ratio)), y)
                : new PanelFrame(box, x, y.with(y.zoomed(box.centre().y(), 1 / ratio)));
    }

    /** The room that unusually long numbers need. Usual ones get a fixed margin, so that a live plot does not jitter. */
    private static double indent(List<PanelFrame> frames) {
        double widest = 0;
        for (PanelFrame frame : frames) {
            Range range = frame.y().range();
            double step = Ticks.step(range, frame.y().unitsPerPixel(), false, false);
            double lowest = Math.ceil(range.min() / step);
            double highest = Math.floor(range.max() / step);
            for (double tick :
                    frame.y().logarithmic() ? new double[0] : new double[] {lowest, lowest + 1, highest - 1, highest}) {
                widest = Math.max(
                        widest,
                        Typesetter.text(Ticks.label(tick * step), Axes.NUMBER_SIZE)
                                .width());
            }
        }
        return Math.ceil(widest + 2 * CAPTION_CENTRE + 4 - LEFT);
    }

    private static List<Mark> panel(Plot plot, Panel panel, PanelFrame frame, boolean lowest) {
        Box area = frame.area();
        List<Mark> marks = new ArrayList<>(Axes.of(frame, plot.x(), panel.y(), lowest));
        // A long number at the end of an axis is better left out than cut off.
        marks.removeIf(mark ->
                mark.bounds().right() > area.right() + RIGHT || mark.bounds().x() < 0);
        marks.addAll(LayerDrawer.draw(panel.layers(), frame));
        marks.add(new Mark.Stroke(Outline.rectangle(area), Pen.solid(Ink.MUTED, 1)));
        Lettering upright = caption(panel.y().caption(), area.height() + BETWEEN);
        AffineTransform turned = AffineTransform.getTranslateInstance(
                CAPTION_CENTRE + (upright.ascent() - upright.descent()) / 2,
                area.centre().y() + upright.width() / 2);
        turned.quadrantRotate(-1);
        marks.add(new Mark.Fill(upright.outline().transformed(turned), Ink.TEXT));
        if (lowest) {
            PagePoint centre = new PagePoint(area.centre().x(), area.bottom() + BOTTOM - CAPTION_CENTRE);
            marks.add(Mark.Label.centred(caption(plot.x().caption(), area.width()), centre, Ink.TEXT));
        }
        return marks;
    }

    /** Shrinks a caption that is longer than its axis. */
    private static Lettering caption(String text, double room) {
        Lettering usual = Typesetter.text(text, CAPTION_SIZE);
        return usual.width() <= room
                ? usual
                : Typesetter.text(text, Math.max(6, Math.floor(CAPTION_SIZE * room / usual.width())));
    }
}
