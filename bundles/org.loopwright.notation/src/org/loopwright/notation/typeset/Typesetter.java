package org.loopwright.notation.typeset;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.regex.Pattern;
import org.loopwright.notation.drawing.Headless;
import org.loopwright.notation.drawing.Lettering;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.JavaFontRenderingBox;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * Typesets formulas and text as outlines. Results are cached, any thread may call, and no display is needed. LaTeX that
 * cannot be set comes out as its source in plain text, never as an exception.
 */
public final class Typesetter {

    /** The size of mathematics in a diagram, in pixels. */
    public static final double MATH_SIZE = 17;

    /** The size of notes and captions in a diagram, in pixels. */
    public static final double TEXT_SIZE = 12;

    private static final int CACHED_CHARACTERS = 150_000;
    private static final int LONGEST_FALLBACK = 200;

    /** Letters that the TeX fonts lack, which JLaTeXMath must be told to take from the system. */
    private static final Pattern BEYOND_LATIN = Pattern.compile("[\\p{L}\\p{M}&&[^\\x{0}-\\x{FF}\\x{3B1}-\\x{3C9}]]+");

    private static final Pattern EMPTY_END = Pattern.compile("^\\{}|(?<=[-+=] ?)\\{}$");

    private static final Pattern NEGATIVE = Pattern.compile("(?<=^|[ (\\[])-(?=[\\d∞])|(?<=\\S )-(?= \\S)");

    /** JLaTeXMath keeps its fonts and macros in unguarded static tables. */
    private static final Object TEX_LOCK = new Object();

    private record Request(String source, boolean math, boolean bold, double size, double width) {}

    private static final LoadingCache<Request, Lettering> CACHE = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(CACHED_CHARACTERS)
            .<Request, Lettering>weigher(
                    (request, lettering) -> 1 + request.source().length())
            .build(CacheLoader.from(Typesetter::set));

    static {
        Headless.ensure();
    }

    private Typesetter() {}

    /** A formula at the size used in diagrams. */
    public static Lettering math(String latex) {
        return math(latex, MATH_SIZE);
    }

    /** A formula in display style. Users' text must have been escaped, as the algebra's LaTeX printer does. */
    public static Lettering math(String latex, double size) {
        return CACHE.getUnchecked(new Request(latex, true, false, size, 0));
    }

    /** Plain text, broken only where it has line breaks. */
    public static Lettering text(String text, double size) {
        return paragraph(text, size, Double.POSITIVE_INFINITY);
    }

    /** Plain text, wrapped to a width. */
    public static Lettering paragraph(String text, double size, double width) {
        return CACHE.getUnchecked(new Request(text, false, false, size, width));
    }

    /** Plain text in bold type, broken only where it has line breaks. */
    public static Lettering bold(String text, double size) {
        return CACHE.getUnchecked(new Request(text, false, true, size, Double.POSITIVE_INFINITY));
    }

    /** Sets lettering again, to tell its letters apart. */
    public static Letters letters(Lettering lettering) {
        return lettering.math()
                ? TexLetters.read(record(lettering.source(), lettering.size()))
                : PlainText.letters(lettering);
    }

    /** The same words with the hyphens of negative numbers and of differences turned into minus signs. */
    public static String withMinusSigns(String words) {
        return NEGATIVE.matcher(words).replaceAll("−");
    }

    /** Loads the fonts, which takes about half a second; call it early and off the UI thread. */
    public static void warmUp() {
        math("\\frac{K_1}{s^2 + \\omega\\left(s - 1\\right)}");
        text("Loopwright", TEXT_SIZE);
    }

    private static Lettering set(Request request) {
        String source = request.source();
        if (!request.math()) {
            return PlainText.set(source, request.size(), request.bold(), request.width());
        }
        try {
            return formula(source, request.size());
        } catch (RuntimeException | StackOverflowError unsettable) {
            String shown = source.length() > LONGEST_FALLBACK ? source.substring(0, LONGEST_FALLBACK) + "…" : source;
            return PlainText.set(shown, request.size() * TEXT_SIZE / MATH_SIZE, false, Double.POSITIVE_INFINITY);
        }
    }

    private static Lettering formula(String latex, double size) {
        GlyphRecorder recorder = new GlyphRecorder();
        Box box = paint(latex, size, recorder);
        return new Lettering(
                latex,
                true,
                false,
                size,
                box.getWidth() * size,
                box.getHeight() * size,
                box.getDepth() * size,
                recorder.outline());
    }

    static Letters record(String latex, double size) {
        LetterRecorder recorder = new LetterRecorder(latex);
        paint(latex, size, recorder);
        return recorder.letters();
    }

    private static Box paint(String latex, double size, ShapeGraphics graphics) {
        synchronized (TEX_LOCK) {
            if (BEYOND_LATIN.matcher(latex).find()) {
                JavaFontRenderingBox.setFont(FontFallback.familyForFormula(latex));
            }
            Box box = new TeXFormula(dialect(latex))
                    .createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) size)
                    .getBox();
            graphics.scale(size, size);
            box.draw(graphics, 0, 0);
            return box;
        }
    }

    private static String dialect(String latex) {
        // TeX spaces an operator next to an empty group as between two operands; JLaTeXMath needs to be told.
        String spaced = EMPTY_END.matcher(latex).replaceAll("\\\\mathord{\\\\hspace{0pt}}");
        return BEYOND_LATIN.matcher(spaced).replaceAll("\\\\jlmText{$0}");
    }
}
