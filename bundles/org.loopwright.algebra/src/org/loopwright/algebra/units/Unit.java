package org.loopwright.algebra.units;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * What follows a number: a prefix, a unit, both, or a product of units. Dimensions are not checked.
 *
 * @param symbol what a parameter keeps as its unit: F for µF, and nothing for a bare prefix
 * @param scale what the number is multiplied by to be in SI base units and radians
 * @param names the words that it is written with
 */
record Unit(String symbol, RationalFunction scale, List<String> names) {
    /** From 10⁻¹² upwards, a factor of 1000 apart. */
    private static final List<String> PREFIXES = List.of("p", "n", "µ", "m", "", "k", "M", "G");

    private static final int UNPREFIXED = PREFIXES.indexOf("");
    private static final Set<String> PREFIXED =
            Set.of("s", "Hz", "m", "N", "Nm", "J", "W", "V", "A", "F", "H", "Ω", "S", "Pa", "Wb", "rad");
    private static final Map<String, String> OTHERS = Map.ofEntries(
            Map.entry("min", "60"),
            Map.entry("h", "3600"),
            Map.entry("cm", "0.01"),
            Map.entry("kg", "1"),
            Map.entry("g", "0.001"),
            Map.entry("mg", "1e-6"),
            Map.entry("bar", "1e5"),
            Map.entry("deg", "pi/180"),
            Map.entry("°", "pi/180"),
            Map.entry("rpm", "pi/30"));
    private static final Pattern FACTOR =
            Pattern.compile("\\G *+([*·⋅./]?) *+(\\(?)([\\p{L}°]++)(?:\\^?(-?[1-4]))?(\\)?)");
    private static final int LONGEST = 40;

    static Optional<Unit> read(String typed) {
        if (typed.isBlank() || typed.length() > LONGEST) {
            return Optional.empty();
        }
        String text = typed.strip();
        return prefix(text)
                .map(scale -> new Unit("", scale, List.of(text)))
                .filter(any -> !text.isEmpty())
                .or(() -> prefixed(text))
                .or(() -> product(text));
    }

    /** The same for a text that is known to hold a unit, so that m is the metre. */
    static Optional<Unit> named(String text) {
        return prefixed(text.strip()).or(() -> read(text));
    }

    /** The multiple of a unit in which a value has one to three digits before its point. Seconds stop at 1 s. */
    static String suiting(double value, String symbol) {
        if (!symbol.isEmpty() && !PREFIXED.contains(symbol) || symbol.equals("rad") || value == 0) {
            return symbol;
        }
        BigDecimal size = BigDecimal.valueOf(value);
        int step = Math.floorDiv(size.precision() - size.scale() - 1, 3);
        int highest = symbol.equals("s") ? UNPREFIXED : PREFIXES.size() - 1;
        return PREFIXES.get(Math.max(0, Math.min(highest, UNPREFIXED + step))) + symbol;
    }

    private static Optional<RationalFunction> prefix(String text) {
        int index = PREFIXES.indexOf(text.replaceFirst("^[uμ]$", "µ").replaceFirst("(?i)^meg$", "M"));
        return index < 0
                ? Optional.empty()
                : Optional.of(
                        RationalFunction.of(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(3 * (index - UNPREFIXED)))));
    }

    private static Optional<Unit> prefixed(String text) {
        String word = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceFirst("[Oo]hms?$", "Ω")
                .replaceFirst("sec$", "s");
        for (int cut = 0; cut < Math.min(2, word.length()); cut++) {
            String symbol = word.substring(cut);
            Optional<RationalFunction> scale = prefix(word.substring(0, cut));
            if (PREFIXED.contains(symbol) && scale.isPresent()) {
                return Optional.of(new Unit(symbol, scale.get(), List.of(text)));
            }
        }
        return Optional.ofNullable(OTHERS.get(word))
                .map(scale -> new Unit(word, RationalFunction.parse(scale), List.of(text)));
    }

    /** Such as N·m·s/rad, kg m² and J/(kg K). */
    private static Optional<Unit> product(String typed) {
        String text =
                typed.replace('²', '2').replace('³', '3').replace('¹', '1').replace('⁻', '-');
        List<String> names = new ArrayList<>();
        RationalFunction scale = RationalFunction.ONE;
        boolean below = false;
        int end = 0;
        for (Matcher factor = FACTOR.matcher(text); factor.find(); end = factor.end()) {
            String name = factor.group(3);
            Optional<RationalFunction> own = name.equals("K") && text.length() > 1
                    ? Optional.of(RationalFunction.ONE)
                    : prefixed(name).map(Unit::scale);
            // Without its sign, a power is known only by being raised: s2 is a name.
            boolean namedByDigit = factor.group(4) != null && typed.contains(name + factor.group(4));
            if (own.isEmpty() || namedByDigit || end == 0 && factor.group(1).matches("[*·⋅.]")) {
                return Optional.empty();
            }
            below |= factor.group(1).equals("/");
            int power = factor.group(4) == null ? 1 : Integer.parseInt(factor.group(4));
            scale = scale.multiply(own.get().pow(below ? -power : power));
            names.add(name);
        }
        // A power of s alone is the variable.
        return end == text.length() && !names.stream().allMatch("s"::equals)
                ? Optional.of(new Unit(typed, scale, names))
                : Optional.empty();
    }
}
