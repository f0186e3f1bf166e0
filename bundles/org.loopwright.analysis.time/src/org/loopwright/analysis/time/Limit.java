package org.loopwright.analysis.time;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** An exact limit. An infinite one has the sign of its value, and counts as positive if symbols leave that open. */
public record Limit(RationalFunction value, boolean infinite) {
    Limit times(RationalFunction factor) {
        return new Limit(value.multiply(factor), infinite);
    }

    /** Returns the number; the limit must be infinite or have no symbols. */
    public double doubleValue() {
        return !infinite
                ? value.doubleValue()
                : value.isConstant() && value.doubleValue() < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    Object json() {
        return infinite ? (Object) doubleValue() : Spelling.json(value);
    }

    Text text() {
        return infinite ? Text.of(doubleValue()) : Inputs.text(value);
    }
}
