package org.loopwright.algebra.units;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/**
 * Reads and writes values such as {@code 10u}, {@code 47 µF} and {@code 3 min}. Units are resolved where text comes in, so
 * that a model holds plain expressions, whose meaning no later edit can change.
 */
public final class Quantities {
    private static final String NUMBER = "[-+−]?(?:\\d++(?:[.,]\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern SUFFIXED = Pattern.compile("(" + NUMBER + ")(\\h*+)([\\p{L}°].*)");
    /** Square brackets after a blank mark a unit, whatever names the model has. */
    private static final Pattern BRACKETED = Pattern.compile("(.*[^-+*/^(,\\h])\\h++\\[([^\\[\\]]++)]");

    /** Between these, a number with no unit is easier to read with no prefix. */
    private static final double SMALL = 1e-3;

    private static final double LARGE = 1e5;

    private Quantities() {}

    /** Whether a text has the form of a number with a prefix or a unit, so that its names may be no symbols. */
    public static boolean isQuantity(String text) {
        return mayHaveUnit(text) && !read(text, name -> false).value().equals(text);
    }

    /** Whether a text is worth reading here; if not, it is its own value. */
    public static boolean mayHaveUnit(String text) {
        return SUFFIXED.matcher(text.strip()).matches() && !text.strip().matches(NUMBER)
                || text.strip().endsWith("]");
    }

    /**
     * Reads a value. Any text that is not a quantity comes back as it is.
     *
     * @param isUsed whether the model has a name, which then stays a symbol
     */
    public static Quantity read(String text, Predicate<String> isUsed) {
        Quantity plain = new Quantity(text, "", "");
        if (!mayHaveUnit(text)) {
            return plain;
        }
        Matcher bracketed = BRACKETED.matcher(text.strip());
        if (bracketed.matches()) {
            return Unit.named(bracketed.group(2))
                    .filter(unit -> !unit.symbol().isEmpty())
                    .filter(unit -> bracketed.group(1).matches(NUMBER)
                            || unit.names().stream().noneMatch(isUsed))
                    .flatMap(unit -> scaled(bracketed.group(1), unit, ""))
                    .orElse(plain);
        }
        Matcher suffixed = SUFFIXED.matcher(text.strip());
        return suffixed.matches()
                ? read(suffixed.group(1), !suffixed.group(2).isEmpty(), suffixed.group(3), isUsed)
                        .orElse(plain)
                : plain;
    }

    /**
     * Reads a time, such as {@code 20 ms}, as an expression in seconds.
     *
     * @throws InputException if it has a unit of something else
     */
    public static String seconds(String text, Predicate<String> isUsed) {
        Quantity time = read(text, isUsed);
        if (!List.of("", "s", "min", "h").contains(time.unit())) {
            throw new InputException("A time is needed, and " + time.unit() + " is no unit of time.");
        }
        return time.value();
    }

    /** Returns a value for people, such as "47 µF". */
    public static String show(String value, String unit) {
        return unit.isEmpty() || value.isBlank()
                ? value
                : inUnit(value, unit, " ", "").orElseGet(() -> value + (isBase(unit) ? " " + unit : ""));
    }

    /** Returns the like, in a spelling that {@link #read} takes back for the same value with no doubt. */
    public static String write(String value, String unit, Predicate<String> isUsed) {
        if (unit.isEmpty() || value.isBlank()) {
            return value;
        }
        return Stream.of(inUnit(value, unit, " ", ""), inUnit(value, unit, " [", "]"))
                .flatMap(Optional::stream)
                .filter(text -> read(text, isUsed).doubt().isEmpty())
                .findFirst()
                .or(() -> Optional.of(value + " [" + unit + "]")
                        .filter(text ->
                                isBase(unit) && read(text, isUsed).value().equals(value)))
                .orElse(value);
    }

