package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Span;

/** Turns pasted LaTeX into the plain syntax in one pass, and remembers where each character came from. */
final class Latex {
    /** Stands for a fraction bar before two bracketed parts; a character of Unicode's private use area. */
    static final char FRACTION = '\uE000';

    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.?)", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("[\\d.]++(?:(?:\\\\,|\\{,})\\d++)*+(?:[eE][-+]?\\d++)?");
    private static final Pattern DOLLARS = Pattern.compile("\\A\\s*+\\$|\\$[\\s.,]*+\\z");
    /** What ends a sentence or a display, and is no part of the formula. */
    private static final Pattern ENDING =
            Pattern.compile("(?:[\\s.,$]|\\\\[\\])\\\\,;]|\\\\(?:end|label|tag)\\{(?![bp]?matrix)[^{}]*+})++\\z");
    /** The G(s) = or Y(s)/R(s) = before a transfer function, once it is plain. */
    private static final Pattern LABEL = Pattern.compile(
            "\\s*+(?:N\\([sz]\\)(?:/N\\([sz]\\))?|F\\{N\\([sz]\\)}\\{N\\([sz]\\)}|N(?=\\s*=[^'/]*\\z|\\s*=.*F))\\s*+:?="
                    .replace("N", "(?:\\s*+(?![sz]\\b)\\p{L}[\\p{L}\\d_\u2062]*+\\s*+)")
                    .replace("F", "\\s*+" + FRACTION),
            Pattern.DOTALL);

    private static final Pattern BY_TIME =
            Pattern.compile("\\s*+\\{\\s*+(?:d|\\\\(?:mathrm|text)\\{d})\\s*+t\\s*+(\\^\\{?\\d}?)?\\s*+}");
    private static final Pattern DIFFERENTIAL =
            Pattern.compile("\\s*+\\{\\s*+(?:d|\\\\(?:mathrm|text)\\{d})\\s*+(\\^\\{?\\d}?)?([^{}]++)}");
    private static final Pattern BRACKET = Pattern.compile("(?:\\s|\\\\[,!;: ])*+(?:[(\\[{]|\\\\(?:left|[bB]ig))");

    private static final Set<String> SPACES = Set.of(",", ";", ":", " ", "\n", "quad", "qquad", "thinspace");
    private static final Set<String> LAYOUT = Set.of(("! [ ] ( ) left right big Big bigg Bigg bigl bigr Bigl Bigr biggl"
                    + " biggr Biggl Biggr displaystyle textstyle nonumber notag rm it boxed")
            .split(" "));
    private static final Map<String, String> SIGNS = Map.of(
            "cdot", "*", "times", "*", "ast", "*", "div", "/", "{", "{", "}", "}", "lbrack", "[", "rbrack", "]",
            "prime", "'");

    private final String source;
    private final LatexNames names;
    private final StringBuilder text = new StringBuilder();
    private final List<Span> origins = new ArrayList<>();
    private int index;
    private final int end;
    private int depth;
    private boolean inMatrix;

    Latex(String source, DeclaredNames declared) {
        this.source = source;
        names = new LatexNames(source, declared);
        Matcher ending = ENDING.matcher(source).region(Math.max(0, source.length() - 200), source.length());
        end = ending.find() ? ending.start() : source.length();
        while (index < end && (source.charAt(index) == '$' || Character.isWhitespace(source.charAt(index)))) {
            index++;
        }
        while (index < end) {
            next();
        }
        for (Matcher label = LABEL.matcher(text); label.lookingAt(); label = LABEL.matcher(text)) {
            origins.subList(0, label.end()).clear();
            text.delete(0, label.end());
        }
    }

    /** Whether a text has a command in it, or dollar signs round it. */
    static boolean isLatex(String text) {
        return text.indexOf('\\') >= 0
                || text.indexOf('$') >= 0 && DOLLARS.matcher(text).find();
    }

    String text() {
        return text.toString();
    }

    List<ParseResult.Warning> warnings() {
        return names.warnings();
    }

    /** The pasted characters behind some plain ones. */
    Span origin(Span plain) {
        return plain.start() >= origins.size()
                ? new Span(source.length(), source.length())
                : origins.get(plain.start()).to(origins.get(Math.max(plain.start(), plain.end() - 1)));
    }

    private void next() {
        int start = index;
        char first = source.charAt(index);
        if (names.startsAt(index)) {
            name();
        } else if (first == '\\') {
            command(take(COMMAND).substring(1), start);
        } else if (at(NUMBER)) {
            emit(take(NUMBER).replace("\\,", "").replace("{,}", "."), start);
        } else {
            index++;
            if (first == '&') {
                emit(inMatrix ? "," : " ", start);
            } else if (first == '~' || first == '$' || Character.isWhitespace(first)) {
                space(start);
            } else if (first == '^' && source.startsWith("{\\prime}", index)) {
                index += "{\\prime}".length();
                emit("'", start);
            } else {
                emit(String.valueOf(first), start);
            }
        }
    }

    private void name() {
        int start = index;
        LatexNames.Name name = names.read(index);
        index = name.end();
        if (name.isCommand() && Functions.isElementary(name.text()) && !at(BRACKET)) {
            throw fault("Put the argument of \\" + name.text() + " in brackets.", start);
        }
        emitName(name.text(), start);
    }

    private void command(String word, int start) {
        if (SPACES.contains(word)) {
            space(start);
        } else if (LAYOUT.contains(word)) {
            index += (word.equals("left") || word.equals("right")) && source.startsWith(".", index) ? 1 : 0;
        } else if (SIGNS.containsKey(word)) {
            emit(SIGNS.getOrDefault(word, ""), start);
        } else {
            switch (word) {
                case "frac", "dfrac", "tfrac", "cfrac" -> fraction(start);
                case "sqrt" -> root(start);
                case "dot", "ddot", "dddot" -> derivative(word.length() - 2, start);
                case "begin", "end" -> environment(word.equals("begin"), start);
                case "label", "tag" -> braced(start);
                case "\\" -> emit(inMatrix ? ";" : " ", start);
                case "over" -> throw fault("Write \\frac{a}{b} in place of {a \\over b}.", start);
                default -> throw fault("The LaTeX command \\" + word + " is not read.", start);
            }
        }
    }

    private void fraction(int start) {
        Matcher above = DIFFERENTIAL.matcher(source).region(index, end);
        if (above.lookingAt()
                && BY_TIME.matcher(source).region(above.end(), end).lookingAt()) {
            index = above.end();
            String order = above.group(1) == null ? "" : above.group(1).replaceAll("[{}]", "");
            String signal = above.group(2).replace("\\", "").strip();
            emit(" d" + order + " " + signal + "/dt" + take(BY_TIME).replaceAll("[^\\d^]", "") + " ", start);
            return;
        }
        emit(String.valueOf(FRACTION), start);
        argument(start);
        argument(start);
    }

    private void root(int start) {
        int close = source.indexOf(']', index);
        if (source.startsWith("[", index) && close > 0) {
            String degree = source.substring(index + 1, close);
            index = close + 1;
            argument(start);
            emit("^(1/(" + degree + "))", start);
        } else {
            emit("√", start);
            argument(start);
        }
    }

    private void derivative(int order, int start) {
        skipBlanks();
        boolean braces = source.startsWith("{", index);
        index += braces ? 1 : 0;
        if (!names.startsAt(index)) {
            throw fault("A dot belongs over the name of a signal.", start);
        }
        LatexNames.Name name = names.read(index);
        index = name.end() + (braces && source.startsWith("}", name.end()) ? 1 : 0);
        LatexNames.Name whole = names.withSubscript(name.text(), index);
        index = whole.end();
        emitName(whole.text() + "'".repeat(order), start);
    }

    private void environment(boolean begins, int start) {
        String name = braced(start);
        if (name.endsWith("matrix")) {
            inMatrix = begins;
            emit(begins ? "[" : "]", start);
        }
    }

    /** As in TeX, an argument is what braces hold, or else one character or command. */
    private void argument(int command) {
        if (++depth > Limits.NESTING) {
            throw fault(Limits.message("The brackets are nested too deeply", Limits.NESTING, "levels"), command);
        }
        skipBlanks();
        int start = index;
        if (index >= end) {
            throw fault("An argument of this command is missing.", command);
        }
        if (source.charAt(index) == '{') {
            int open = 0;
            do {
                open += source.charAt(index) == '{' ? 1 : source.charAt(index) == '}' ? -1 : 0;
                next();
            } while (open > 0 && index < end);
        } else {
            emit("{", start);
            if (source.charAt(index) == '\\') {
                next();
            } else {
                emit(String.valueOf(source.charAt(index++)), start);
            }
            emit("}", start);
        }
        depth--;
    }

    private String braced(int command) {
        int close = source.indexOf('}', index);
        if (!source.startsWith("{", index) || close < 0) {
            throw fault("An argument of this command is missing.", command);
        }
        String content = source.substring(index + 1, close);
        index = close + 1;
        return content;
    }

    /** In a matrix of the plain syntax, a blank would start the next entry. */
    private void space(int start) {
        emit(inMatrix ? String.valueOf(CleanText.NAME_END) : " ", start);
    }

    private void skipBlanks() {
        while (index < end && Character.isWhitespace(source.charAt(index))) {
            index++;
        }
    }

    private boolean at(Pattern pattern) {
        return index < end && pattern.matcher(source).region(index, end).lookingAt();
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(index, end);
        int start = index;
        index = matcher.lookingAt() ? matcher.end() : index;
        return source.substring(start, index);
    }

    private void emitName(String name, int start) {
        boolean touches = !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
        emit(touches ? CleanText.NAME_END + name : name, start);
    }

    private void emit(String plain, int start) {
        text.append(plain);
        Span origin = new Span(start, Math.max(index, start + 1));
        plain.chars().forEach(each -> origins.add(origin));
    }

    private ExpressionException fault(String message, int start) {
        return new ExpressionException(message, new Span(start, Math.min(index, source.length())));
    }
}
