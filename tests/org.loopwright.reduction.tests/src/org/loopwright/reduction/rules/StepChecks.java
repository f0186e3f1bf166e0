package org.loopwright.reduction.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Rational;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.Oracle;

/** What must hold for every step. */
final class StepChecks {

    private StepChecks() {}

    /** The step leaves a valid diagram in which every signal that kept its name has the expected value. */
    static void assertKeeps(Map<String, Rational> expected, Step step, String input, String context) {
        String where = context + ", " + step.rule() + ": " + step.description();
        assertEquals(
                List.of(),
                Validator.structure(step.after()).stream()
                        .filter(Problem::isError)
                        .toList(),
                where);
        Map<String, Rational> actual = Oracle.signals(step.after(), input).orElseGet(() -> fail(where));
        actual.forEach((name, value) -> assertEquals(expected.get(name), value, where + " at " + name));
        step.touchedBefore().forEach(id -> assertTrue(step.before().find(id).isPresent(), where));
        step.touchedAfter().forEach(id -> assertTrue(step.after().find(id).isPresent(), where));
    }
}
