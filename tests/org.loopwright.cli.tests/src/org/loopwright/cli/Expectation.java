package org.loopwright.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;

/**
 * Compares an answer with the part of it that is known. Numbers agree to six digits. A text that starts with "=" is an
 * expression, compared by value. The key {@code ratio} is numerator over denominator, in lowest terms. A key's ending
 * says how a list is compared: "+" holds these, "..." begins with these, "#" is this long.
 */
final class Expectation {
    private static final Set<String> UNORDERED = Set.of(
            "poles",
            "hiddenModes",
            "paths",
            "loops",
            "transfers",
            "breakPoints",
            "asymptoteAngles",
            "cycles",
            "lags",
            "leads",
            "terms",
            "numeratorFactors",
            "denominatorFactors");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "exp",
            Math::exp,
            "sqrt",
            Math::sqrt,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "sinh",
            Math::sinh,
            "cosh",
            Math::cosh,
            "atan",
            Math::atan);

    private Expectation() {}

    static boolean matches(JsonElement expected, JsonElement actual, String key) {
        if (actual == null) {
            return false;
        } else if (expected.isJsonObject()) {
            return actual.isJsonObject()
                    && expected.getAsJsonObject().entrySet().stream()
                            .allMatch(each -> holds(each.getKey(), each.getValue(), actual.getAsJsonObject()));
        } else if (expected.isJsonArray()) {
            return actual.isJsonArray()
                    && listMatches(
                            expected.getAsJsonArray().asList(),
                            actual.getAsJsonArray().asList(),
                            key);
        } else if (key.endsWith("#")) {
            return actual.isJsonArray() && actual.getAsJsonArray().size() == expected.getAsInt();
        } else if (!expected.isJsonPrimitive() || !actual.isJsonPrimitive()) {
            return expected.equals(actual);
        } else if (expected.getAsJsonPrimitive().isNumber()) {
            return actual.getAsJsonPrimitive().isNumber() && isClose(expected.getAsDouble(), actual.getAsDouble());
        }
        return expected.getAsString().startsWith("=")
                ? sameValue(expected.getAsString().substring(1), actual.getAsString())
                : expected.equals(actual);
    }

    private static boolean holds(String key, JsonElement expected, JsonObject actual) {
        if (!key.equals("ratio")) {
            return matches(expected, actual.get(key.replaceAll("[+.#]+$", "")), key);
        }
        String denominator = actual.get("denominator").getAsString();
        String ratio = "(" + actual.get("numerator").getAsString() + ")/(" + denominator + ")";
        boolean lowest = RationalFunction.parse(ratio)
                .denominator()
                .divide(RationalFunction.parse(denominator))
                .isConstant();
        return lowest && matches(expected, new JsonPrimitive(ratio), key);
    }

    private static boolean listMatches(List<JsonElement> expected, List<JsonElement> actual, String key) {
        if (key.endsWith("+") || key.endsWith("...")
                ? actual.size() < expected.size()
                : actual.size() != expected.size()) {
            return false;
        }
        if (!key.endsWith("+") && !UNORDERED.contains(key)) {
            return IntStream.range(0, expected.size()).allMatch(i -> matches(expected.get(i), actual.get(i), ""));
        }
        List<JsonElement> left = new ArrayList<>(actual);
        return expected.stream()
                .allMatch(item -> left.stream()
                        .filter(each -> matches(item, each, ""))
                        .findFirst()
                        .map(left::remove)
                        .orElse(false));
    }

    private static boolean sameValue(String expected, String actual) {
        return IntStream.range(0, 3)
                .allMatch(trial ->
                        isClose(value(Expression.parse(expected), trial), value(Expression.parse(actual), trial)));
    }

    private static boolean isClose(double expected, double actual) {
        return Math.abs(expected - actual) <= (expected == 0 ? 1e-9 : 1e-6 * Math.abs(expected));
    }

    /** Evaluates in doubles, each symbol at a point of its own, so that the exact algebra is not its own judge. */
    private static double value(Expression expression, int trial) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value().doubleValue();
        } else if (expression instanceof Expression.Symbol symbol) {
            return symbol.name().equals("pi")
                    ? Math.PI
                    : new SplittableRandom(31L * symbol.name().hashCode() + trial).nextDouble(0.4, 1.6);
        } else if (expression instanceof Expression.Sum sum) {
            return sum.terms().stream()
                    .mapToDouble(term -> (term.negative() ? -1 : 1) * value(term.value(), trial))
                    .sum();
        } else if (expression instanceof Expression.Product product) {
            return product.factors().stream()
                    .mapToDouble(factor -> Math.pow(value(factor.value(), trial), factor.divides() ? -1 : 1))
                    .reduce(1, (a, b) -> a * b);
        } else if (expression instanceof Expression.Power power) {
            return Math.pow(value(power.base(), trial), value(power.exponent(), trial));
        } else if (expression instanceof Expression.Call call) {
            return FUNCTIONS
                    .get(call.function())
                    .applyAsDouble(value(call.arguments().get(0), trial));
        }
        return value(((Expression.Group) expression).inner(), trial);
    }
}
