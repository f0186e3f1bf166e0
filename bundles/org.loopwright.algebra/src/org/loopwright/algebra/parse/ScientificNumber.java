package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Span;

/**
 * A number with an exponent, such as {@code 2E+3} or {@code 2e1}, whose letter could also start a name.
 *
 * @param name the name that the other reading finds: E in {@code 2E+3}, and e1 in {@code 2e1}
 * @param rest what that reading leaves after the name, such as {@code +3}
 * @param beforeFactor whether a factor follows with no sign of multiplication, as in {@code 2E+3R}
 */
public record ScientificNumber(Span span, String mantissa, String name, String rest, boolean beforeFactor) {
    private static final Pattern PARTS = Pattern.compile("([\\d.]+)([eE]\\d*)(.*)");

    /** Returns those in a text that parses. */
    public static List<ScientificNumber> in(String text) {
        List<ScientificNumber> found = new ArrayList<>();
        for (Tokens tokens = new Tokens(text); !tokens.peek().is(Token.Kind.END); ) {
            Token token = tokens.take();
            if (token.is(Token.Kind.NUMBER)) {
                of(token, tokens.peek().startsOperand()).ifPresent(found::add);
            }
        }
        return found;
    }

    static Optional<ScientificNumber> of(Token number, boolean beforeFactor) {
        if (number.text().indexOf('e') < 0 && number.text().indexOf('E') < 0) {
            return Optional.empty();
        }
        Matcher parts = PARTS.matcher(number.text());
        return parts.matches()
                ? Optional.of(new ScientificNumber(
                        number.span(), parts.group(1), parts.group(2), parts.group(3), beforeFactor))
                : Optional.empty();
    }

    /** Returns false for {@code 1e-3*s}: who writes out products does not write the coefficient 1. */
    public boolean mayBeProduct() {
        return beforeFactor || !mantissa.equals("1");
    }

    /** Returns the text of the other reading, such as {@code 2*E+3}. */
    public String asProduct() {
        return mantissa + "*" + name + rest;
    }

    /** Returns the sentence that shows both readings. */
    public String twoReadings() {
        String exponent = (name.substring(1) + rest).replace("+", "");
        return mantissa + name + rest + " has two readings: write " + mantissa + "*10^" + exponent
                + " for the number, or " + asProduct() + " for the product with " + name
                + ".";
    }
}
