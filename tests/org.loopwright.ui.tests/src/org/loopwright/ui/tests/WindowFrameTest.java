package org.loopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.loopwright.ui.tests.harness.Menus;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.WindowTest;

/** The window with no diagram open. */
class WindowFrameTest extends WindowTest {
    @Test
    void isNamedAndHasNothingToSave() {
        assertEquals("Loopwright", Ui.call(() -> Ui.shell().getText()));
        assertFalse(Menus.isEnabled("File", "Save"));
    }
}
