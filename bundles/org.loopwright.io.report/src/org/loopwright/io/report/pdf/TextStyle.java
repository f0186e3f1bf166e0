package org.loopwright.io.report.pdf;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.report.pages.LineBreaks;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.typeset.Typesetter;

/** A size, weight and colour of type, which fills lines with words and formulas from left to right. */
record TextStyle(double size, boolean bold, Ink ink) {
    static final TextStyle BODY = new TextStyle(15, false, Ink.TEXT);

    /** Computer Modern looks smaller than a sans-serif font of its size. */
    private static final double FORMULA_SIZE = 17.0 / 15;

    /** Above and below each line, in ems. */
    private static final double LEADING = 0.13;

    /** A line that is given just the width that it measured must not break through rounding. */
    private static final double SLACK = 0.5;

    TextStyle in(Ink other) {
        return new TextStyle(size, bold, other);
    }

    List<Slab> lines(String words, double width) {
        return lines(List.of(Text.plain(words)), width);
    }

    /** A piece of a formula that cannot be broken, such as a matrix, shrinks to the width. */
    List<Slab> lines(List<Text> parts, double width) {
        Filling filling = new Filling(this, width);
        for (Text part : parts) {
            String latex = part.latex();
            if (latex == null || latex.length() > LineBreaks.LONGEST) {
                words(latex == null ? part.plain() : LineBreaks.TOO_LONG).forEach(filling::add);
            } else {
                for (String piece : LineBreaks.wrapped(latex, width * Typesetter.MATH_SIZE / (FORMULA_SIZE * size))) {
                    filling.add(formula(piece).within(width, Double.POSITIVE_INFINITY));
                }
            }
        }
        return filling.finish();
    }

    Slab block(Text text, double width) {
        return Slab.column(lines(List.of(text), width));
    }

    /** The width below which a word would be cut, or a formula broken between the terms of a fraction. */
    double leastWidth(Text text) {
        String latex = text.latex();
        return latex == null || latex.length() > LineBreaks.LONGEST
                ? words(latex == null ? text.plain() : LineBreaks.TOO_LONG).stream()
                        .mapToDouble(word -> set(word).width())
                        .max()
                        .orElse(0)
                : block(text, Double.POSITIVE_INFINITY).width();
    }

    private Slab formula(String latex) {
        double room = latex.contains("\\frac") ? size / 6 : 0;
        return Slab.of(Typesetter.math(latex, FORMULA_SIZE * size), ink).padded(0, room, 0, room);
    }

    private Lettering set(String words) {
        return bold ? Typesetter.bold(words, size) : Typesetter.text(words, size);
    }

    /** Lettering leaves out the spaces at its end. */
    private double advance(String words) {
        int spaces = words.length() - words.stripTrailing().length();
        return set(words).width() + spaces * (set("x x").width() - set("xx").width());
    }

    /** Cut where a line may break, which in Chinese is after nearly every letter. */
    private static List<String> words(String plain) {
        String text = Typesetter.withMinusSigns(plain).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        List<String> words = new ArrayList<>();
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            // The minus of an exponent, as in 1e-5, is no hyphen.
            if (end == text.length() || text.charAt(end - 1) != '-' || !Character.isDigit(text.charAt(end))) {
                words.add(text.substring(start, end));
                start = end;
            }
        }
        return words;
    }

    /** The lines so far. Neighbouring words are set together, so that they are shaped and copied as one text. */
    private static final class Filling {
        private final TextStyle style;
        private final double width;
        private final List<Slab> lines = new ArrayList<>();
        private final List<Slab> line = new ArrayList<>();
        private final StringBuilder run = new StringBuilder();
        private double used;

        Filling(TextStyle style, double width) {
            this.style = style;
            this.width = width;
        }

        void add(String word) {
            double visible = style.set(word).width();
            if (visible > width + SLACK && word.codePointCount(0, word.length()) > 1) {
                word.codePoints().mapToObj(Character::toString).forEach(this::add);
                return;
            }
            // A full stop after a formula may stand in the margin.
            if (!word.matches("[.,;:] ?")) {
                makeRoom(visible);
            }
            run.append(word);
            used += style.advance(word);
        }

        void add(Slab formula) {
            makeRoom(formula.width());
            endRun(true);
            line.add(formula);
            used += formula.width();
        }

        List<Slab> finish() {
            if (used > 0) {
                endLine();
            }
            return lines;
        }

        private void makeRoom(double needed) {
            if (used > 0 && used + needed > width + SLACK) {
                endLine();
            }
        }

        private void endRun(boolean spaced) {
            if (!run.isEmpty()) {
                Slab words = Slab.of(style.set(run.toString()), style.ink);
                line.add(spaced ? words.widened(style.advance(run.toString())) : words);
                run.setLength(0);
            }
        }

        private void endLine() {
            endRun(false);
            Lettering strut = style.set("x");
            line.add(Slab.space(0, strut.height()).withBaseline(strut.ascent()));
            lines.add(Slab.row(line).padded(0, LEADING * style.size, 0, LEADING * style.size));
            line.clear();
            used = 0;
        }
    }
}
