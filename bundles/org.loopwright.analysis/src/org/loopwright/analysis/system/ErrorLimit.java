package org.loopwright.analysis.system;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;
import org.loopwright.analysis.wording.ValueTexts;

/** An exact limit. An infinite one has the sign of its value, and counts as positive if symbols leave that open. */
public record ErrorLimit(RationalFunction value, boolean infinite) {
    public ErrorLimit times(RationalFunction factor) {
        return new ErrorLimit(value.multiply(factor), infinite);
    }

    /** Returns the number; the limit must be infinite or have no symbols. */
    public double doubleValue() {
        return !infinite
                ? value.doubleValue()
                : value.isConstant() && value.doubleValue() < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    public Object json() {
        return infinite ? (Object) doubleValue() : Spelling.json(value);
    }

    public Text text() {
        return infinite ? Text.of(doubleValue()) : ValueTexts.exactAndDecimal(value);
    }
}
