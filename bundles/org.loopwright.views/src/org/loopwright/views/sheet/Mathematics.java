package org.loopwright.views.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.typeset.LatexTerms;
import org.loopwright.notation.typeset.Typesetter;

/**
 * A typeset formula. One that is too wide shrinks a little, or else breaks between its terms, and a fraction breaks above and below its bar.
 * Making one typesets it, which belongs in a job.
 */
public final class Mathematics implements Cell {
    /** The size for formulas among words, in pixels. */
    public static final double NORMAL = 16;

    /** The size for the one formula that a view is about. */
    public static final double LARGE = 19;

    private static final double SMALLEST = 14.5;
    private static final int ROOM = 3;
    private static final int LONGEST_UNBROKEN = 1200;
    private static final int NEVER_BROKEN_WIDTH = 160;

    private final String plain;
    private final String latex;
    private final double size;
    private final Optional<Lettering> whole;
    private final Optional<FormulaTerms> lead;

    /** The terms of a sum, or of a numerator and a denominator; nothing for a short formula. */
    private final List<FormulaTerms> storeys;

    private Mathematics(String plain, String latex, double size) {
        Cancellation.check();
        this.plain = plain;
        this.latex = latex;
        this.size = size;
        whole = latex.length() > LONGEST_UNBROKEN ? Optional.empty() : Optional.of(Typesetter.math(latex, size));
        boolean breakable = whole.isEmpty() || whole.get().width() > NEVER_BROKEN_WIDTH;
        Optional<LatexTerms.Quotient> quotient = breakable ? LatexTerms.quotient(latex) : Optional.empty();
        lead = quotient.map(LatexTerms.Quotient::lead)
                .filter(text -> !text.isEmpty())
                .map(text -> FormulaTerms.of(text, NORMAL));
        storeys = quotient.map(parts -> List.of(
                        FormulaTerms.of(parts.numerator(), NORMAL), FormulaTerms.of(parts.denominator(), NORMAL)))
                .orElseGet(() -> breakable ? List.of(FormulaTerms.of(latex, NORMAL)) : List.of());
    }

    public static Mathematics of(String plain, String latex) {
        return new Mathematics(plain, latex, NORMAL);
    }

    /** Expressions with equals signs between them. */
    public static Mathematics equation(double size, Expression... sides) {
        return new Mathematics(
                Stream.of(sides).map(Expression::toText).collect(Collectors.joining(" = ")),
                Stream.of(sides).map(Expression::toLatex).collect(Collectors.joining(" = ")),
                size);
    }

    @Override
    public String plain() {
        return plain;
    }

    @Override
    public void layOut(SheetLayout page) {
        page.advance(ROOM);
        page.append(set(page, page.width()));
        page.advance(ROOM);
    }

    @Override
    public TypesetBox set(SheetLayout page, int width) {
        if (whole.isPresent() && (storeys.isEmpty() || whole.get().width() <= width)) {
            return FormulaTerms.line(List.of(whole.get()), 1);
        }
        if (whole.isPresent() && size * width / whole.get().width() >= SMALLEST) {
            return FormulaTerms.line(List.of(whole.get()), width / whole.get().width());
        }
        if (storeys.size() == 1) {
            return storeys.get(0).set(width);
        }
        TypesetBox left = lead.map(terms -> terms.set(width)).orElse(bar(0));
        double widest = storeys.stream().mapToDouble(FormulaTerms::widest).max().orElse(0);
        if (left.width() > width / 4 || left.width() > 0 && left.width() + 2 * ROOM + widest > width) {
            return FormulaTerms.stack(List.of(left, fraction(width, bar(0))), false);
        }
        return fraction(width, left);
    }

    /** The broken fraction, with something to the left of its bar. */
    private TypesetBox fraction(int width, TypesetBox left) {
        int indent = left.width() == 0 ? 0 : left.width() + 2 * ROOM;
        TypesetBox above = storeys.get(0).set(width - indent);
        TypesetBox below = storeys.get(1).set(width - indent);
        TypesetBox body = FormulaTerms.stack(List.of(above, bar(Math.max(above.width(), below.width())), below), true);
        int leftTop = above.height() + FormulaTerms.LEADING - left.height() / 2;
        int drop = Math.max(0, -leftTop);
        return new TypesetBox(
                indent + body.width(), drop + Math.max(body.height(), leftTop + left.height()), (gc, x, y) -> {
                    left.painter().paint(gc, x, y + drop + leftTop);
                    body.painter().paint(gc, x + indent, y + drop);
                });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mathematics that
                && plain.equals(that.plain)
                && latex.equals(that.latex)
                && size == that.size;
    }

    @Override
    public int hashCode() {
        return latex.hashCode();
    }

    private static TypesetBox bar(int width) {
        return new TypesetBox(width, 1, (gc, x, y) -> {
            gc.setBackground(Appearance.color(Ink.TEXT));
            gc.fillRectangle(x, y, width, 1);
        });
    }
}
