package org.loopwright.editor.edits;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.parse.DifferentialEquation;
import org.loopwright.algebra.parse.ExpressionParser;

/**
 * A gain as it is typed in place: {@code G = 1/s}, a bare name {@code G}, or a bare expression {@code 1/s}. A
 * differential equation counts as an expression, with or without a name before it.
 *
 * @param name empty if the text gives none
 * @param offset where the expression starts in the text
 */
public record TypedGain(String name, String expression, int offset) {
    private static final Pattern NAMED =
            Pattern.compile("\\s*(-?\\p{L}[\\p{L}\\p{N}_]*)(?:\\([sz]\\))?\\s*=\\s*(.*)", Pattern.DOTALL);
    /** The marks round a formula in LaTeX. */
    private static final Pattern DISPLAY =
            Pattern.compile("\\s*+(?:\\$++|\\\\[\\[(])(.*?)[.,]?\\s*+(?:\\$++|\\\\[\\])])\\s*+", Pattern.DOTALL);

    private static final Pattern TRANSFORM = Pattern.compile("\\p{L}[\\p{N}_]*\\([sz]\\)");

    /** What textbooks call a gain, a plant or a sensor, such as K, Kp, G1 and H_2. */
    private static final Pattern USUAL_GAIN = Pattern.compile("[KGH]_?(\\d+|[a-z])?");

    public static TypedGain parse(String text) {
        Matcher display = DISPLAY.matcher(text);
        if (display.matches() && ExpressionParser.isLatex(display.group(1))) {
            TypedGain inner = parse(display.group(1));
            return new TypedGain(inner.name, inner.expression, inner.offset + display.start(1));
        }
        Matcher named = NAMED.matcher(text);
        if (givesName(named)) {
            if (DISPLAY.matcher(named.group(2)).matches()) {
                TypedGain pasted = parse(named.group(2));
                if (!pasted.expression.isEmpty()) {
                    return new TypedGain(
                            pasted.name.isEmpty() ? named.group(1) : pasted.name,
                            pasted.expression,
                            pasted.offset + named.start(2));
                }
            }
            // Typing "G = 1/s" over the expression of C leaves "C = G = 1/s", and means the newer name.
            Matcher renamed = NAMED.matcher(text).region(named.start(2), text.length());
            Matcher last = givesName(renamed) ? renamed : named;
            return new TypedGain(last.group(1), last.group(2).strip(), last.start(2));
        }
        String bare = text.strip();
        return Names.read(bare)
                .filter(name -> !Set.of("s", "z", "pi").contains(name))
                .map(name -> new TypedGain(name, "", 0))
                .orElseGet(() -> new TypedGain("", bare, text.indexOf(bare)));
    }

    /**
     * Whether text is a number, an expression in s or z, or made of symbols that stand for gains, and names no signal as
     * {@code E(s)} or {@code R - Y} do.
     *
     * @param parameters symbols that are known to be no signals
     */
    static boolean isSurelyGain(String text, Set<String> parameters) {
        TypedGain typed = parse(text);
        String expression = typed.expression().isEmpty() ? typed.name() : typed.expression();
        if (TRANSFORM.matcher(typed.expression().isEmpty() ? text : expression).find()) {
            return false;
        }
        try {
            Set<String> symbols = Expression.parse(expression).symbols();
            boolean dynamic = symbols.contains("s") || symbols.contains("z");
            return symbols.stream()
                            .allMatch(symbol -> parameters.contains(symbol)
                                    || USUAL_GAIN.matcher(symbol).matches())
                    || dynamic && !expression.matches("[\\p{L}\\s]+");
        } catch (InputException e) {
            return false;
        }
    }

    private static boolean givesName(Matcher named) {
        return named.matches() && !DifferentialEquation.isMeant(named.group());
    }

    /** The text that {@link #parse} reads as this name and expression. A name that it cannot read is left out. */
    static String format(String name, String expression) {
        if (expression.isBlank()) {
            return name;
        }
        String named = name + " = " + expression;
        return parse(named).name().equals(name) && !name.isEmpty() ? named : expression;
    }
}
