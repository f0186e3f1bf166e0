package org.loopwright.editor.tools;

import java.util.Set;
import org.loopwright.editor.edits.Retyping;
import org.loopwright.editor.edits.Sheet;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.typing.Diagnosis;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Subsystem;

/** The tool tip for a spot: what is wrong with a gain, or else what the page does not show of it. */
final class Tips {
    private Tips() {}

    static String at(Sheet sheet, Spot spot) {
        if (spot instanceof Spot.Sign) {
            return "Click to flip the sign";
        }
        return sheet.diagram()
                .find(spot.id())
                .map(item -> about(item, sheet, spot))
                .orElse("");
    }

    private static String about(Item item, Sheet sheet, Spot spot) {
        if (item instanceof Subsystem && spot instanceof Spot.Body) {
            return "Double-click to enter";
        }
        if (!Retyping.hasGain(item) || spot instanceof Spot.Pin) {
            return "";
        }
        String text = Retyping.textOf(item);
        String tip = Diagnosis.of(text, Set.of())
                .filter(Diagnosis::error)
                .map(Diagnosis::message)
                .orElse(sheet.look().expressions() ? "" : text);
        // SWT reads a single ampersand as a mnemonic.
        return tip.replace("&", "&&");
    }
}
