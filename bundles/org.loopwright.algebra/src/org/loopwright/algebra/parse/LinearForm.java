package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Group;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;

/** Multiplies one side of an equation out as far as its signals, and refuses what is not linear or varies in time. */
final class LinearForm {
    /**
     * A coefficient times a signal, or a constant.
     *
     * @param source the signal or the constant as it was typed
     */
    record LinearTerm(Expression coefficient, Optional<SignalMention> signal, Expression source) {
        LinearTerm with(Expression newCoefficient) {
            return new LinearTerm(newCoefficient, signal, source);
        }

        boolean holds(String name) {
            return signal.filter(each -> each.name().equals(name)).isPresent();
        }
    }

    private final Tokens tokens;
    private final Map<Expression, SignalMention> marked;
    private final Set<String> signals;

    /** @param signals the names that are signals even where they bear no mark */
    LinearForm(Tokens tokens, Map<Expression, SignalMention> marked, Set<String> signals) {
        this.tokens = tokens;
        this.marked = marked;
        this.signals = signals;
    }

    List<LinearTerm> of(Expression node) {
        SignalMention signal = node instanceof Symbol || node instanceof Product ? marked.get(node) : null;
        if (signal != null) {
            if (holdsSignal(of(signal.shift()))) {
                throw notLinear(node);
            }
            return List.of(new LinearTerm(Expressions.ONE, Optional.of(signal), node));
        }
        if (node instanceof Symbol symbol && signals.contains(symbol.name())) {
            return List.of(new LinearTerm(
                    Expressions.ONE, Optional.of(new SignalMention(symbol.name(), 0, Expressions.ZERO)), node));
        }
        if (node instanceof Group) {
            return of(node.ungrouped());
        }
        if (node instanceof Sum sum) {
            return sum(sum);
        }
        return node instanceof Product product ? product(product) : constant(node);
    }

    private List<LinearTerm> sum(Sum sum) {
        List<LinearTerm> parts = new ArrayList<>();
        for (Term term : sum.terms()) {
            for (LinearTerm part : of(term.value())) {
                parts.add(term.negative() ? part.with(Expressions.negate(part.coefficient())) : part);
            }
        }
        return parts;
    }

    private List<LinearTerm> product(Product product) {
        List<LinearTerm> varying = List.of();
        List<Factor> constants = new ArrayList<>();
        for (Factor factor : product.factors()) {
            List<LinearTerm> parts = of(factor.value());
            if (!holdsSignal(parts)) {
                constants.add(factor);
            } else if (factor.divides() || !varying.isEmpty()) {
                throw notLinear(product);
            } else {
                varying = parts;
            }
        }
        if (varying.isEmpty()) {
            return List.of(new LinearTerm(product, Optional.empty(), product));
        }
        Expression scale = Expressions.quotient(constants);
        return varying.stream()
                .map(part -> part.with(Expressions.multiply(scale, part.coefficient())))
                .toList();
    }

    private List<LinearTerm> constant(Expression node) {
        if (node instanceof Call call && !Functions.isElementary(call.function())) {
            throw new ExpressionException(
                    call.function() + " cannot be part of a differential equation. Give it a block of its own.",
                    node.span());
        }
        for (Expression child : node.children()) {
            if (holdsSignal(of(child))) {
                throw notLinear(node);
            }
        }
        String fault = node instanceof Symbol symbol ? faultIn(symbol.name()) : "";
        if (!fault.isEmpty()) {
            throw new ExpressionException(fault, node.span());
        }
        return Expressions.isZero(node) ? List.of() : List.of(new LinearTerm(node, Optional.empty(), node));
    }

    private static String faultIn(String name) {
        return switch (name) {
            case "t" ->
                "A block cannot depend on the time t. Coefficients are constant, and the input is a name such as u.";
            case "dt", "dt2" -> "Write a derivative as x' or dx/dt, with * or a space after its coefficient.";
            case "s", "z" ->
                name + " cannot be a coefficient of a differential equation. For a transfer function, give only the"
                        + " right side; for a signal, write " + name + "(t).";
            default -> "";
        };
    }

    private static boolean holdsSignal(List<LinearTerm> parts) {
        return parts.stream().anyMatch(part -> part.signal().isPresent());
    }

    private ExpressionException notLinear(Expression node) {
        return new ExpressionException(
                "The equation is not linear: in " + tokens.quote(node.span())
                        + ", a signal is not just multiplied by a constant.",
                node.span());
    }
}
