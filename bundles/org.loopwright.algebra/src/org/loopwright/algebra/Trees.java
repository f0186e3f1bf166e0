package org.loopwright.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Group;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;

/** Walks over {@link Expression} trees. */
final class Trees {
    private Trees() {}

    static List<Expression> children(Expression node) {
        List<Expression> children = new ArrayList<>();
        if (node instanceof Sum sum) {
            for (Term term : sum.terms()) {
                children.add(term.value());
            }
        } else if (node instanceof Product product) {
            for (Factor factor : product.factors()) {
                children.add(factor.value());
            }
        } else if (node instanceof Power power) {
            children.add(power.base());
            children.add(power.exponent());
        } else if (node instanceof Group group) {
            children.add(group.inner());
        } else if (node instanceof Call call) {
            children.addAll(call.arguments());
        } else if (node instanceof Matrix matrix) {
            for (List<Expression> row : matrix.rows()) {
                children.addAll(row);
            }
        }
        return children;
    }

    /** Each node before its children, from left to right. */
    static List<Expression> nodes(Expression root) {
        List<Expression> nodes = new ArrayList<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Expression node = pending.pop();
            nodes.add(node);
            List<Expression> children = children(node);
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
        return nodes;
    }

    static Set<String> symbols(Expression root) {
        Set<String> names = new LinkedHashSet<>();
        for (Expression node : nodes(root)) {
            if (node instanceof Symbol symbol && !symbol.name().equals(Functions.PI)) {
                names.add(symbol.name());
            }
        }
        return names;
    }

    static Expression substitute(Expression node, Map<String, ? extends Expression> replacements) {
        if (node instanceof Symbol symbol) {
            Expression replacement = replacements.get(symbol.name());
            return replacement == null ? node : replacement;
        }
        List<Expression> children = new ArrayList<>();
        for (Expression child : children(node)) {
            children.add(substitute(child, replacements));
        }
        return withChildren(node, children);
    }

    static Expression withChildren(Expression node, List<Expression> children) {
        if (node instanceof Sum sum) {
            List<Term> terms = new ArrayList<>();
            for (Term term : sum.terms()) {
                terms.add(new Term(term.negative(), children.get(terms.size())));
            }
            return new Sum(terms, node.span());
        } else if (node instanceof Product product) {
            List<Factor> factors = new ArrayList<>();
            for (Factor factor : product.factors()) {
                factors.add(new Factor(factor.divides(), children.get(factors.size())));
            }
            return new Product(factors, node.span());
        } else if (node instanceof Matrix matrix) {
            List<List<Expression>> rows = new ArrayList<>();
            for (List<Expression> row : matrix.rows()) {
                rows.add(children.subList(rows.size() * row.size(), (rows.size() + 1) * row.size()));
            }
            return new Matrix(rows, node.span());
        } else if (node instanceof Power) {
            return new Power(children.get(0), children.get(1), node.span());
        } else if (node instanceof Call call) {
            return new Call(call.function(), children, node.span());
        }
        return node instanceof Group ? new Group(children.get(0), node.span()) : node;
    }
}
