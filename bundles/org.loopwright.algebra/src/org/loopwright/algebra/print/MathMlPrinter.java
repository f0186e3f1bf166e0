package org.loopwright.algebra.print;

import org.loopwright.algebra.Expression;

/** Prints presentation MathML, within the subset that browsers render. Whatever a name holds stays text. */
public final class MathMlPrinter extends MathLayout {
    private MathMlPrinter() {}

    /** A whole {@code math} element. */
    public static String print(Expression expression) {
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">" + row(expression) + "</math>";
    }

    /** An {@code mrow} element, to be part of a larger formula. */
    public static String row(Expression expression) {
        return "<mrow>" + new MathMlPrinter().layOut(expression) + "</mrow>";
    }

    @Override
    Markup markup(Frame frame) {
        return switch (frame) {
            case BRACKETS, TALL_BRACKETS -> new Markup("<mrow><mo>(</mo>", "", "<mo>)</mo></mrow>");
            case FRACTION -> new Markup("<mfrac><mrow>", "</mrow><mrow>", "</mrow></mfrac>");
            case POWER -> new Markup("<msup><mrow>", "</mrow><mrow>", "</mrow></msup>");
            case ROOT -> new Markup("<msqrt>", "", "</msqrt>");
            case MATRIX -> new Markup("<mrow><mo>[</mo><mtable>", "", "</mtable><mo>]</mo></mrow>");
            case ROW -> new Markup("<mtr><mtd>", "</mtd><mtd>", "</mtd></mtr>");
        };
    }

    @Override
    String sign(Sign sign) {
        return switch (sign) {
            case PLUS -> "<mo>+</mo>";
            case MINUS, NEGATION -> "<mo>&#x2212;</mo>";
            case SPACE -> "<mo>&#x2062;</mo>";
            case GAP -> "<mo rspace=\"0.17em\">&#x2062;</mo>";
            case DOT -> "<mo>&#x22C5;</mo>";
            case CROSS -> "<mo>&#xD7;</mo>";
            case COMMA -> "<mo>,</mo>";
            case EMPTY_LIST -> "<mrow><mo>[</mo><mo>]</mo></mrow>";
        };
    }

    @Override
    String digits(String digits) {
        return "<mn>" + digits + "</mn>";
    }

    @Override
    String upright(String word) {
        return "<mi mathvariant=\"normal\">" + escape(word) + "</mi>";
    }

    @Override
    String name(NameParts name) {
        String text = "<mi>" + escape(name.base()) + "</mi>";
        if (!name.subscript().isEmpty()) {
            boolean number = name.subscript().chars().allMatch(Character::isDigit);
            String subscript = escape(name.subscript());
            text = "<msub>" + text + (number ? digits(subscript) : "<mi>" + subscript + "</mi>") + "</msub>";
        }
        if (name.primes() > 0) {
            text = "<msup>" + text + "<mo>" + "&#x2032;".repeat(name.primes()) + "</mo></msup>";
        }
        return name.argument().isEmpty() ? text : "<mrow>" + text + argument(name.argument()) + "</mrow>";
    }

    private static String argument(String argument) {
        StringBuilder row = new StringBuilder("<mrow>");
        for (char character : argument.replace(" ", "").replace('-', '−').toCharArray()) {
            String tag = Character.isLetter(character) ? "mi" : Character.isDigit(character) ? "mn" : "mo";
            row.append("<" + tag + ">" + escape(String.valueOf(character)) + "</" + tag + ">");
        }
        return row + "</mrow>";
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (Character.isISOControl(character)
                    || !Character.isDefined(character)
                    || Character.getType(character) == Character.SURROGATE) {
                out.append(' ');
            } else if (character < 0x80 && Character.isLetterOrDigit(character)) {
                out.append((char) character);
            } else {
                out.append("&#").append(character).append(';');
            }
        });
        return out.toString();
    }
}
