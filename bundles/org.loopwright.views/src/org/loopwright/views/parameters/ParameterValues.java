package org.loopwright.views.parameters;

import java.util.OptionalDouble;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/** Reads and sets the values of parameters, which are text. */
public final class ParameterValues {
    private static final double LARGEST = 1e300;

    private static final String IN_S =
            "A value is a number. To give a block a transfer function, double-click it and type G = 1/(s+1).";

    private ParameterValues() {}

    /** Returns the document in which a symbol has this value, and keeps its slider range. */
    public static Document set(Document document, String symbol, String value) {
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

    /** Why a text cannot be a value; empty if it can, or if it is blank. */
    static String objection(String text) {
        try {
            return text.isBlank() || !RationalFunction.parse(text).dependsOn("s") ? "" : IN_S;
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
