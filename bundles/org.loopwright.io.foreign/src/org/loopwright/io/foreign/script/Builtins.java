package org.loopwright.io.foreign.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.Span;

/** The constants and functions of MATLAB and Scilab that are plain mathematics. Any other call is not followed. */
final class Builtins {
    private static final int LONG_DIGITS = 18;
    private static final Pattern BARE_POINT = Pattern.compile("\\.(?!\\d)");
    private static final Expression DEGREE = Expression.parse("pi/180");

    private final Workspace workspace;
    private final Variables variables;

    Builtins(Workspace workspace) {
        this.workspace = workspace;
        variables = workspace.variables();
    }

    static Optional<Expression> constant(String name) {
        return switch (name) {
            case "pi", "%pi" -> Optional.of(Expressions.symbol(Functions.PI));
            case "%e" -> Optional.of(Expressions.call("exp", Expressions.ONE));
            case "eps", "%eps" -> Optional.of(Expressions.power(Expressions.number(2), -52));
            case "inf", "Inf", "%inf" -> Optional.of(Expressions.symbol(Variables.INFINITY));
            case "%i" -> Optional.of(Expressions.symbol(Variables.IMAGINARY));
            case "%s", "%z" -> Optional.of(Expressions.symbol(name.substring(1)));
            case "true", "%t", "%T" -> Optional.of(Expressions.ONE);
            case "false", "%f", "%F" -> Optional.of(Expressions.ZERO);
            default -> Optional.empty();
        };
    }

    static Expression number(String digits) {
        if (digits.length() <= LONG_DIGITS && digits.chars().allMatch(Character::isDigit)) {
            return new Expression.Literal(Rational.of(Long.parseLong(digits)), Span.NONE);
        }
        return Expression.parse(
                BARE_POINT.matcher(digits.replace('d', 'e').replace('D', 'e')).replaceFirst(""));
    }

    static Expression power(Expression base, Expression exponent) {
        return new Expression.Power(base, exponent, Span.NONE);
    }

    static ValueMatrix range(ValueMatrix first, ValueMatrix step, ValueMatrix last, Variables variables) {
        Expression steps = Expressions.divide(Expressions.subtract(last.scalar(), first.scalar()), step.scalar());
        Rational count = variables
                .number(steps)
                .orElseThrow(() -> new InputException("the ends of a range are not in the file"));
        int length = Math.max(0, variables.whole(Expressions.number(Rational.of(count.floor()))) + 1);
        return ValueMatrix.of(
                1,
                length,
                (row, i) ->
                        Expressions.add(first.scalar(), Expressions.multiply(Expressions.number(i), step.scalar())));
    }

    ValueMatrix call(String name, List<ValueMatrix> arguments) {
        if (workspace.find(name).isPresent()) {
            return indexed(name, arguments);
        }
        Optional<ValueMatrix> system = systemCall(name, arguments);
        if (system.isPresent()) {
            return system.get();
        }
        if (arguments.stream().anyMatch(argument -> !word(argument).isEmpty())) {
            throw notRun(name);
        }
        ValueMatrix first = arguments.get(0);
        ValueMatrix last = arguments.get(arguments.size() - 1);
        if (Functions.isElementary(name) && arguments.size() == 1) {
            return first.map(entry -> Expressions.call(name, entry));
        }
        return switch (arguments.size() > 2 ? "" : name) {
            case "zeros" -> ValueMatrix.of(size(first), size(last), (i, j) -> Expressions.ZERO);
            case "ones" -> ValueMatrix.of(size(first), size(last), (i, j) -> Expressions.ONE);
            case "eye" ->
                ValueMatrix.of(size(first), size(last), (i, j) -> i.equals(j) ? Expressions.ONE : Expressions.ZERO);
            case "diag" -> diagonal(only(name, arguments).vector());
            case "conv", "convol" -> convolution(first.vector(), arguments.size() == 2 ? last.vector() : List.of());
            case "double" -> only(name, arguments);
            case "deg2rad" -> only(name, arguments).map(angle -> Expressions.multiply(angle, DEGREE));
            case "rad2deg" -> only(name, arguments).map(angle -> Expressions.divide(angle, DEGREE));
            default -> indexed(name, arguments);
        };
    }

