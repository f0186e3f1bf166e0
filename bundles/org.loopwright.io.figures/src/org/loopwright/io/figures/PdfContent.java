package org.loopwright.io.figures;

import static org.loopwright.io.figures.Wording.number;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Surface;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.notation.typeset.Letters;
import org.loopwright.notation.typeset.Typesetter;

/** The operators that paint one page of a PDF. */
final class PdfContent implements Surface {
    private final StringBuilder operators = new StringBuilder();
    private final PdfFonts fonts;
    private final Pdf.Type type;

    PdfContent(PdfFonts fonts, Pdf.Type type) {
        this.fonts = fonts;
        this.type = type;
    }

    void paint(List<Pdf.Placed> content, double scale, double height) {
        operators.append(number(Pen.MITRE_LIMIT)).append(" M\n");
        for (Pdf.Placed placed : content) {
            operators.append(String.format(
                    Locale.ROOT,
                    "q %1$.6f 0 0 -%1$.6f %2$.3f %3$.3f cm\n",
                    scale * placed.scale(),
                    scale * placed.x(),
                    scale * (height - placed.y())));
            placed.drawing().paintOn(this);
            operators.append("Q\n");
        }
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        if (!outline.isEmpty()) {
            String dashes = pen.dashes().stream().map(Wording::number).collect(Collectors.joining(" "));
            operators.append(colour(pen.ink()) + " RG " + number(pen.width()) + " w [" + dashes + "] 0 d\n"
                    + path(outline) + "S\n");
        }
    }

    @Override
    public void fill(Outline outline, Ink ink) {
        if (!outline.isEmpty()) {
            operators.append(colour(ink) + " rg\n" + path(outline) + "f\n");
        }
    }

    @Override
    public void label(Lettering lettering, PagePoint origin, Ink ink) {
        if (type == Pdf.Type.OUTLINED) {
            Surface.super.label(lettering, origin, ink);
            return;
        }
        Letters set = Typesetter.letters(lettering);
        fill(set.rules().moved(origin.x(), origin.y()), ink);
        operators.append(colour(ink)).append(" rg BT\n");
        List<Letters.Placed> letters = set.letters();
        for (int next = 0; next < letters.size(); ) {
            next = show(letters, next, origin);
        }
        operators.append("ET\n");
    }

    /** Shows the letters from one on that share its font, size and baseline, and returns the index after them. */
    private int show(List<Letters.Placed> letters, int start, PagePoint origin) {
        Letters.Placed first = letters.get(start);
        int font = fonts.code(first.letter()).font();
        operators.append("/" + PdfFonts.name(font) + " " + number(first.size()) + " Tf 1 0 0 -1 "
                + number(origin.x() + first.x()) + " " + number(origin.y() + first.y()) + " Tm [<");
        double unit = Math.round(100 * first.size()) / (100 * Letters.EM);
        double pen = first.x();
        int next = start;
        for (; next < letters.size(); next++) {
            Letters.Placed placed = letters.get(next);
            PdfFonts.Code code = fonts.code(placed.letter());
            if (code.font() != font || placed.size() != first.size() || placed.y() != first.y()) {
                break;
            }
            long back = Math.round((pen - placed.x()) / unit);
            operators.append(back == 0 ? "" : ">" + back + "<").append(code.hex());
            pen += (PdfFonts.width(placed.letter()) - back) * unit;
        }
        operators.append(">] TJ\n");
        return next;
    }

    @Override
    public String toString() {
        return operators.toString();
    }

    static String path(Outline outline) {
        StringBuilder path = new StringBuilder();
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(float x, float y) {
                add('m', x, y);
            }

            @Override
            public void lineTo(float x, float y) {
                add('l', x, y);
            }

            @Override
            public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
                add('c', x1, y1, x2, y2, x, y);
            }

            @Override
            public void close() {
                add('h');
            }

            private void add(char operator, float... operands) {
                for (float operand : operands) {
                    path.append(number(operand)).append(' ');
                }
                path.append(operator).append('\n');
            }
        });
        return path.toString();
    }

    private static String colour(Ink ink) {
        int rgb = Theme.LIGHT.rgb(ink);
        return channel(rgb >> 16) + " " + channel(rgb >> 8) + " " + channel(rgb);
    }

    private static String channel(int bits) {
        return Double.toString(Math.round((bits & 0xFF) / 0.255) / 1000.0);
    }
}
