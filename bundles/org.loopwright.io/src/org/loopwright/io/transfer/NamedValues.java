package org.loopwright.io.transfer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;

/** What each variable of a diagram's script stands for: the document's names, and those made up for parts of it. */
final class NamedValues {
    /** A name that the script gives to a block, or to a part of one. */
    private record MadeUp(Expression expression, String comment) {}

    private final Scope scope;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, MadeUp> madeUp = new LinkedHashMap<>();
    private final Map<String, Optional<Expression>> expansions = new HashMap<>();

    /** @param document in which every symbol has a value */
    NamedValues(Document document) {
        scope = Scope.of(document);
        taken.addAll(scope.declared());
        taken.addAll(scope.symbols());
        taken.addAll(List.of("s", "z", "pi"));
    }

    Scope scope() {
        return scope;
    }

    String variable() {
        return scope.variable();
    }

    /** Returns a name that nothing has yet. */
    String fresh(String wish) {
        String name = wish;
        for (int number = 2; !taken.add(name); number++) {
            name = wish + "_" + number;
        }
        return name;
    }

    /** Returns a new symbol for an expression. A name of the document that it is part of passes to its first part. */
    Expression define(String wish, boolean partOfIt, Expression expression, String comment) {
        String name = partOfIt && !madeUp.containsKey(wish) ? wish : fresh(wish);
        madeUp.put(name, new MadeUp(expression, comment));
        return Expressions.symbol(name);
    }

    /** Returns what a name means in the document, if anything. */
    Optional<Expression> meaning(String name) {
        return Scope.isReserved(name) ? Optional.empty() : scope.meaning(name, Expansion.VALUES);
    }

    /** Returns what the script's variable is set to. */
    Expression definition(String name) {
        return madeUp.containsKey(name)
                ? madeUp.get(name).expression()
                : meaning(name).orElseThrow();
    }

    /** Returns whether a name is a block's, or a parameter whose value is a system. */
    boolean isBlock(String name) {
        return madeUp.containsKey(name) || scope.isNamedGain(name) || isSystem(Expressions.symbol(name));
    }

    String comment(String name) {
        return madeUp.containsKey(name) ? madeUp.get(name).comment() : "";
    }

    RationalFunction numeric(Expression expression) {
        return scope.evaluate(expression, Expansion.VALUES);
    }

    /** Returns a function of the variable and of the names of numbers. An order such as the n of sⁿ gets its value. */
    RationalFunction symbolic(Expression expression) {
        Expression expanded = expanded(expression);
        return InputException.unlessBadInput(() -> withFixedOrders(expanded).toRationalFunction(variable()))
                .orElseGet(() -> numeric(expression));
    }

    /** Returns the present value of each symbol of a function but the variable. */
    Map<String, RationalFunction> valuesIn(RationalFunction function) {
        Map<String, RationalFunction> values = new HashMap<>();
        function.symbols().stream()
                .filter(symbol -> !Scope.isReserved(symbol))
                .forEach(symbol -> values.put(symbol, numeric(Expressions.symbol(symbol))));
        return values;
    }

    /** Replaces the names of systems by their expressions, and keeps those of numbers. */
    Expression expanded(Expression expression) {
        Map<String, Expression> systems = new HashMap<>();
        expression.symbols().forEach(name -> expansion(name).ifPresent(system -> systems.put(name, system)));
        return systems.isEmpty() ? expression : expression.substitute(systems);
    }

    /** Returns whether an expression is a system for some values, and not just a number. */
    boolean isSystem(Expression expression) {
        Expression expanded = expanded(expression);
        return expanded.symbols().contains(variable())
                || expanded.nodes().stream()
                        .anyMatch(node ->
                                node instanceof Expression.Call call && !Functions.isElementary(call.function()));
    }

    private Optional<Expression> expansion(String name) {
        if (!expansions.containsKey(name)) {
            expansions.put(name, meaning(name).filter(this::isSystem).map(this::expanded));
        }
        return expansions.get(name);
    }

    private Expression withFixedOrders(Expression node) {
        if (node instanceof Expression.Power power && isSystem(power.base())) {
            return node.withChildren(List.of(
                    withFixedOrders(power.base()), numeric(power.exponent()).toExpression()));
        }
        return node.children().isEmpty()
                ? node
                : node.withChildren(
                        node.children().stream().map(this::withFixedOrders).toList());
    }
}
