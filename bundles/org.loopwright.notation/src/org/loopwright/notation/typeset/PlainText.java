package org.loopwright.notation.typeset;

import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Outline;

/** Sets plain text in the system's sans-serif font, in any script and direction. */
final class PlainText {

    /** Unhinted, so that outlines scale to any zoom. */
    static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private static final double ASCENT = 0.95;
    private static final double DESCENT = 0.25;
    private static final double LINE_PITCH = 1.3;

    private static final Pattern FORMULA = Pattern.compile("(?<!\\S)\\S{1,20}+(?: [-−+=<>] \\S{1,20}+){1,4}");

    private PlainText() {}

    static Lettering set(String text, double size, boolean bold, double maximumWidth) {

        Path2D path = new Path2D.Float();
        StringJoiner lines = new StringJoiner("\n");
        double width = 0;
        int row = 0;
        for (String raw : text.split("\\R", -1)) {
            String paragraph = raw.isEmpty() ? " " : raw.replaceAll("\\p{Cc}", " ");
            LineBreakMeasurer measurer = new LineBreakMeasurer(
                    FontFallback.styled(bound(paragraph, maximumWidth / size), size, bold)
                            .getIterator(),
                    CONTEXT);
            while (measurer.getPosition() < paragraph.length()) {
                int start = measurer.getPosition();
                TextLayout line = measurer.nextLayout((float) Math.min(Math.max(maximumWidth, size), Float.MAX_VALUE));
                path.append(line.getOutline(AffineTransform.getTranslateInstance(0, row * LINE_PITCH * size)), false);
                lines.add(paragraph.substring(start, measurer.getPosition()).stripTrailing());
                width = Math.max(width, line.getVisibleAdvance());
                row++;
            }
        }
        double descent = (DESCENT + (row - 1) * LINE_PITCH) * size;
        return new Lettering(lines.toString(), false, bold, size, width, ASCENT * size, descent, Outline.of(path));
    }

    /** The letters of text that {@link #set} has broken into lines. */
    static Letters letters(Lettering lettering) {
        LetterRecorder recorder = new LetterRecorder(lettering.source());
        String[] lines = lettering.source().split("\n");
        for (int row = 0; row < lines.length; row++) {
            if (!lines[row].isEmpty()) {
                new TextLayout(
                                FontFallback.styled(lines[row], lettering.size(), lettering.bold())
                                        .getIterator(),
                                CONTEXT)
                        .draw(recorder, 0, (float) (row * LINE_PITCH * lettering.size()));
            }
        }
        return recorder.letters();
    }

    /** Keeps a short formula such as {@code C = 1/K} on one line, where it is sure to fit. The length stays the same. */
    private static String bound(String paragraph, double widthInEms) {
        return FORMULA.matcher(paragraph)
                .replaceAll(formula -> formula.group().length() > widthInEms
                        ? "$0"
                        : Matcher.quoteReplacement(formula.group().replace(' ', '\u00a0')));
    }
}
