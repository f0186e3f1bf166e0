package org.loopwright.algebra;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;

/** Seeded random expressions, and their values in doubles: a second method that shares no arithmetic with the first. */
final class RandomExpressions {
    static final Map<String, Double> POINT =
            Map.of("s", 0.731, "K", 1.37, "e", 0.59, "G1", -2.11, "T", 0.43, "ω_n", 1.9, "pi", Math.PI);

    private static final List<String> PLAIN = List.of("s", "s", "K", "e", "G1", "ω_n", "1", "2", "0.25", "3e-2");
    private static final List<String> SPECIAL = List.of(
            "exp(-s)",
            "exp(-0.5*s)",
            "e^(-0.1234567s)",
            "exp(-T*s)",
            "exp(0.1)",
            "pi",
            "sqrt(2)",
            "sqrt(6)",
            "sqrt(K)",
            "sin(T)");

    private final Random random;

    RandomExpressions(long seed) {
        random = new Random(seed);
    }

    String next(int depth) {
        if (depth == 0) {
            List<String> leaves = random.nextInt(4) == 0 ? SPECIAL : PLAIN;
            return leaves.get(random.nextInt(leaves.size()));
        }
        String left = "(" + next(depth - 1) + ")";
        return switch (random.nextInt(7)) {
            case 0, 1 -> left + " + " + next(depth - 1);
            case 2 -> left + " - " + next(random.nextInt(depth));
            case 3 -> left + "*" + next(depth - 1);
            case 4, 5 -> left + "/(" + next(depth - 1) + ")";
            default -> "-" + left + "^" + (random.nextInt(5) - 2);
        };
    }

    static double value(Expression node, Map<String, Double> point) {
        if (node instanceof Literal literal) {
            return Double.parseDouble(literal.value().toString());
        } else if (node instanceof Symbol symbol) {
            return point.get(symbol.name());
        } else if (node instanceof Sum sum) {
            return sum.terms().stream()
                    .mapToDouble(term -> (term.negative() ? -1 : 1) * value(term.value(), point))
                    .sum();
        } else if (node instanceof Product product) {
            return product.factors().stream()
                    .mapToDouble(factor -> Math.pow(value(factor.value(), point), factor.divides() ? -1 : 1))
                    .reduce(1, (a, b) -> a * b);
        } else if (node instanceof Power power) {
            return Math.pow(value(power.base(), point), value(power.exponent(), point));
        }
        double x = value(node.children().get(0), point);
        return switch (node instanceof Call call ? call.function() : "") {
            case "exp" -> Math.exp(x);
            case "sqrt" -> Math.sqrt(x);
            case "sin" -> Math.sin(x);
            case "cos" -> Math.cos(x);
            default -> x;
        };
    }
}
