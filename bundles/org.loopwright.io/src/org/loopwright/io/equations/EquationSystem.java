package org.loopwright.io.equations;

import java.util.Map;
import java.util.Set;
import org.loopwright.algebra.Expression;

/**
 * A checked equation file, not yet drawn in either notation.
 *
 * @param blocks the expression of each declared block; empty for a bare symbol
 * @param lines by signal, the file and line of its equation
 */
record EquationSystem(
        Set<String> inputs,
        Set<String> outputs,
        Map<String, String> blocks,
        Map<String, Flow> flows,
        Map<String, String> lines) {
    /** Returns the name of the declared block that a gain is, or an empty text. */
    String blockName(Flow.Gain gain) {
        return gain.value() instanceof Expression.Symbol symbol && blocks.containsKey(symbol.name())
                ? symbol.name()
                : "";
    }

    String expressionOf(String block) {
        return blocks.getOrDefault(block, "");
    }

    String lineOf(String signal) {
        return lines.getOrDefault(signal, "");
    }
}
