package org.loopwright.analysis.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;

/**
 * A state-space model that a result offers for export, with the names of its states, inputs and outputs.
 *
 * @param caveats those of the result, which a script repeats as comments
 */
public record StateModel(
        StateSpace matrices, List<String> states, List<String> inputs, List<String> outputs, List<String> caveats) {
    /** Copies the names. */
    public StateModel {
        states = List.copyOf(states);
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        caveats = List.copyOf(caveats);
    }

    /** For a model that gets its caveats from the result that it is put into. */
    public StateModel(StateSpace matrices, List<String> states, List<String> inputs, List<String> outputs) {
        this(matrices, states, inputs, outputs, List.of());
    }

    StateModel withCaveats(List<String> newCaveats) {
        return new StateModel(matrices, states, inputs, outputs, newCaveats);
    }

    /** Returns A, B, C and D by their names, in that order; only D if there are no states. */
    public Map<String, ExactMatrix> byName() {
        Map<String, ExactMatrix> named = new LinkedHashMap<>();
        if (matrices.states() > 0) {
            named.put("A", matrices.a());
            named.put("B", matrices.b());
            named.put("C", matrices.c());
        }
        named.put("D", matrices.d());
        return named;
    }
}
