package org.loopwright.algebra.print;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Group;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.parse.OtherTools;

/** Prints an expression on one line, with its own brackets and those that precedence needs, in time linear in its size. */
public final class InfixPrinter {
    /** Loopwright's syntax with every {@code *} written. */
    public static final InfixPrinter EXPLICIT = new InfixPrinter(new Dialect() {});
    /** Loopwright's syntax with {@code *} left out wherever that has only one reading. */
    public static final InfixPrinter TEXT = new InfixPrinter(new Dialect() {}, true);

    private final Dialect dialect;
    private final boolean juxtaposes;

    /** A printer for a programming language, with every operator written. */
    public InfixPrinter(Dialect dialect) {
        this(dialect, false);
    }

    private InfixPrinter(Dialect dialect, boolean juxtaposes) {
        this.dialect = dialect;
        this.juxtaposes = juxtaposes;
    }

    public String print(Expression expression) {
        StringBuilder out = new StringBuilder();
        write(expression, out);
        return out.toString();
    }

    private void write(Expression node, StringBuilder out) {
        if (node instanceof Literal literal) {
            out.append(dialect.number(literal.value()));
        } else if (node instanceof Symbol symbol) {
            out.append(dialect.name(symbol.name()));
        } else if (node instanceof Group group) {
            write(group.inner(), true, out);
        } else if (node instanceof Sum sum) {
            writeSum(sum, out);
        } else if (node instanceof Product product) {
            writeProduct(Precedence.flatFactors(product), out);
        } else if (node instanceof Power power) {
            writePower(power, out);
        } else if (node instanceof Call call) {
            out.append(dialect.call(call.function(), printEach(call.arguments())));
        } else if (node instanceof Matrix matrix) {
            // In a row, a space would start the next entry.
            InfixPrinter entries = juxtaposes ? EXPLICIT : this;
            out.append(dialect.matrix(
                    matrix.rows().stream().map(entries::printEach).toList()));
        }
    }

    private void write(Expression node, boolean bracketed, StringBuilder out) {
        out.append(bracketed ? "(" : "");
        write(node, out);
        out.append(bracketed ? ")" : "");
    }

    private List<String> printEach(List<Expression> expressions) {
        List<String> texts = new ArrayList<>();
        for (Expression expression : expressions) {
            texts.add(print(expression));
        }
        return texts;
    }

    private void writeSum(Sum sum, StringBuilder out) {
        boolean first = true;
        for (Term term : sum.terms()) {
            out.append(first ? (term.negative() ? "-" : "") : (term.negative() ? " - " : " + "));
            write(term.value(), term.value() instanceof Sum, out);
            first = false;
        }
    }

    private void writeProduct(List<Factor> factors, StringBuilder out) {
        for (int i = 0; i < factors.size(); i++) {
            Expression value = factors.get(i).value();
            if (factors.get(i).divides()) {
                out.append(dialect.divideOperator());
            } else if (i > 0) {
                out.append(juxtaposes ? gap(factors.get(i - 1), value) : dialect.timesOperator());
            }
            write(value, Precedence.isCompound(value), out);
        }
    }

    private void writePower(Power power, StringBuilder out) {
        Expression base = power.base();
        Expression exponent = power.exponent();
        if (exponent instanceof Literal literal && literal.value().isInteger()) {
            write(base, Precedence.needsBracketsAsBase(base), out);
            out.append(dialect.powerOperator()).append(dialect.exponent(literal.value()));
            return;
        }
        // Bare, a power of the symbol e would be read back as the exponential function.
        boolean wholeExponent = Expressions.unsigned(exponent).value() instanceof Literal size
                && size.value().isInteger();
        write(base, Precedence.needsBracketsAsBase(base) || isNamed(base, "e") && !wholeExponent, out);
        out.append(dialect.powerOperator());
        write(exponent, Precedence.needsBracketsAsBase(exponent), out);
    }

    /** What stands between two factors in text for people: 2s, K s, s(s + 1), 1/s*K. */
    private static String gap(Factor previous, Expression next) {
        Expression left = previous.value();
        Expression start = next instanceof Power power ? power.base() : next;
        boolean bracket = start instanceof Group || Precedence.needsBracketsAsBase(start);
        if (previous.divides()
                || start instanceof Literal
                || left instanceof Power power && isNamed(power.base(), "e")) {
            return "*";
        }
        if (bracket) {
            boolean readsAsCall = left instanceof Symbol symbol
                            && (Functions.isFunction(symbol.name()) || OtherTools.lacks(symbol.name()))
                    || isNamed(start.ungrouped(), "s")
                    || isNamed(start.ungrouped(), "z");
            return readsAsCall ? "*" : left instanceof Power ? " " : "";
        }
        boolean letter = start instanceof Symbol symbol
                && symbol.name().length() == 1
                && !symbol.name().equalsIgnoreCase("e");
        return letter && (left instanceof Literal || Precedence.isCompound(left) || left instanceof Group) ? "" : " ";
    }

    private static boolean isNamed(Expression node, String name) {
        return node instanceof Symbol symbol && symbol.name().equals(name);
    }
}
