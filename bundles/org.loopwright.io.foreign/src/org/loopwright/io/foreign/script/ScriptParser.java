package org.loopwright.io.foreign.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;

/**
 * Reads the arithmetic of MATLAB and Scilab by recursive descent. Inside square brackets a space ends an entry, so
 * {@code [1 -2]} has two entries and {@code [1 - 2]} one.
 */
final class ScriptParser {
    private static final Pattern NUMBER =
            Pattern.compile("((?:\\d++(?:\\.(?![*/^'])\\d*+)?|\\.\\d++)(?:[eEdD][-+]?\\d++)?)([ij](?!\\w))?");

    /** Most entries of a matrix are just a number, and need not go through every level of precedence. */
    private static final Pattern PLAIN_ENTRY = Pattern.compile(" *+(\\d++(?:\\.\\d++)?)(?=[,;\\]]| ++\\d)");

    private static final Pattern NAME = Pattern.compile("%?[\\p{L}_][\\p{L}\\w.]*+(?<!\\.)|%?[\\p{L}_][\\p{L}\\w]*+");
    private static final Pattern CELL = Pattern.compile("\\{\\s*+(\\d{1,3}|:)\\s*+\\}");
    private static final Pattern STRING = Pattern.compile("['\"](\\w++)['\"]");
    private static final int DEEPEST = 60;

    private final String text;
    private final Workspace workspace;
    private final Variables variables;
    private int at;
    private int depth;

    ScriptParser(String source, Workspace workspace) {
        List<String> statements = new ScriptStatements("[" + source + "\n]", workspace.language()).split();
        String bracketed = statements.size() == 1 ? statements.get(0) : "";
        if (!bracketed.endsWith("]")) {
            throw new InputException("its brackets do not match");
        }
        String inner = bracketed.substring(1, bracketed.length() - 1).strip();
        text = inner.endsWith(";") ? inner.substring(0, inner.length() - 1).strip() : inner;
        this.workspace = workspace;
        variables = workspace.variables();
    }

    ValueMatrix whole() {
        ValueMatrix value = range(false);
        skipSpaces();
        if (at < text.length()) {
            throw unexpected();
        }
        return value;
    }

    private ValueMatrix range(boolean inMatrix) {
        ValueMatrix first = sum(inMatrix);
        if (!take(":")) {
            return first;
        }
        ValueMatrix second = sum(inMatrix);
        return take(":")
                ? Builtins.range(first, second, sum(inMatrix), variables)
                : Builtins.range(first, ValueMatrix.of(Expressions.ONE), second, variables);
    }

    private ValueMatrix sum(boolean inMatrix) {
        ValueMatrix value = product(inMatrix);
        while (!(inMatrix && startsSignedEntry())) {
            if (take("+")) {
                value = variables.checked(value.each(product(inMatrix), Expressions::add));
            } else if (take("-")) {
                value = variables.checked(value.each(product(inMatrix), Expressions::subtract));
            } else {
                break;
            }
        }
        return value;
    }

    private boolean startsSignedEntry() {
        int sign = afterSpaces();
        return sign > at
                && sign + 1 < text.length()
                && "+-".indexOf(text.charAt(sign)) >= 0
                && !Character.isWhitespace(text.charAt(sign + 1));
    }

    private ValueMatrix product(boolean inMatrix) {
        ValueMatrix value = signed(() -> power(inMatrix));
        while (true) {
            if (take(".*")) {
                value = value.each(signed(() -> power(inMatrix)), Expressions::multiply);
            } else if (take("./")) {
                value = value.each(signed(() -> power(inMatrix)), Expressions::divide);
            } else if (take("*")) {
                ValueMatrix right = signed(() -> power(inMatrix));
                variables.spend((long) value.entries().size() * right.columns());
                value = value.times(right);
            } else if (take("/")) {
                value = value.each(ValueMatrix.of(signed(() -> power(inMatrix)).scalar()), Expressions::divide);
            } else {
                return value;
            }
            variables.checked(value);
        }
    }

    private ValueMatrix signed(Supplier<ValueMatrix> operand) {
        boolean negative = false;
        for (boolean minus = take("-"); minus || take("+"); minus = take("-")) {
            negative ^= minus;
        }
        return negative ? operand.get().map(Expressions::negate) : operand.get();
    }

