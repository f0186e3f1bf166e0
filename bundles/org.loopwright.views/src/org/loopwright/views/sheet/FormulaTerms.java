package org.loopwright.views.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.typeset.LatexTerms;
import org.loopwright.notation.typeset.Typesetter;

/** Typeset pieces of a formula, which flow into lines like words. */
record FormulaTerms(List<Lettering> pieces) {
    private static final int MOST_TERMS = 250;
    private static final int LONGEST_TERM = 20_000;
    private static final int LONGEST_BRACKET = 200;
    private static final int WIDEST_UNBROKEN_TERM = 240;
    static final int LEADING = 4;

    /** Typesets a formula term by term, and a wide term factor by factor. The middle of an endless one is left out, and the gap says so. */
    static FormulaTerms of(String latex, double size) {
        List<String> factors = LatexTerms.brackets(latex);
        if (factors.size() == 1 || factors.size() > MOST_TERMS) {
            return byTerms(latex, size);
        }
        // A product breaks between its brackets, and inside one only if that is too wide.
        List<Lettering> pieces = new ArrayList<>();
        for (String factor : factors) {
            Optional.of(factor)
                    .filter(text -> text.length() <= LONGEST_BRACKET)
                    .map(text -> typeset(text, pieces.isEmpty(), size))
                    .filter(whole -> whole.width() <= WIDEST_UNBROKEN_TERM)
                    .ifPresentOrElse(
                            pieces::add,
                            () -> pieces.addAll(byTerms(factor, size).pieces()));
        }
        return new FormulaTerms(pieces);
    }

    /** The width below which the pieces stick out. */
    double widest() {
        return pieces.stream().mapToDouble(Lettering::width).max().orElse(0);
    }

    private static FormulaTerms byTerms(String latex, double size) {
        List<String> terms = new ArrayList<>(LatexTerms.terms(latex));
        if (terms.size() > MOST_TERMS) {
            List<String> middle = terms.subList(MOST_TERMS - 10, terms.size() - 5);
            String gap = "+ \\cdots \\text{(" + middle.size() + " more terms)} \\cdots";
            middle.clear();
            middle.add(gap);
        }
        List<Lettering> pieces = new ArrayList<>();
        for (String term : terms) {
            Cancellation.check();
            String shown = term.length() > LONGEST_TERM ? "\\cdots \\text{(too long to show)}" : term;

            Lettering whole = typeset(shown, pieces.isEmpty(), size);
            if (whole.width() <= WIDEST_UNBROKEN_TERM || term.contains("\\begin")) {
                pieces.add(whole);
            } else {
                LatexTerms.factors(shown).forEach(factor -> pieces.add(typeset(factor, pieces.isEmpty(), size)));
            }
        }
        return new FormulaTerms(pieces);
    }

    private static Lettering typeset(String piece, boolean first, double size) {
        // The empty group keeps a leading sign a binary operator, with its spacing.
        return Typesetter.math(first ? piece : "{}" + piece, size);
    }

    TypesetBox set(int width) {
        List<TypesetBox> lines = new ArrayList<>();
        int start = 0;
        double used = 0;
        for (int i = 0; i < pieces.size(); i++) {
            if (i > start && used + pieces.get(i).width() > width) {
                lines.add(line(pieces.subList(start, i), 1));
                start = i;
                used = 0;
            }
            used += pieces.get(i).width();
        }
        lines.add(line(pieces.subList(start, pieces.size()), 1));
        return stack(lines, false);
    }

    /** Puts settings below one another, flush left or centred. */
    static TypesetBox stack(List<TypesetBox> lines, boolean centred) {
        int width = lines.stream().mapToInt(TypesetBox::width).max().orElse(0);
        int height = lines.stream().mapToInt(line -> line.height() + LEADING).sum() - LEADING;
        return new TypesetBox(width, height, (gc, x, y) -> {
            int top = y;
            for (TypesetBox line : lines) {
                int left = centred ? x + (width - line.width()) / 2 : x;
                if (gc.getClipping().intersects(left, top, line.width(), line.height())) {
                    line.painter().paint(gc, left, top);
                }
                top += line.height() + LEADING;
            }
        });
    }

    static TypesetBox line(List<Lettering> pieces, double scale) {
        double ascent =
                Math.ceil(pieces.stream().mapToDouble(Lettering::ascent).max().orElse(0));
        double descent = pieces.stream().mapToDouble(Lettering::descent).max().orElse(0);
        List<Mark> marks = new ArrayList<>();
        double left = 0;
        for (Lettering piece : pieces) {
            marks.add(new Mark.Label(piece, new PagePoint(left, ascent), Ink.TEXT));
            left += piece.width();
        }
        Drawing drawing = new Drawing(marks);
        return new TypesetBox(
                (int) Math.floor(scale * left),
                (int) Math.ceil(scale * (ascent + descent)),
                (gc, x, y) -> SwtSurface.paint(gc, drawing, x, y, scale));
    }
}
