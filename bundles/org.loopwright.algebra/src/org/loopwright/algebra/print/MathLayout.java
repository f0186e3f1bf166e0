package org.loopwright.algebra.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/**
 * The two-dimensional layout that LaTeX and MathML share: quotients become fractions and lose their brackets,
 * {@code exp(x)} becomes a power of e, and a dot is written only where a number or a fraction follows.
 */
abstract class MathLayout {
    /** The parts that surround other parts; a subclass gives the markup before, between and after them. */
    enum Frame {
        BRACKETS,
        TALL_BRACKETS,
        FRACTION,
        POWER,
        ROOT,
        MATRIX,
        ROW
    }

    /** The signs between parts. */
    enum Sign {
        PLUS,
        MINUS,
        NEGATION,
        /** A product with no sign. */
        SPACE,
        /** The same beside a word, which needs some room. */
        GAP,
        DOT,
        CROSS,
        COMMA,
        EMPTY_LIST
    }

    /** Markup for a {@link Frame}. */
    record Markup(String before, String between, String after) {}

    /** A transform such as G1G2(z) or E*(s): the names of its blocks, a star if it has one, and its variable. */
    private static final Pattern TRANSFORM = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_']*)(\\*?)\\(([sz])\\)");

    private final StringBuilder out = new StringBuilder();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, NameParts> parts = new HashMap<>();

    abstract Markup markup(Frame frame);

    abstract String sign(Sign sign);

    abstract String digits(String digits);

    abstract String name(NameParts name);

    /** The name of a function, or the e of an exponential, in upright type. */
    abstract String upright(String word);

    final String layOut(Expression expression) {
        write(expression);
        return out.toString();
    }

    private void write(Expression node) {
        if (node instanceof Literal literal) {
            writeNumber(literal.value().toString());
        } else if (node instanceof Symbol symbol) {
            out.append(names.computeIfAbsent(symbol.name(), this::symbol));
        } else if (node instanceof Group) {
            writeBracketed(List.of(node.ungrouped()));
        } else if (node instanceof Sum sum) {
            writeSum(sum);
        } else if (node instanceof Product product) {
            writeProduct(Precedence.flatFactors(product));
        } else if (node instanceof Power power) {
            Expression base = power.base();
            boolean bracketed = Precedence.needsBracketsAsBase(base) || base instanceof Call || isScientific(base);
            frame(
                    Frame.POWER,
                    () -> write(base, bracketed),
                    () -> write(power.exponent().ungrouped()));
        } else if (node instanceof Call call) {
            writeCall(call);
        } else if (node instanceof Matrix matrix && matrix.rows().isEmpty()) {
            out.append(sign(Sign.EMPTY_LIST));
        } else if (node instanceof Matrix matrix) {
            frame(Frame.MATRIX, matrix.rows(), row -> frame(Frame.ROW, row, this::write));
        }
    }

    private void write(Expression node, boolean bracketed) {
        if (bracketed) {
            writeBracketed(List.of(node));
        } else {
            write(node);
        }
    }

    private String symbol(String text) {
        Matcher transform = TRANSFORM.matcher(text);
        if (!transform.matches()) {
            return name(parts(text));
        }
        String blocks = Stream.of(transform.group(1).split("(?<!_)(?=\\p{Lu})"))
                .map(block -> name(parts(block)))
                .collect(Collectors.joining(sign(Sign.SPACE)));
        Markup power = markup(Frame.POWER);
        Markup brackets = markup(Frame.BRACKETS);
        return (transform.group(2).isEmpty()
                        ? blocks
                        : power.before() + blocks + power.between() + digits("*") + power.after())
                + brackets.before()
                + name(parts(transform.group(3)))
                + brackets.after();
    }

    private void writeNumber(String text) {
        int marker = text.indexOf('e');
        if (marker < 0) {
            out.append(digits(text));
            return;
        }
        out.append(text.startsWith("1e") ? "" : digits(text.substring(0, marker)) + sign(Sign.CROSS));
        Expression exponent = Expressions.number(Long.parseLong(text.substring(marker + 1)));
        frame(Frame.POWER, () -> out.append(digits("10")), () -> write(exponent));
    }