    /** MATLAB reads 2^3^2 from the left, and Scilab from the right. */
    private ValueMatrix power(boolean inMatrix) {
        ValueMatrix value = transposed(inMatrix);
        for (boolean each = take(".^"); each || take("^") || take("**"); each = take(".^")) {
            ValueMatrix exponent = nested(() ->
                    signed(() -> workspace.language() == Language.SCILAB ? power(inMatrix) : transposed(inMatrix)));
            value = variables.checked((each ? value : ValueMatrix.of(value.scalar()))
                    .each(each ? exponent : ValueMatrix.of(exponent.scalar()), Builtins::power));
        }
        return value;
    }

    private ValueMatrix transposed(boolean inMatrix) {
        ValueMatrix value = variables.checked(primary(inMatrix));
        while (text.startsWith("'", at) || text.startsWith(".'", at)) {
            at = text.indexOf('\'', at) + 1;
            value = variables.checked(value.transposed());
        }
        return value;
    }

    private ValueMatrix primary(boolean inMatrix) {
        if (take("(")) {
            ValueMatrix inner = nested(() -> range(false));
            expect(")");
            return inner;
        } else if (take("[")) {
            return nested(this::matrix);
        }
        skipSpaces();
        Optional<MatchResult> number = match(NUMBER);
        if (number.isPresent()) {
            Expression value = Builtins.number(number.get().group(1));
            return ValueMatrix.of(
                    number.get().start(2) < 0
                            ? value
                            : Expressions.multiply(value, Expressions.symbol(Variables.IMAGINARY)));
        }
        String name = match(NAME).orElseThrow(this::unexpected).group();
        String variable = name
                + match(CELL).map(cell -> "." + cell.group(1).replace(':', '1')).orElse("");
        boolean called = inMatrix ? text.startsWith("(", at) && take("(") : take("(");
        return called ? new Builtins(workspace).call(variable, nested(this::arguments)) : workspace.lookUp(variable);
    }

    private List<ValueMatrix> arguments() {
        List<ValueMatrix> arguments = new ArrayList<>();
        do {
            skipSpaces();
            // The only texts that mean something here name a variable or a form, as in tf('s').
            Optional<MatchResult> word = match(STRING);
            arguments.add(
                    word.isPresent()
                            ? ValueMatrix.of(Expressions.symbol("'" + word.get().group(1)))
                            : range(false));
        } while (take(","));
        expect(")");
        return arguments;
    }

    private ValueMatrix matrix() {
        List<ValueMatrix> rows = new ArrayList<>();
        List<ValueMatrix> entries = new ArrayList<>();
        while (!take("]")) {
            if (take(";") || take("\n")) {
                rows.add(ValueMatrix.joined(entries));
                entries.clear();
            } else if (!take(",")) {
                if (!entries.isEmpty() && afterSpaces() == at && text.charAt(at - 1) != ',') {
                    throw unexpected();
                }
                entries.add(match(PLAIN_ENTRY)
                        .map(plain -> variables.checked(ValueMatrix.of(Builtins.number(plain.group(1)))))
                        .orElseGet(() -> range(true)));
            }
        }
        rows.add(ValueMatrix.joined(entries));
        return ValueMatrix.stacked(rows);
    }

    private <T> T nested(Supplier<T> inner) {
        if (++depth > DEEPEST) {
            throw new InputException("brackets can be nested at most " + DEEPEST + " deep");
        }
        T value = inner.get();
        depth--;
        return value;
    }

    private Optional<MatchResult> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private boolean take(String token) {
        int start = afterSpaces();
        boolean found = start < text.length() && text.charAt(start) == token.charAt(0) && text.startsWith(token, start);
        at = found ? start + token.length() : at;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected();
        }
    }

    private void skipSpaces() {
        at = afterSpaces();
    }

    private int afterSpaces() {
        int next = at;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return next;
    }

    private InputException unexpected() {
        skipSpaces();
        return new InputException(
                at < text.length()
                        ? "it is more than arithmetic from character " + (at + 1) + " on"
                        : "it is incomplete");
    }
}
