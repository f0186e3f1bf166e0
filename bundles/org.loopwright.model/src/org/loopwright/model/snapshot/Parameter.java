package org.loopwright.model.snapshot;

/** A symbol with a value and a slider range. Each is exact text such as {@code 1/3}, and empty where not given. */
public record Parameter(String name, String value, String minimum, String maximum) {

    public Parameter(String name, String value) {
        this(name, value, "", "");
    }

    public Parameter withValue(String newValue) {
        return new Parameter(name, newValue, minimum, maximum);
    }

    public Parameter withMinimum(String newMinimum) {
        return new Parameter(name, value, newMinimum, maximum);
    }

    public Parameter withMaximum(String newMaximum) {
        return new Parameter(name, value, minimum, newMaximum);
    }
}
