package org.loopwright.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An immutable syntax tree that keeps an expression as it was typed: nothing is expanded or reordered, brackets are
 * nodes, and each node knows its place in the text. Sums and products are flat lists, so a long expression is not a
 * deep one. {@link Expressions} builds trees; {@link RationalFunction} is their exact value.
 *
 * <p>{@code equals} includes the places. To compare two expressions, compare their texts or their values.
 */
public sealed interface Expression {
    /** A decimal that is not negative; {@link Expressions#number(Rational)} takes any fraction. */
    record Literal(Rational value, Span span) implements Expression {
        public Literal {
            if (value.signum() < 0 || !value.isInteger() && !value.isDecimal()) {
                throw new IllegalArgumentException("Not a literal: " + value);
            }
        }
    }

    /** A name, in the form of {@link Names#normalize}. This includes {@code s}, {@code z} and the constant {@code pi}. */
    record Symbol(String name, Span span) implements Expression {}

    /** Signed terms. A negation such as {@code -a*b} is a sum of one negative term. */
    record Sum(List<Term> terms, Span span) implements Expression {
        public Sum {
            terms = List.copyOf(terms);
        }
    }

    /** Two or more factors, from left to right; the first never divides. */
    record Product(List<Factor> factors, Span span) implements Expression {
        public Product {
            factors = List.copyOf(factors);
        }
    }

    /** A power. {@code e^(-2s)} is not one: it is read as a call of {@code exp}. */
    record Power(Expression base, Expression exponent, Span span) implements Expression {}

    /** Brackets as typed. Printers add those that precedence needs, so a built tree can do without them. */
    record Group(Expression inner, Span span) implements Expression {}

    /** A call of one of the {@link Functions}, such as {@code exp(-s)}, {@code ss(A,B,C,D)} or {@code relay(1)}. */
    record Call(String function, List<Expression> arguments, Span span) implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** Rows of equal length, as an argument of {@code tf}, {@code zpk} or {@code ss}; {@code []} has no rows. */
    record Matrix(List<List<Expression>> rows, Span span) implements Expression {
        public Matrix {
            List<List<Expression>> copies = new ArrayList<>();
            for (List<Expression> row : rows) {
                copies.add(List.copyOf(row));
            }
            rows = List.copyOf(copies);
        }
    }

    /** One term of a {@link Sum}. */
    record Term(boolean negative, Expression value) {}

    /** One factor of a {@link Product}. */
    record Factor(boolean divides, Expression value) {}

    /**
     * Reads an expression and drops the warnings; {@code ExpressionParser} keeps them.
     *
     * @throws ExpressionException if the text is no expression, or has two readings
     */
    static Expression parse(String text) {
        return ExpressionLanguage.STANDARD.parse(text);
    }

    /** Where this node stands in the text that it was read from. */
    Span span();

    /** This expression without the brackets round it. */
    default Expression ungrouped() {
        Expression result = this;
        while (result instanceof Group group) {
            result = group.inner();
        }
        return result;
    }

    /** The operands, from left to right. */
    default List<Expression> children() {
        return Trees.children(this);
    }

    /** The same kind of node with other operands, given as {@link #children()} lists them. */
    default Expression withChildren(List<Expression> children) {
        return Trees.withChildren(this, children);
    }

    /** This node and all below it, each before its operands. */
    default List<Expression> nodes() {
        return Trees.nodes(this);
    }

    /** The names in order of appearance, with {@code s} and {@code z} but without {@code pi}. */
    default Set<String> symbols() {
        return Trees.symbols(this);
    }

    /** Replaces symbols, all at once, and simplifies nothing. */
    default Expression substitute(Map<String, ? extends Expression> replacements) {
        return Trees.substitute(this, replacements);
    }

    /**
     * The exact value, with {@code tf}, {@code zpk} and {@code ss} in s.
     *
     * @throws InputException if there is none, as for a division by zero or {@code sqrt(s)}
     */
    default RationalFunction toRationalFunction() {
        return toRationalFunction("s");
    }

    /** The exact value, with {@code tf}, {@code zpk} and {@code ss} in the given variable, s or z. */
    default RationalFunction toRationalFunction(String variable) {
        return toRationalFunction(variable, Map.of());
    }

    /** The exact value with some symbols replaced first, which also gives {@code 1/(s+1)^n} a value. */
    default RationalFunction toRationalFunction(String variable, Map<String, RationalFunction> values) {
        return new Evaluator(variable, values).evaluate(this);
    }

    /** Text for people, such as {@code 2s/(s^2 + K s + 1)}. It parses back. */
    default String toText() {
        return ExpressionLanguage.STANDARD.toText(this);
    }

    /** Text with every {@code *} written, such as {@code 2*s/(s^2 + K*s + 1)}, for JSON and files. It parses back. */
    default String toExplicitText() {
        return ExpressionLanguage.STANDARD.toExplicitText(this);
    }

    /** LaTeX for math mode; see {@code LatexPrinter} for names in scripts other than Latin and Greek. */
    default String toLatex() {
        return ExpressionLanguage.STANDARD.toLatex(this);
    }

    /** A {@code math} element of presentation MathML. */
    default String toMathMl() {
        return ExpressionLanguage.STANDARD.toMathMl(this);
    }
}
