package org.loopwright.io.transfer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.print.Dialect;
import org.loopwright.algebra.print.InfixPrinter;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.result.StateModel;

/**
 * A script in the making: its lines, and the spelling of expressions in its language. It notes the symbols that it
 * spells, so that they can be defined.
 */
final class Script implements Dialect {
    /** The function that marks an exponent as a whole number. */
    static final String WHOLE = "whole number";

    /**
     * How a language spells things.
     *
     * @param lineEnd what keeps an assignment from printing
     * @param library what comes before pi and the names of functions
     * @param whole the function that makes an integer of a number
     * @param reserved its keywords and the names that the script itself uses, separated by blanks
     */
    record Language(
            String comment,
            String lineEnd,
            String power,
            String library,
            String pi,
            String whole,
            Function<Rational, String> number,
            String reserved) {}

    private final Language language;
    private final String variable;
    private final Identifiers identifiers;
    private final Set<String> symbols = new TreeSet<>(Names.ORDER);
    private final StringBuilder text = new StringBuilder();

    Script(Language language, TimeBase time) {
        this(language, time, "");
    }

    /** @param taken further names that the script uses, separated by blanks */
    Script(Language language, TimeBase time, String taken) {
        variable = time.variable();
        this.language = language;
        String reserved = language.reserved() + " " + taken + " " + language.whole()
                + " s z pi exp sqrt sin cos tan asin acos atan sinh cosh tanh log log10 abs";
        identifiers = new Identifiers(new HashSet<>(List.of(reserved.split("\\s+"))));
    }

    /** Returns a double that no language takes for a machine integer, which could overflow. */
    static String floating(Rational value) {
        return value.isInteger() && value.numerator().bitLength() < Integer.SIZE ? value.toString() : decimal(value);
    }

    /** Returns the nearest double, with a point or an exponent. */
    static String decimal(Rational value) {
        return Double.toString(value.doubleValue()).replace(".0E", "E").replace('E', 'e');
    }

    String spell(RationalFunction function) {
        return spell(function.toExpression());
    }

    String spell(Expression expression) {
        return new InfixPrinter(this).print(expression);
    }

    /** Returns the symbols spelled since the last call, and forgets them. */
    List<String> takeSymbols() {
        List<String> taken = symbols();
        symbols.clear();
        return taken;
    }

    /** Returns the symbols spelled so far, without the transform variable. */
    List<String> symbols() {
        return List.copyOf(symbols);
    }

    /** Returns a new variable. Call it after the symbols are spelled, so that they keep their names. */
    String variable(String wish) {
        return identifiers.fresh(wish);
    }

    boolean isTaken(String identifier) {
        return identifiers.isTaken(identifier);
    }

    /** Returns the spelled entries of a matrix. */
    static List<List<String>> entries(ExactMatrix matrix, Function<RationalFunction, String> spelling) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(row -> IntStream.range(0, matrix.columns())
                        .mapToObj(column -> spelling.apply(matrix.get(row, column)))
                        .toList())
                .toList();
    }

    /** Adds the first comments: where the script is from, and what qualifies it. */
    Script heading(List<String> caveats) {
        line("", "Exported from Loopwright");
        caveats.forEach(caveat -> line("", caveat));
        return this;
    }

    /** Adds the same for a state-space model. */
    Script heading(StateModel model, Study study) {
        heading(model.caveats());
        return study.opened().isEmpty() ? this : line("", OpenedNote.places(study));
    }

    /** Returns s or z. */
    String transformVariable() {
        return variable;
    }

    /** Adds comments that name the states, the inputs and the outputs. */
    Script legend(StateModel model) {
        return line("", "States: " + String.join(", ", model.states()))
                .line("", "Inputs: " + String.join(", ", model.inputs()))
                .line("", "Outputs: " + String.join(", ", model.outputs()));
    }

    Script assign(String variable, String value, String comment) {
        return line(variable + " = " + value + language.lineEnd(), comment);
    }

    Script line(String code) {
        text.append(code).append('\n');
        return this;
    }

    /** Adds a line with a comment, which may hold any text of the user's. */
    Script line(String code, String comment) {
        String oneLine =
                comment.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ").strip();
        return line(
                oneLine.isEmpty() ? code : code + (code.isEmpty() ? "" : "  ") + language.comment() + " " + oneLine);
    }

    @Override
    public String name(String name) {
        if (name.equals("pi")) {
            return language.pi();
        }
        if (name.equals(variable)) {
            return name;
        }
        symbols.add(name);
        return identifiers.of(name);
    }

    @Override
    public String number(Rational value) {
        return language.number().apply(value);
    }

    @Override
    public String call(String function, List<String> arguments) {
        if (function.equals(WHOLE)) {
            return Dialect.super.call(language.whole(), arguments);
        }
        String call = Dialect.super.call(function.equals("ln") ? "log" : function, arguments);
        // No other program knows relay(1); there it is one more symbol.
        return Functions.isNonlinear(function) ? name(call) : language.library() + call;
    }

    @Override
    public String powerOperator() {
        return language.power();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
