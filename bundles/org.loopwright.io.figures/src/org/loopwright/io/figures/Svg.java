package org.loopwright.io.figures;

import static org.loopwright.io.figures.Wording.number;

import com.google.common.xml.XmlEscapers;
import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Surface;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.notation.typeset.Letters;
import org.loopwright.notation.typeset.Typesetter;

/**
 * Spells figures as SVG. Lettering is outlined, so that it needs no font and looks the same everywhere; its words are kept
 * as titles and labels, for searching and for screen readers.
 */
public final class Svg implements Surface {

    /** A letter at a size in hundredths of a pixel. */
    private record Sized(Letters.Letter letter, long size) {}

    private final StringBuilder text = new StringBuilder();
    private final long[] position = new long[2];

    private final Map<Sized, String> defined = new HashMap<>();
    private final boolean shared;

    /** With {@code shared}, the elements are for one HTML page, and each letter is outlined only once. */
    public Svg(boolean shared) {
        this.shared = shared;
    }

    /** The {@code svg} element of a figure. */
    public String figure(Figure figure) {
        text.setLength(0);
        Box page = figure.page();
        text.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%3$s\" height=\"%4$s\""
                        + " viewBox=\"%1$s %2$s %3$s %4$s\" stroke-miterlimit=\"%5$s\">\n",
                number(page.x()),
                number(page.y()),
                number(page.width()),
                number(page.height()),
                number(Pen.MITRE_LIMIT)));
        text.append(title(figure.title())).append('\n');
        fill(Outline.rectangle(page), Ink.PAPER);
        for (Figure.Part part : figure.parts()) {
            text.append("<g>").append(title(part.description())).append('\n');
            part.drawing().paintOn(this);
            text.append("</g>\n");
        }
        return text.append("</svg>\n").toString();
    }

    /** An {@code svg} element that stands on the baseline of a line of HTML text. */
    public String inline(Lettering lettering) {
        text.setLength(0);
        text.append(String.format(
                Locale.ROOT,
                "<svg width=\"%1$s\" height=\"%2$s\" viewBox=\"0 %3$s %1$s %2$s\" style=\"vertical-align:%4$spx\">",
                number(lettering.width()),
                number(lettering.height()),
                number(-lettering.ascent()),
                number(-lettering.descent())));
        glyphs(lettering, "fill=\"currentColor\"");
        return text.toString().stripTrailing() + "</svg>";
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        String dashes = pen.dashes().stream().map(Wording::number).collect(Collectors.joining(" "));
        path(
                outline,
                "fill=\"none\" stroke=\"" + colour(pen.ink()) + "\" stroke-width=\"" + number(pen.width()) + "\""
                        + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\""));
    }

    @Override
    public void fill(Outline outline, Ink ink) {
        path(outline, "fill=\"" + colour(ink) + "\"");
    }

    @Override
    public void label(Lettering lettering, PagePoint origin, Ink ink) {
        glyphs(
                lettering,
                "aria-label=\"" + XmlEscapers.xmlAttributeEscaper().escape(lettering.source()) + "\" fill=\""
                        + colour(ink) + "\" transform=\"translate(" + number(origin.x()) + " " + number(origin.y())
                        + ")\"");
    }

    private void glyphs(Lettering lettering, String attributes) {
        if (!shared) {
            path(lettering.outline(), attributes);
            return;
        }
        Letters set = Typesetter.letters(lettering);
        text.append("<g ").append(attributes).append('>');
        for (Letters.Placed placed : set.letters()) {
            if (!placed.letter().outline().isEmpty()) {
                String id = define(new Sized(placed.letter(), Math.round(100 * placed.size())));
                text.append(
                        "<use href=\"#" + id + "\"" + coordinate("x", placed.x()) + coordinate("y", placed.y()) + "/>");
            }
        }
        path(set.rules(), "stroke=\"none\"");
        text.append("</g>\n");
    }

    private String define(Sized sized) {
        return defined.computeIfAbsent(sized, first -> {
            String id = "g" + Integer.toString(defined.size(), Character.MAX_RADIX);
            double scale = sized.size() / (100 * Letters.EM);
            text.append("<defs>");
            path(
                    sized.letter().outline().transformed(AffineTransform.getScaleInstance(scale, scale)),
                    "id=\"" + id + "\"");
            text.append("</defs>");
            return id;
        });
    }

    private static String coordinate(String name, double value) {
        String digits = number(value);
        return digits.equals("0") ? "" : " " + name + "=\"" + digits + "\"";
    }

    private void path(Outline outline, String attributes) {
        if (outline.isEmpty()) {
            return;
        }
        text.append("<path ").append(attributes).append(" d=\"");
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(float x, float y) {
                command('M', x, y);
            }

            @Override
            public void lineTo(float x, float y) {
                command('l', x, y);
            }

            @Override
            public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
                command('c', x1, y1, x2, y2, x, y);
            }

            @Override
            public void close() {
                command('Z');
            }
        });
        text.append("\"/>\n");
    }

    /** Relative coordinates are half as long. They are taken between rounded points, so that no error builds up. */
    private void command(char letter, float... coordinates) {
        text.append(letter);
        for (int i = 0; i < coordinates.length; i++) {
            long hundredths = Math.round(coordinates[i] * 100.0);
            String digits = number((hundredths - (letter == 'M' ? 0 : position[i % 2])) / 100.0);
            text.append(i > 0 && !digits.startsWith("-") ? " " : "").append(digits);
            if (i >= coordinates.length - 2) {
                position[i % 2] = hundredths;
            }
        }
    }

    private static String title(String words) {
        return words.isBlank()
                ? ""
                : "<title>" + XmlEscapers.xmlContentEscaper().escape(words) + "</title>";
    }

    private static String colour(Ink ink) {
        return String.format(Locale.ROOT, "#%06x", Theme.LIGHT.rgb(ink));
    }
}