    private void writeSum(Sum sum) {
        boolean first = true;
        for (Term term : sum.terms()) {
            if (!first || term.negative()) {
                out.append(sign(first ? Sign.NEGATION : term.negative() ? Sign.MINUS : Sign.PLUS));
            }
            write(term.value(), term.value() instanceof Sum);
            first = false;
        }
    }

    /** Each run of factors, with the divisors that follow it, is one fraction. */
    private void writeProduct(List<Factor> factors) {
        int next = 0;
        while (next < factors.size()) {
            boolean first = next == 0;
            List<Expression> above = new ArrayList<>();
            List<Expression> below = new ArrayList<>();
            while (next < factors.size() && !factors.get(next).divides()) {
                above.add(factors.get(next++).value());
            }
            while (next < factors.size() && factors.get(next).divides()) {
                below.add(factors.get(next++).value());
            }
            if (!first) {
                out.append(sign(!below.isEmpty() || startsWithDigit(above.get(0)) ? Sign.DOT : Sign.SPACE));
            }
            if (below.isEmpty()) {
                writeFactors(above);
            } else {
                frame(Frame.FRACTION, List.of(above, below), this::writeLevel);
            }
        }
    }

    private void writeLevel(List<Expression> factors) {
        if (factors.size() == 1) {
            write(factors.get(0).ungrouped());
        } else {
            writeFactors(factors);
        }
    }

    private void writeFactors(List<Expression> factors) {
        for (int i = 0; i < factors.size(); i++) {
            if (i > 0) {
                boolean gap = isWord(factors.get(i - 1)) || isWord(factors.get(i));
                out.append(sign(startsWithDigit(factors.get(i)) ? Sign.DOT : gap ? Sign.GAP : Sign.SPACE));
            }
            write(factors.get(i), Precedence.isCompound(factors.get(i)));
        }
    }

    private void writeCall(Call call) {
        if (call.function().equals("exp")) {
            frame(
                    Frame.POWER,
                    () -> out.append(upright("e")),
                    () -> write(call.arguments().get(0).ungrouped()));
        } else if (call.function().equals("sqrt")) {
            frame(Frame.ROOT, call.arguments(), argument -> write(argument.ungrouped()));
        } else {
            out.append(upright(call.function().equals("log") ? "ln" : call.function()));
            writeBracketed(call.arguments());
        }
    }

    private void writeBracketed(List<Expression> items) {
        Markup markup = markup(items.stream().anyMatch(MathLayout::isTall) ? Frame.TALL_BRACKETS : Frame.BRACKETS);
        out.append(markup.before());
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : sign(Sign.COMMA));
            write(items.get(i));
        }
        out.append(markup.after());
    }

    private void frame(Frame frame, Runnable first, Runnable second) {
        frame(frame, List.of(first, second), Runnable::run);
    }

    private <T> void frame(Frame frame, List<T> parts, Consumer<T> writer) {
        Markup markup = markup(frame);
        out.append(markup.before());
        for (int i = 0; i < parts.size(); i++) {
            out.append(i == 0 ? "" : markup.between());
            writer.accept(parts.get(i));
        }
        out.append(markup.after());
    }

    /** Inner brackets count as tall, so that no part is looked at twice. */
    private static boolean isTall(Expression node) {
        if (node instanceof Sum sum) {
            return sum.terms().stream().anyMatch(term -> term.value() instanceof Sum || isTall(term.value()));
        }
        if (node instanceof Product product) {
            return product.factors().stream()
                    .anyMatch(factor ->
                            factor.divides() || Precedence.isCompound(factor.value()) || isTall(factor.value()));
        }
        return node instanceof Matrix
                || node instanceof Group
                || node instanceof Power power && power.base() instanceof Group;
    }

    private boolean isWord(Expression node) {
        Expression base = node instanceof Power power ? power.base() : node;
        return base instanceof Symbol symbol && parts(symbol.name()).base().length() > 1;
    }

    private NameParts parts(String name) {
        return parts.computeIfAbsent(name, NameParts::of);
    }

    private static boolean startsWithDigit(Expression node) {
        return node instanceof Literal || node instanceof Power power && power.base() instanceof Literal;
    }

    private static boolean isScientific(Expression node) {
        return node instanceof Literal literal && literal.value().toString().contains("e");
    }
}
