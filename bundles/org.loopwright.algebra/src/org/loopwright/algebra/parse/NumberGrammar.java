package org.loopwright.algebra.parse;

import java.math.BigDecimal;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Token.Kind;

/** Reads numbers exactly, with a decimal point or, where a comma separates nothing, a decimal comma. */
final class NumberGrammar {
    private static final int LONG_DIGITS = 18;

    private NumberGrammar() {}

    static Literal read(Tokens tokens, boolean commaIsDecimal) {
        Token first = tokens.take();
        String text = first.text();
        if (commaIsDecimal && atCommaBetweenDigits(tokens)) {
            tokens.take();
            String fraction = tokens.take().text();
            if (text.matches("[1-9]\\d{0,2}") && fraction.matches("\\d{3}")) {
                throw tokens.twoReadings(tokens.since(first.span()), text + "." + fraction, text + fraction);
            }
            text += "." + fraction;
        }
        Span span = tokens.since(first.span());
        return new Literal(value(text, span), span);
    }

    /** Whether the next token is a comma that could be a decimal one. */
    static boolean atCommaBetweenDigits(Tokens tokens) {
        return tokens.peek().is(Kind.COMMA)
                && !tokens.peek().afterSpace()
                && tokens.previous().is(Kind.NUMBER)
                && isDigits(tokens.previous().text())
                && tokens.peek(1).is(Kind.NUMBER)
                && !tokens.peek(1).afterSpace()
                && !tokens.peek(1).text().contains(".");
    }

    private static Rational value(String text, Span span) {
        if (text.length() <= LONG_DIGITS && isDigits(text)) {
            return Rational.of(Long.parseLong(text));
        }
        if (text.length() > Limits.TYPED_DIGITS) {
            throw new ExpressionException(
                    Limits.message("The number is too long", Limits.TYPED_DIGITS, "digits"), span);
        }
        int marker = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (marker >= 0 && Math.abs(Double.parseDouble(text.substring(marker + 1))) > Limits.EXPONENT) {
            throw new ExpressionException(Limits.message("The exponent is too large", Limits.EXPONENT, ""), span);
        }
        return Rational.of(new BigDecimal(text));
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
