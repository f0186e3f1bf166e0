package org.loopwright.io.figures;

import static org.loopwright.io.figures.Wording.number;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Surface;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.notation.typeset.Typesetter;

/** A {@code tikzpicture} being written. One unit is a square of the editor's grid, and a diagram's formulas are 10 pt. */
public final class TikzCanvas implements Surface {

    private static final double UNIT = 10;
    private static final double POINTS_PER_PIXEL = 10 / Typesetter.MATH_SIZE;

    /** TeX has no dimension above 16384 pt, and PDF no page above 14400. */
    private static final double LONGEST_SIDE = 14_000;

    private static final int SEGMENTS_PER_LINE = 6;

    private final StringBuilder body = new StringBuilder();
    private final Box page;
    private final double scale;

    TikzCanvas(Box page) {
        this.page = page;
        scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(page.width(), page.height()));
    }

    /** Any figure as a picture, mark by mark. It needs {@link TikzDiagram#preamble()}. */
    public static String picture(Figure figure) {
        TikzCanvas canvas = new TikzCanvas(figure.page());
        figure.drawing().paintOn(canvas);
        return canvas.text();
    }

    /** Text that pdflatex has no font for, as a picture that stands in a line of text and scales with it. */
    static String outlined(String text) {
        Lettering lettering = Typesetter.text(text, UNIT * UNIT);
        TikzCanvas canvas = new TikzCanvas(new Box(0, 0, lettering.width(), 0));
        return "\\tikz[baseline=0pt, x=0.09em, y=0.09em, sharp corners]{\\path (0,0) -- "
                + canvas.point(new PagePoint(lettering.width(), 0)) + "; \\fill" + canvas.path(lettering.outline())
                + ";}";
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        line("\\draw[" + colour(pen.ink()) + ", line width=" + length(pen.width())
                + (pen.dashes().isEmpty() ? "" : ", densely dashed") + "]" + path(outline) + ";");
    }

    @Override
    public void fill(Outline outline, Ink ink) {
        if (!outline.isEmpty()) {
            line("\\fill[" + colour(ink) + "]" + path(outline) + ";");
        }
    }

    @Override
    public void label(Lettering lettering, PagePoint origin, Ink ink) {
        Mark.Label label = new Mark.Label(lettering, origin, ink);
        line("\\node[" + style("text label", label) + "] at "
                + point(label.bounds().centre()) + " {" + content(label) + "};");
    }

    static String colours() {
        return Stream.of(Ink.values())
                .map(ink -> String.format(
                        Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(ink), Theme.LIGHT.rgb(ink)))
                .collect(Collectors.joining());
    }

    static String colour(Ink ink) {
        return "lw-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A node's style, with the options that its label needs. */
    String style(String base, Mark.Label label) {
        Lettering lettering = label.lettering();
        String style = base + (label.ink() == Ink.TEXT ? "" : ", text=" + colour(label.ink()));
        if (lettering.math() && lettering.size() == Typesetter.MATH_SIZE) {
            return style;
        }
        return style + ", font=" + font(lettering.size()) + (lettering.math() ? "" : "\\sffamily")
                + (lettering.source().contains("\n") && !lettering.math() ? ", align=left" : "");
    }

    static String content(Mark.Label label) {
        String source = label.lettering().source();
        if (label.lettering().math()) {
            return "$" + (source.contains("\\frac") ? "\\displaystyle " : "") + Tex.math(source) + "$";
        }
        return source.contains("\n")
                ? source.lines().map(row -> "\\strut " + Tex.text(row)).collect(Collectors.joining("\\\\\n    "))
                : Tex.text(source);
    }

    void line(String command) {
        body.append("  ").append(command).append('\n');
    }

    String point(PagePoint point) {
        return "(" + number((point.x() - UNIT * Math.floor(page.x() / UNIT)) / UNIT) + ","
                + number((UNIT * Math.floor(page.y() / UNIT) - point.y()) / UNIT) + ")";
    }

    String length(double pixels) {
        return number(points(pixels)) + "pt";
    }

    double points(double pixels) {
        return pixels * scale;
    }

    String text() {
        return "\\begin{tikzpicture}[x=" + length(UNIT) + ", y=" + length(UNIT) + ", font=" + font(Typesetter.MATH_SIZE)
                + "]\n  \\useasboundingbox " + point(new PagePoint(page.x(), page.y())) + " rectangle "
                + point(new PagePoint(page.right(), page.bottom())) + ";\n" + body + "\\end{tikzpicture}";
    }

    String path(Outline outline) {
        StringBuilder path = new StringBuilder();
        outline.trace(new Outline.Tracer() {
            private int segments;

            @Override
            public void moveTo(float x, float y) {
                add(point(new PagePoint(x, y)));
            }

            @Override
            public void lineTo(float x, float y) {
                add("-- " + point(new PagePoint(x, y)));
            }

            @Override
            public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
                add(".. controls " + point(new PagePoint(x1, y1)) + " and " + point(new PagePoint(x2, y2)) + " .. "
                        + point(new PagePoint(x, y)));
            }

            @Override
            public void close() {
                add("-- cycle");
            }

            private void add(String segment) {
                path.append(++segments % SEGMENTS_PER_LINE == 0 ? "\n    " : " ")
                        .append(segment);
            }
        });
        return path.toString();
    }

    private String font(double pixels) {
        double size = Math.max(0.1, points(pixels));
        return "\\fontsize{" + number(size) + "}{" + number(1.3 * size) + "}\\selectfont";
    }
}
