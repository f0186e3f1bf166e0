package org.loopwright.notation.scene;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.parse.DifferentialEquation;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.typeset.Typesetter;

/** Typesets what users have typed into a diagram: as mathematics where it is that, and otherwise just as typed. */
public final class Inscriptions {

    private static final int CACHED_CHARACTERS = 400_000;

    /** A longer formula would be several screens wide, so its beginning is shown as text. */
    private static final int LONGEST_FORMULA = 1500;

    private static final int LONGEST_TEXT = 60;
    private static final double TEXT_PER_MATH = 13 / Typesetter.MATH_SIZE;

    /** The parser reads G(s) as G, but whoever wrote the argument wants to see it. */
    private static final Pattern WITH_ARGUMENT = Pattern.compile("-?[\\p{L}\\p{N}_']+\\(([sz])\\)");

    private static final Pattern WORD = Pattern.compile("\\\\mathit\\{[^{}]{3}|\\\\text\\{");

    /** Simulink's name for a subsystem's input, which is a word as its Out1 is, and not I with a subscript. */
    private static final Pattern PORT = Pattern.compile("In\\d*");

    /** A text that parses, with the way to its LaTeX in a variable and, for a nonlinear element, its icon. */
    private record Formula(UnaryOperator<String> writer, Map<String, String> written, Optional<Drawing> icon) {

        Formula(UnaryOperator<String> writer, Optional<Drawing> icon) {
            this(writer, new ConcurrentHashMap<>(2), icon);
            // A fault must show now, while it still makes the text one that does not parse.
            latex(TimeBase.CONTINUOUS);
        }

        String latex(TimeBase time) {
            return written.computeIfAbsent(time.variable(), writer);
        }
    }

    private static final LoadingCache<String, Optional<Formula>> FORMULAS = CacheBuilder.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<String, Optional<Formula>>weigher((text, formula) -> 1 + text.length())
            .build(CacheLoader.from(Inscriptions::read));

    private Inscriptions() {}

    /** An expression as a block of a continuous-time diagram shows it. */
    public static Lettering gain(String text) {
        return gain(text, Look.EXPRESSIONS);
    }

    /** An expression as a block shows it. */
    public static Lettering gain(String text, Look look) {
        return formula(text)
                .map(formula -> Typesetter.math(formula.latex(look.time())))
                .orElseGet(() -> plain(text));
    }

    /** The gain that a branch shows. */
    public static Lettering gain(Branch branch, Look look) {
        boolean named = !look.expressions() && !branch.name().isBlank() && parses(branch.gain());
        return named ? name(branch.name()) : gain(branch.gain(), look);
    }

    /** A name: G1 and omega_n are set as symbols, and words such as Motor as text. */
    public static Lettering name(String name) {
        return name(name, Typesetter.MATH_SIZE);
    }

    static Lettering name(String name, double size) {
        return formula(name)
                .filter(any -> !PORT.matcher(name).matches())
                .map(formula -> formula.latex(TimeBase.CONTINUOUS))
                .filter(latex -> !WORD.matcher(latex).find())
                .map(latex -> Typesetter.math(latex, size))
                .orElseGet(() -> Typesetter.text(shortened(name), Math.max(11, Math.rint(size * TEXT_PER_MATH))));
    }

    /** The LaTeX of a text that parses. */
    static String latex(String text) {
        return FORMULAS.getUnchecked(text).orElseThrow().latex(TimeBase.CONTINUOUS);
    }

    static Lettering plain(String text) {
        return Typesetter.text(shortened(text), Typesetter.TEXT_SIZE);
    }

    static Optional<Drawing> icon(String text) {
        return formula(text).flatMap(Formula::icon);
    }

    static boolean parses(String text) {
        return FORMULAS.getUnchecked(text).isPresent();
    }

    private static Optional<Formula> formula(String text) {
        return text.length() > LONGEST_FORMULA ? Optional.empty() : FORMULAS.getUnchecked(text);
    }

    private static Optional<Formula> read(String text) {
        try {
            if (DifferentialEquation.isEquation(text)) {
                String latex = DifferentialEquation.parse(text).toLatex();
                return Optional.of(new Formula(variable -> latex, Optional.empty()));
            }
            Expression expression = Expression.parse(text).ungrouped();
            Matcher call = WITH_ARGUMENT.matcher(text.strip());
            boolean dropped = call.matches() && !expression.symbols().contains(call.group(1));
            String argument = dropped ? "(" + call.group(1) + ")" : "";
            return Optional.of(new Formula(
                    variable -> WrittenOut.of(expression, variable).toLatex() + argument, Icons.of(expression)));
        } catch (InputException notAnExpression) {
            return Optional.empty();
        }
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
