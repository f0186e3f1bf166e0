package org.loopwright.io.foreign.simulink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;

/** The Fcn block: an expression in the channels u(1), u(2) and so on of its input, which is imported if it is linear. */
final class FcnBlock {
    private static final Pattern CHANNEL =
            Pattern.compile("(?<![\\w.])u\\b(?:\\s*+[(\\[]\\s*+([1-9]\\d{0,2})\\s*+[)\\]])?");
    private static final String PREFIX = "fcn_channel_";

    private FcnBlock() {}

    static Behaviour of(BlockParameters b) {
        String text = b.text("Expr", "sin(u[1])");
        SortedSet<Integer> numbers = new TreeSet<>();
        String renamed = CHANNEL.matcher(text).replaceAll(channel -> {
            int number = channel.start(1) < 0 ? 1 : Integer.parseInt(channel.group(1));
            numbers.add(number);
            return PREFIX + number;
        });
        Optional<Behaviour> linear = linear(renamed, List.copyOf(numbers), b.workspace());
        if (linear.isEmpty()) {
            b.part().warn("kept as a marked symbol, as its expression is not linear in its input.");
        }
        return linear.orElse(new Behaviour.Opaque(ForeignText.oneLine(text)));
    }

    private static Optional<Behaviour> linear(String text, List<Integer> numbers, Workspace outside) {
        List<String> channels = numbers.stream().map(number -> PREFIX + number).toList();
        Optional<Expression> linear = InputException.unlessBadInput(
                        () -> outside.withVariables(channels).read(text).scalar())
                .filter(read -> degree(read, Set.copyOf(channels)) == 1);
        if (linear.isEmpty()) {
            return Optional.empty();
        }
        Expression expression = linear.get();
        List<Expression> weights = new ArrayList<>();
        for (String channel : channels) {
            Map<String, Expression> unit = new HashMap<>();
            channels.forEach(each -> unit.put(each, each.equals(channel) ? Expressions.ONE : Expressions.ZERO));
            weights.add(expression.substitute(unit).toRationalFunction().toExpression());
        }
        return Optional.of(Behaviours.combination(
                numbers.stream().map(number -> number - 1).toList(), weights));
    }

    /** As written: 0 without any channel, 1 if each term holds one channel as a factor, and more for anything else. */
    private static int degree(Expression expression, Set<String> channels) {
        Expression bare = expression.ungrouped();
        if (bare instanceof Expression.Symbol symbol) {
            return channels.contains(symbol.name()) ? 1 : 0;
        } else if (bare instanceof Expression.Product product) {
            return product.factors().stream()
                    .mapToInt(factor -> Math.min(2, degree(factor.value(), channels) * (factor.divides() ? 2 : 1)))
                    .sum();
        }
        IntSummaryStatistics parts = bare.children().stream()
                .mapToInt(child -> degree(child, channels))
                .summaryStatistics();
        if (parts.getSum() == 0) {
            return 0;
        }
        return bare instanceof Expression.Sum && parts.getMin() == 1 ? parts.getMax() : 2;
    }
}
