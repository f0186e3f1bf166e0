package org.loopwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.loopwright.algebra.InputException;

class OptionTest {
    private static final Option MARGIN = Option.of(Option.Kind.NUMBER, "phase-margin", "Phase margin", "In degrees.");

    @Test
    void aMessageHasTheFlagForTheCommandLineAndTheLabelForTheWindow() {
        String message = assertThrows(InputException.class, () -> Arguments.DEFAULTS.required(MARGIN))
                .getMessage();
        assertEquals("Phase margin (--phase-margin) needs a value.", message);
        assertEquals("Phase margin needs a value.", Option.withoutFlags(message));
    }

    @Test
    void flagsGoWithTheirValuesAndOtherBracketsStay() {
        assertEquals(
                "Give K or a constant to (s - 1) (-2).",
                Option.withoutFlags("Give K (--set K=VALUE) or a constant (--kp, --kv) to (s - 1) (-2)."));
    }
}
