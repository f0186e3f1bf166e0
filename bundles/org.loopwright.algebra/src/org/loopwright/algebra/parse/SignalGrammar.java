package org.loopwright.algebra.parse;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Group;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Grammar.Context;
import org.loopwright.algebra.parse.Token.Kind;

/** Reads the operands whose spelling marks them as signals: {@code x''}, ẍ, {@code d^2x/dt^2} and {@code u(t - L)}. */
final class SignalGrammar {
    /** The marks above a letter for the first to the fourth derivative. */
    private static final String DOTS = "\u0307\u0308\u20db\u20dc";

    private static final Pattern DOTTED = Pattern.compile("(\\p{L})([" + DOTS + "])(\\d*|_.+)");

    /** An order, raised or, after pasting, not. Like the next pattern, it is matched to tokens with a space after each. */
    private static final String ORDER = "( \\^ \\d{1,3}| \\^ \\( \\d{1,3} \\)|\\d|)";

    private static final Pattern LEIBNIZ =
            Pattern.compile("d" + ORDER + " ?(\\p{L}[^ ']*) (?:\\( t \\) )?/ dt" + ORDER + " ");
    private static final int LONGEST_LEIBNIZ = 15;

    private final Tokens tokens;
    private final Map<Expression, SignalMention> found = new LinkedHashMap<>();

    SignalGrammar(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The nodes that {@link #read} has made, in the order of the text. */
    Map<Expression, SignalMention> found() {
        return found;
    }

    /** Takes a marked signal, if the next name starts one. In the tree, every derivative is written with primes. */
    Optional<Expression> read(Grammar grammar) {
        Optional<Expression> fraction = leibniz();
        if (fraction.isPresent()) {
            return fraction;
        }
        String spelling = tokens.peek().text();
        int prime = spelling.indexOf('\'');
        String name = prime < 0 ? spelling : spelling.substring(0, prime);
        int order = spelling.length() - name.length();
        String letters = Normalizer.normalize(name, Normalizer.Form.NFD);
        Matcher dotted = DOTTED.matcher(letters);
        if (letters.length() > 1 && DOTTED.matcher(letters.substring(1)).matches()) {
            throw new ExpressionException(
                    name + " is one name; a product is " + name.charAt(0) + "*" + name.substring(1) + ".",
                    tokens.peek().span());
        }
        if (dotted.matches()) {
            name = Normalizer.normalize(dotted.group(1) + dotted.group(3), Normalizer.Form.NFC);
            order += DOTS.indexOf(dotted.group(2)) + 1;
        }
        boolean timed = (!Functions.isFunction(name) || CallGrammar.yieldsToModel(name))
                && tokens.peek(1).is("(")
                && tokens.peek(2).is("t")
                && (tokens.peek(3).is(")") || tokens.peek(3).isSign());
        if (order == 0 && !timed) {
            return Optional.empty();
        }
        Expression symbol = primed(name, order, tokens.take().span());
        return Optional.of(
                timed ? withTime(symbol, name, order, grammar) : note(symbol, name, order, Expressions.ZERO));
    }

    private Expression withTime(Expression symbol, String name, int order, Grammar grammar) {
        Token open = tokens.open();
        Expression time = grammar.sum(Context.SINGLE);
        tokens.close(open);
        Expression shift = time instanceof Sum sum
                ? Expressions.signedSum(sum.terms().subList(1, sum.terms().size()))
                : Expressions.ZERO;
        Expression argument = new Group(time, tokens.since(open.span()));
        List<Factor> factors = List.of(new Factor(false, symbol), new Factor(false, argument));
        return note(new Product(factors, tokens.since(symbol.span())), name, order, shift);
    }

    private Optional<Expression> leibniz() {
        if (!tokens.peek().text().startsWith("d")) {
            return Optional.empty();
        }
        StringBuilder ahead = new StringBuilder();
        for (int i = 0; i < LONGEST_LEIBNIZ && !tokens.peek(i).is(Kind.END); i++) {
            ahead.append(tokens.peek(i).text()).append(' ');
        }
        Matcher fraction = LEIBNIZ.matcher(ahead);
        if (!fraction.lookingAt()) {
            return Optional.empty();
        }
        Span start = tokens.peek().span();
        for (int count = fraction.group().split(" ").length; count > 0; count--) {
            tokens.take();
        }
        Span span = tokens.since(start);
        int order = order(fraction.group(1));
        if (order != order(fraction.group(3))) {
            throw new ExpressionException(
                    "The orders above and below differ in " + tokens.quote(span) + "; write it like d^2x/dt^2.", span);
        }
        String name = fraction.group(2);
        return Optional.of(note(primed(name, order, span), name, order, Expressions.ZERO));
    }

    private static int order(String text) {
        return text.isEmpty() ? 1 : Integer.parseInt(text.replaceAll("\\D", ""));
    }

    private static Expression primed(String name, int order, Span span) {
        return new Symbol(name + "'".repeat(order), span);
    }

    private Expression note(Expression node, String name, int order, Expression shift) {
        found.put(node, new SignalMention(name, order, shift));
        return node;
    }
}