    private Optional<ValueMatrix> systemCall(String name, List<ValueMatrix> arguments) {
        ValueMatrix first = arguments.get(0);
        String variable = word(arguments.get(Math.min(1, arguments.size() - 1)));
        return switch (name + "/" + arguments.size()) {
            case "tf/1", "zpk/1" -> Optional.of(word(first).isEmpty() ? first : variable(variable));
            case "tf/2" ->
                word(first).isEmpty()
                        ? Optional.of(ValueMatrix.of(
                                Systems.ratio(first.vector(), arguments.get(1).vector(), "s")))
                        : Optional.empty();
            case "zpk/3" ->
                Optional.of(ValueMatrix.of(Systems.factored(
                        first.vector(),
                        arguments.get(1).vector(),
                        arguments.get(2).scalar(),
                        "s")));
            case "ss/4" -> Optional.of(ValueMatrix.of(Systems.stateSpace(arguments)));
            case "poly/1" -> Optional.of(withRoots(first.vector()));
            case "poly/2" ->
                Optional.of(ValueMatrix.of(Systems.factored(
                        first.vector(),
                        List.of(),
                        Expressions.ONE,
                        variable(variable).scalar().toText())));
            case "poly/3" ->
                word(arguments.get(2)).startsWith("c")
                        ? Optional.of(ValueMatrix.of(Systems.polynomial(
                                reversed(first.vector()),
                                variable(variable).scalar().toText())))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static ValueMatrix variable(String name) {
        if (!name.equals("s") && !name.equals("z")) {
            throw new InputException("a polynomial must be in s or z");
        }
        return ValueMatrix.of(Expressions.symbol(name));
    }

    private static String word(ValueMatrix argument) {
        return argument.isScalar()
                        && argument.scalar() instanceof Expression.Symbol symbol
                        && symbol.name().startsWith("'")
                ? symbol.name().substring(1)
                : "";
    }

    /** An entry of a known matrix, or a symbol for an entry of an unknown one, such as K_2 for K(2). */
    private ValueMatrix indexed(String name, List<ValueMatrix> arguments) {
        if (arguments.size() > 2
                || !arguments.stream()
                        .allMatch(index -> index.isScalar() && index.scalar() instanceof Expression.Literal)) {
            throw notRun(name);
        }
        int first = size(arguments.get(0)) - 1;
        int second = arguments.size() == 2 ? size(arguments.get(1)) - 1 : -1;
        Optional<ValueMatrix> known = workspace
                .find(name)
                .filter(value ->
                        !value.isScalar() || variables.unknownIn(value.scalar()).isEmpty());
        if (known.isEmpty()) {
            return workspace.lookUp(name + "." + (first + 1) + (second < 0 ? "" : "." + (second + 1)));
        }
        ValueMatrix matrix = known.get();
        int rows = Math.max(1, matrix.rows());
        int row = arguments.size() == 1 ? first % rows : first;
        int column = arguments.size() == 1 ? first / rows : second;
        if (row < 0 || row >= matrix.rows() || column < 0 || column >= matrix.columns()) {
            throw new InputException(name + " has no such entry");
        }
        return ValueMatrix.of(matrix.get(row, column));
    }

    private int size(ValueMatrix argument) {
        return variables.whole(argument.scalar());
    }

    private static ValueMatrix only(String name, List<ValueMatrix> arguments) {
        if (arguments.size() != 1) {
            throw notRun(name);
        }
        return arguments.get(0);
    }

    private static ValueMatrix diagonal(List<Expression> entries) {
        return ValueMatrix.of(
                entries.size(), entries.size(), (i, j) -> i.equals(j) ? entries.get(i) : Expressions.ZERO);
    }

    private ValueMatrix withRoots(List<Expression> roots) {
        ValueMatrix product = ValueMatrix.of(Expressions.ONE);
        for (Expression root : roots) {
            product = variables.checked(
                    convolution(product.vector(), List.of(Expressions.ONE, Expressions.negate(root))));
        }
        return product;
    }

    private ValueMatrix convolution(List<Expression> a, List<Expression> b) {
        variables.spend((long) a.size() * b.size());
        return ValueMatrix.of(
                1,
                a.isEmpty() || b.isEmpty() ? 0 : a.size() + b.size() - 1,
                (row, k) -> folded(Expressions.sum(
                        IntStream.rangeClosed(Math.max(0, k - b.size() + 1), Math.min(k, a.size() - 1))
                                .mapToObj(i -> Expressions.multiply(a.get(i), b.get(k - i)))
                                .toList())));
    }

    /** Nobody typed these sums of products, so they are shown as the numbers that they are. */
    private static Expression folded(Expression value) {
        return value.symbols().isEmpty() ? value.toRationalFunction().toExpression() : value;
    }

    private static List<Expression> reversed(List<Expression> list) {
        List<Expression> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    private static InputException notRun(String name) {
        return new InputException("Loopwright does not run " + name);
    }
}
