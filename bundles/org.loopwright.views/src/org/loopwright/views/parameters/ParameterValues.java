package org.loopwright.views.parameters;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/** Reads and sets what symbols stand for, which is text: a value, or a gain such as {@code 1/(s+1)}. */
public final class ParameterValues {
    private static final double LARGEST = 1e300;

    private ParameterValues() {}

    /**
     * Returns the document in which a symbol has this value, and keeps its slider range. A value with dynamics makes
     * the symbol a named gain, and a named gain stays one until its expression is taken away.
     */
    public static Document set(Document document, String symbol, String value) {
        Scope scope = Scope.of(document);
        if (scope.isNamedGain(symbol) || !Quantities.isQuantity(value) && hasDynamics(value, scope)) {
            return GainBindings.define(document, symbol, value.strip());
        }
        return document.withParameter(typed(document, symbol, value, doubt -> {}));
    }

    /** The parameter with a value that may have a prefix or a unit. Without a value it has no unit. */
    static Parameter typed(Document document, String symbol, String value, Consumer<String> doubts) {
        Parameter parameter = parameter(document, symbol).withValue(value.strip());
        return new UnitReader(document).resolved(value.isBlank() ? parameter.withUnit("") : parameter, doubts);
    }

    /** The same for a symbol that is known to be a parameter. It parses nothing, so a slider can afford it. */
    static Document setNumber(Document document, String symbol, String value) {
        return document.withParameter(parameter(document, symbol).withValue(value.strip()));
    }

    static Parameter parameter(Document document, String symbol) {
        return document.parameter(symbol).orElse(new Parameter(symbol, ""));
    }

    /** The number that a text stands for; absent if it is empty, has symbols or does not parse. */
    static OptionalDouble number(String text) {
        try {
            RationalFunction value = RationalFunction.parse(text);
            double number = value.isConstant() ? value.doubleValue() : Double.NaN;
            return Math.abs(number) < LARGEST && (number == 0 || Math.abs(number) > 1 / LARGEST)
                    ? OptionalDouble.of(number)
                    : OptionalDouble.empty();
        } catch (InputException e) {
            return OptionalDouble.empty();
        }
    }

    /** Why a text cannot be what a symbol stands for; empty if it can, or if it is blank. */
    static String objection(String symbol, String text) {
        try {
            String value = Quantities.read(text, symbol::equals).value();
            return !text.isBlank() && Expression.parse(value).symbols().contains(symbol)
                    ? symbol + " cannot be given in terms of itself."
                    : "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static boolean hasDynamics(String text, Scope scope) {
        // A text with a fault is kept as a value, for the Problems view to name.
        return !text.isBlank()
                && InputException.unlessBadInput(() -> Expression.parse(text))
                        .filter(value -> hasDynamics(value, scope))
                        .isPresent();
    }

    private static boolean hasDynamics(Expression value, Scope scope) {
        return value.symbols().stream()
                        .anyMatch(name -> name.equals("s") || name.equals("z") || scope.isNamedGain(name))
                || value.nodes().stream()
                        .anyMatch(node ->
                                node instanceof Expression.Call call && !Functions.isElementary(call.function()));
    }
}
