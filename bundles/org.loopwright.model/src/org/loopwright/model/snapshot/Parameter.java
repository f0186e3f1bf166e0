package org.loopwright.model.snapshot;

/**
 * A symbol with a value and a slider range. Each is exact text such as {@code 1/3}, and empty where not given.
 *
 * @param unit in which the value is shown, such as F or min; the value itself is always in SI base units
 * @param description what it is, in words
 */
public record Parameter(String name, String value, String minimum, String maximum, String unit, String description) {

    public Parameter(String name, String value, String minimum, String maximum) {
        this(name, value, minimum, maximum, "", "");
    }

    public Parameter(String name, String value) {
        this(name, value, "", "");
    }

    public Parameter withValue(String newValue) {
        return new Parameter(name, newValue, minimum, maximum, unit, description);
    }

    public Parameter withMinimum(String newMinimum) {
        return new Parameter(name, value, newMinimum, maximum, unit, description);
    }

    public Parameter withMaximum(String newMaximum) {
        return new Parameter(name, value, minimum, newMaximum, unit, description);
    }

    public Parameter withUnit(String newUnit) {
        return new Parameter(name, value, minimum, maximum, newUnit, description);
    }

    public Parameter withDescription(String newDescription) {
        return new Parameter(name, value, minimum, maximum, unit, newDescription);
    }
}
