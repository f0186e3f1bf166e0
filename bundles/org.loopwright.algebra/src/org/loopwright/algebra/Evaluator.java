package org.loopwright.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;

/** Finds the exact value of an expression. A fault is reported at the smallest part that has it. */
final class Evaluator {
    private final String variable;
    private final Map<String, RationalFunction> values;
    private final Map<String, RationalFunction> symbols = new HashMap<>();

    Evaluator(String variable, Map<String, RationalFunction> values) {
        this.variable = variable;
        this.values = values;
    }

    RationalFunction evaluate(Expression node) {
        try {
            return value(node.ungrouped());
        } catch (ExpressionException placed) {
            throw placed;
        } catch (InputException fault) {
            throw fault.isBadInput() ? new ExpressionException(fault.getMessage(), node.span()) : fault;
        }
    }

    private RationalFunction value(Expression node) {
        List<RationalFunction> operands = new ArrayList<>();
        if (node instanceof Literal literal) {
            return RationalFunction.of(literal.value());
        } else if (node instanceof Symbol symbol) {
            RationalFunction value = values.get(symbol.name());
            return value != null ? value : symbols.computeIfAbsent(symbol.name(), RationalFunction::symbol);
        } else if (node instanceof Sum sum) {
            for (Term term : sum.terms()) {
                RationalFunction value = evaluate(term.value());
                operands.add(term.negative() ? value.negate() : value);
            }
            return RationalFunction.sum(operands);
        } else if (node instanceof Product product) {
            for (Factor factor : product.factors()) {
                RationalFunction value = evaluate(factor.value());
                if (factor.divides() && value.isZero()) {
                    throw new ExpressionException(
                            "Division by zero.", factor.value().span());
                }
                operands.add(factor.divides() ? value.reciprocal() : value);
            }
            return RationalFunction.product(operands);
        } else if (node instanceof Call call && SystemCalls.isSystem(call)) {
            return new SystemCalls(
                            this,
                            Functions.sampleTimeOf(call)
                                    .map(time -> Expressions.isZero(time) ? "s" : "z")
                                    .orElse(variable))
                    .evaluate(call);
        } else if (node instanceof Call call && Functions.isSampler(call.function()) && variable.equals("s")) {
            throw new InputException(
                    call.toText() + " takes samples, but the diagram has no sample time. Give it one (--sample T).");
        } else if (node instanceof Matrix) {
            throw new InputException("A list can only be an argument of tf, zpk or ss.");
        }
        for (Expression child : node.children()) {
            operands.add(evaluate(child));
        }
        RationalFunction result =
                Functions.apply(node instanceof Call call ? call.function() : Functions.POWER, operands);
        if (!variable.equals("s") && !result.isRationalIn(variable)) {
            throw new InputException("This is not a rational function of " + variable + ". A delay of 3 samples is "
                    + variable + "^-3.");
        }
        return result;
    }
}