    /** Returns a very small or very large number with a bare prefix, as in 10µ, where that reads back; else the text. */
    public static String abbreviate(String value, Predicate<String> isUsed) {
        if (!value.matches(NUMBER)) {
            return value;
        }
        return InputException.unlessBadInput(() -> RationalFunction.parse(value))
                .filter(number -> Double.isFinite(number.doubleValue()))
                .filter(number -> Math.abs(number.doubleValue()) < SMALL || Math.abs(number.doubleValue()) >= LARGE)
                .map(number -> {
                    String prefix = Unit.suiting(number.doubleValue(), "");
                    return Unit.read(prefix)
                            .map(unit -> number.divide(unit.scale()).toExplicitText() + prefix)
                            .orElse(value);
                })
                .filter(text -> text.length() < value.length()
                        && read(text, isUsed).doubt().isEmpty())
                .orElse(value);
    }

    /** Returns a prefixed unit that suits a number, and what one of it is worth. */
    public static Quantity multipleFor(double number, String unit) {
        String multiple = Unit.suiting(number, unit);
        return new Quantity(
                Unit.named(multiple).map(each -> each.scale().toExplicitText()).orElse("1"), multiple, "");
    }

    private static Optional<Quantity> read(String number, boolean spaced, String suffix, Predicate<String> isUsed) {
        String typed = number + (spaced ? " " : "") + suffix;
        if (suffix.equals("K") && !isUsed.test("K")) {
            return Optional.of(new Quantity(
                    typed,
                    "",
                    typed + " is read as " + number + "*K, with a symbol K. For kilo, write " + number + "k."));
        }
        return (spaced ? Unit.named(suffix) : Unit.read(suffix)).flatMap(unit -> {
            List<String> names =
                    unit.names().stream().filter(name -> !name.equals("s")).toList();
            List<String> used = names.stream().filter(isUsed).toList();
            if (used.isEmpty()) {
                return scaled(number, unit, doubtOf(number, spaced, suffix));
            }
            String marked = number + " [" + suffix + "]";
            if (used.size() < names.size()) {
                return scaled(
                        number,
                        unit,
                        typed + " is read with a unit, although the model has a name " + used.get(0) + ". Write "
                                + marked + " for the unit, or " + number + "*" + suffix + " for the product.");
            }
            String product = number + "*" + suffix;
            String other = unit.symbol().isEmpty()
                    ? scaled(number, unit, "")
                            .map(each -> each.value() + " for the number")
                            .orElse("")
                    : marked + " for the unit";
            return Optional.of(new Quantity(
                    product,
                    "",
                    typed + " is read as a product, as the model has a name " + used.get(0) + ". Write " + product
                            + " for that, or " + other + "."));
        });
    }

    private static String doubtOf(String number, boolean spaced, String suffix) {
        if (suffix.equals("m")) {
            return spaced
                    ? number + " m is read as metres. Write " + number + " [m] for that, or " + number
                            + "e-3 for milli."
                    : number + "m is read with the prefix milli. Add its unit, as in " + number + " mH, or write "
                            + number + " [m] for metres.";
        }
        return suffix.equals("s") && !spaced
                ? number + "s is read as seconds. Write " + number + " s for that, or " + number
                        + "*s for the variable."
                : "";
    }

    /** A faulty number is left for the parser to name. */
    private static Optional<Quantity> scaled(String number, Unit unit, String doubt) {
        return InputException.unlessBadInput(() -> {
            Expression typed = Expression.parse(number);
            Expression value = Expressions.multiply(typed, unit.scale().toExpression());
            return new Quantity(
                    unit.scale().isOne() && !number.matches(NUMBER)
                            ? number
                            : (typed.symbols().isEmpty()
                                            ? value.toRationalFunction().toExpression()
                                            : value)
                                    .toExplicitText(),
                    unit.symbol(),
                    doubt);
        });
    }

    private static boolean isBase(String unit) {
        return Unit.named(unit).filter(known -> known.scale().isOne()).isPresent();
    }

    /** Empty unless the value is a decimal in that unit. */
    private static Optional<String> inUnit(String value, String unit, String before, String after) {
        return InputException.unlessBadInput(() -> RationalFunction.parse(value))
                .filter(number -> number.isConstant() && Double.isFinite(number.doubleValue()))
                .flatMap(number -> {
                    String multiple = Unit.suiting(number.doubleValue(), unit);
                    return Unit.named(multiple)
                            .map(known -> number.divide(known.scale()).toExplicitText())
                            .filter(size -> size.matches(NUMBER))
                            .map(size -> size + before + multiple + after);
                });
    }
}
