package org.loopwright.io.foreign.script;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Parameter;

/** The symbols of one imported file, with the values that the file gives them. They become its parameters. */
public final class Variables {
    /** Stand-ins that no name can spell. A block may hold them only while it is being read. */
    public static final String INFINITY = "∞";

    public static final String IMAGINARY = "√-1";

    private static final int LARGEST_ENTRY = 5000;
    private static final int DEEPEST_ENTRY = 60;

    private final UniqueNames names = new UniqueNames();
    private final Map<String, Expression> values = new HashMap<>();
    private final Map<String, RationalFunction> numbers = new HashMap<>();
    private long work;

    /** A new symbol, as near to the name as possible. */
    public String fresh(String name) {
        return names.take(UniqueNames.symbolLike(name));
    }

    /** Whether no symbol has this name yet; from now on one has. */
    public boolean reserve(String name) {
        return names.reserve(name);
    }

    public void assign(String symbol, Expression value) {
        values.put(symbol, value);
        constant(value).ifPresent(number -> numbers.put(symbol, number));
    }

    /** The symbols of an expression to which the file gives no value. */
    public List<String> unknownIn(Expression expression) {
        return expression.symbols().stream()
                .filter(name -> Names.isName(name) && !Scope.isReserved(name) && !values.containsKey(name))
                .toList();
    }

    /** The value of an expression with the known numbers put in. */
    public RationalFunction evaluate(Expression expression, String variable) {
        return expression.toRationalFunction(variable, numbers);
    }

    /** The value, if the file gives numbers for all its symbols. */
    public Optional<Rational> number(Expression expression) {
        return constant(expression)
                .map(RationalFunction::approximateConstants)
                .filter(RationalFunction::isRational)
                .map(RationalFunction::toRational);
    }

    /** A count or an index. */
    public int whole(Expression expression) {
        return number(expression)
                .filter(value -> value.isInteger() && value.numerator().bitLength() < Integer.SIZE - 1)
                .map(value -> value.numerator().intValue())
                .orElseThrow(() -> new InputException("a whole number is needed in place of " + expression.toText()));
    }

    /** The parameters that some symbols need, those that their values mention included, in order of name. */
    public List<Parameter> parameters(Collection<String> symbols) {
        Set<String> needed = new TreeSet<>(Names.ORDER);
        Deque<String> pending = new ArrayDeque<>(symbols);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (!Scope.isReserved(name) && needed.add(name)) {
                pending.addAll(values.getOrDefault(name, Expressions.ZERO).symbols());
            }
        }
        return needed.stream()
                .map(name -> new Parameter(
                        name,
                        Optional.ofNullable(values.get(name))
                                .map(Expression::toExplicitText)
                                .orElse("")))
                .toList();
    }

    private Optional<RationalFunction> constant(Expression expression) {
        return expression.symbols().stream().allMatch(numbers::containsKey)
                ? InputException.unlessBadInput(() -> evaluate(expression, "s"))
                : Optional.empty();
    }

    /** Counts work towards the file's limit. */
    void spend(long amount) {
        Cancellation.check();
        work += amount;
        ImportLimits.check(work, ImportLimits.EXPRESSION_WORK, "The file's expressions have too many terms");
    }

    /** Values share their parts, so a few assignments could otherwise build one that is too large to write down. */
    ValueMatrix checked(ValueMatrix value) {
        for (Expression entry : value.entries()) {
            int size = size(entry, 0, 0);
            spend(size);
            if (size > LARGEST_ENTRY) {
                throw new InputException("it is too large or too deeply nested when written out");
            }
        }
        return value;
    }

    private static int size(Expression node, int depth, int before) {
        if (depth > DEEPEST_ENTRY) {
            return LARGEST_ENTRY + 1;
        }
        int size = before + 1;
        for (Expression child : node.children()) {
            if (size <= LARGEST_ENTRY) {
                size = size(child, depth + 1, size);
            }
        }
        return size;
    }
}
