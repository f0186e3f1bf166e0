package org.loopwright.algebra.parse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Token.Kind;

/** Cuts text into tokens, one at a time. */
final class Lexer {
    private static final Pattern MODULE = Pattern.compile("(?:control(?:\\.matlab)?|ctrl|ct|numpy|np)\\.(?=[A-Za-z])");

    private final CleanText clean;
    private final String text;
    private int index;

    Lexer(String source, DeclaredNames declared) {
        if (source.length() > Limits.LENGTH) {
            throw new ExpressionException(
                    Limits.message("The expression is too long", Limits.LENGTH, "characters"), new Span(0, 1));
        }
        clean = new CleanText(source, declared);
        text = clean.text();
    }

    List<ParseResult.Warning> warnings() {
        return clean.warnings();
    }

    Token next() {
        boolean space = false;
        boolean lineBreak = false;
        for (; Character.isWhitespace(at(index)) || at(index) == CleanText.NAME_END; index++) {
            space |= at(index) != CleanText.NAME_END;
            lineBreak |= at(index) == '\n' || at(index) == '\r';
        }
        skipModule();
        int start = index;
        Kind kind = scan();
        String spelling = text.substring(start, index);
        return new Token(
                kind,
                kind == Kind.NAME ? name(spelling.replace("\"", "''")) : spelling,
                clean.span(start, index),
                space,
                lineBreak);
    }

    /** Python names the module before a function, as in control.tf. */
    private void skipModule() {
        if (at(index) == 'c' || at(index) == 'n') {
            Matcher module = MODULE.matcher(text).region(index, text.length());
            index = module.lookingAt() ? module.end() : index;
        }
    }

    private Kind scan() {
        if (index == text.length()) {
            return Kind.END;
        }
        int first = at(index);
        if (isDigit(first) || first == '.' && isDigit(at(index + 1))) {
            scanNumber();
            return Kind.NUMBER;
        }
        if (Character.isLetter(first) || first == '_') {
            scanName();
            return Kind.NAME;
        }
        // MATLAB's .* ./ and .^ mean the same as the plain operators here.
        if (first == '.' && "*/^".indexOf(at(index + 1)) >= 0) {
            index++;
        }
        return scanOperator();
    }

    private Kind scanOperator() {
        if (text.startsWith("**", index)) {
            index += 2;
            return Kind.POWER;
        }
        int character = at(index++);
        return switch (character) {
            case '+' -> Kind.PLUS;
            case '-' -> Kind.MINUS;
            case '*' -> Kind.TIMES;
            case '/' -> Kind.DIVIDE;
            case '^' -> Kind.POWER;
            case '√' -> Kind.ROOT;
            case Latex.FRACTION -> Kind.FRACTION;
            case '(', '[', '{' -> Kind.OPEN;
            case ')', ']', '}' -> Kind.CLOSE;
            case ',' -> Kind.COMMA;
            case ';' -> Kind.SEMICOLON;
            case '\'' -> Kind.PRIME;
            case '=' -> Kind.EQUALS;
            default -> throw new ExpressionException(unexpected(character), clean.span(index - 1, index));
        };
    }

    private static String unexpected(int character) {
        boolean visible = Character.isDefined(character)
                && !Character.isISOControl(character)
                && Character.getType(character) != Character.SURROGATE;
        String shown =
                visible ? "'" + Character.toString(character) + "'" : String.format(Locale.ROOT, "U+%04X", character);
        return "The character " + shown + " cannot be part of an expression."
                + switch (character) {
                    case '.' -> " Write a product with *.";
                    case '%' -> " Write 5% as 0.05.";
                    default -> "";
                };
    }

    private void scanNumber() {
        skipDigits();
        if (at(index) == '.') {
            index++;
            skipDigits();
        }
        int digits = index + (at(index + 1) == '+' || at(index + 1) == '-' ? 2 : 1);
        if ((at(index) == 'e' || at(index) == 'E') && isDigit(at(digits))) {
            index = digits;
            skipDigits();
        }
    }

    private void scanName() {
        skipNameParts();
        if (at(index - 1) == '_' && at(index) == '{') {
            int brace = index++;
            skipNameParts();
            index = at(index) == '}' && index > brace + 1 ? index + 1 : brace;
        }
        // A double quote after a name is two primes.
        while (at(index) == '\'' || at(index) == '"') {
            index++;
        }
    }

    private static String name(String spelling) {
        for (int i = 0; i < spelling.length(); i++) {
            if (spelling.charAt(i) >= '{') {
                String name = Normalizer.normalize(spelling.replace("{", "").replace("}", ""), Normalizer.Form.NFC);
                return name.equals("π") ? Functions.PI : name;
            }
        }
        return spelling;
    }

    private void skipNameParts() {
        while (isNamePart(at(index))) {
            index += Character.charCount(at(index));
        }
    }

    private static boolean isNamePart(int character) {
        return Character.isLetterOrDigit(character)
                || character == '_'
                || Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.COMBINING_SPACING_MARK;
    }

    private void skipDigits() {
        while (isDigit(at(index))) {
            index++;
        }
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private int at(int position) {
        return position < text.length() ? text.codePointAt(position) : 0;
    }
}
