package org.loopwright.io.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.io.figures.Figure;
import org.loopwright.io.figures.Pdf;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;

/**
 * A rectangle of set material that no page break splits, with its origin at the top left.
 *
 * @param baseline of its first line, from the top
 */
record Slab(double width, double height, double baseline, List<Pdf.Placed> content) {
    static Slab space(double width, double height) {
        return new Slab(width, height, 0, List.of());
    }

    static Slab of(Lettering lettering, Ink ink) {
        return new Slab(
                lettering.width(), lettering.height(), lettering.ascent(), alone(Mark.Label.at(lettering, 0, 0, ink)));
    }

    static Slab of(Figure figure) {
        Box page = figure.page();
        return new Slab(
                page.width(), page.height(), 0, List.of(new Pdf.Placed(figure.drawing(), -page.x(), -page.y(), 1)));
    }

    static Slab filled(double width, double height, Ink ink) {
        return new Slab(width, height, 0, alone(new Mark.Fill(Outline.rectangle(new Box(0, 0, width, height)), ink)));
    }

    /** One below the other, flush left. */
    static Slab column(List<Slab> slabs) {
        List<Pdf.Placed> content = new ArrayList<>();
        double width = 0;
        double top = 0;
        for (Slab slab : slabs) {
            content.addAll(slab.at(0, top));
            width = Math.max(width, slab.width);
            top += slab.height;
        }
        return new Slab(width, top, slabs.isEmpty() ? 0 : slabs.get(0).baseline, content);
    }

    /** Side by side, on one baseline. */
    static Slab row(List<Slab> slabs) {
        double baseline = slabs.stream().mapToDouble(Slab::baseline).max().orElse(0);
        List<Pdf.Placed> content = new ArrayList<>();
        double left = 0;
        double height = 0;
        for (Slab slab : slabs) {
            content.addAll(slab.at(left, baseline - slab.baseline));
            left += slab.width;
            height = Math.max(height, baseline - slab.baseline + slab.height);
        }
        return new Slab(left, height, baseline, content);
    }

    List<Pdf.Placed> at(double x, double y) {
        return content.stream()
                .map(placed -> new Pdf.Placed(placed.drawing(), x + placed.x(), y + placed.y(), placed.scale()))
                .toList();
    }

    Slab padded(double left, double top, double right, double bottom) {
        return new Slab(left + width + right, top + height + bottom, top + baseline, at(left, top));
    }

    Slab widened(double newWidth) {
        return new Slab(newWidth, height, baseline, content);
    }

    Slab withBaseline(double newBaseline) {
        return new Slab(width, height, newBaseline, content);
    }

    Slab centred(double room) {
        return padded((room - width) / 2, 0, (room - width) / 2, 0);
    }

    /** This slab in front of another, with the top left corners together. */
    Slab over(Slab ground) {
        return new Slab(
                width,
                height,
                baseline,
                Stream.concat(ground.content.stream(), content.stream()).toList());
    }

    Slab scaled(double factor) {
        return new Slab(
                factor * width,
                factor * height,
                factor * baseline,
                content.stream()
                        .map(placed -> new Pdf.Placed(
                                placed.drawing(), factor * placed.x(), factor * placed.y(), factor * placed.scale()))
                        .toList());
    }

    /** Shrunk as far as it must be. */
    Slab within(double mostWidth, double mostHeight) {
        return width <= mostWidth && height <= mostHeight
                ? this
                : scaled(Math.min(mostWidth / width, mostHeight / height));
    }

    private static List<Pdf.Placed> alone(Mark mark) {
        return List.of(new Pdf.Placed(Drawing.of(mark), 0, 0, 1));
    }
}
