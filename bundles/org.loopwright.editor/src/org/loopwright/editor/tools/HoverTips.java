package org.loopwright.editor.tools;

import java.util.Set;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Retyping;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.typing.GainDiagnosis;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Subsystem;

/** What the editor says about the spot under the pointer. */
final class HoverTips {
    private HoverTips() {}

    /** For the status line, which in a small window holds some 60 letters: what can be done here. */
    static String advice(DrawnPage sheet, Spot spot, boolean reshapes) {
        if (spot instanceof Spot.Blank) {
            return "Type to add " + (sheet.isGraph() ? "a node" : "a block") + ". Space+drag pans, Ctrl+wheel zooms.";
        }
        if (spot instanceof Spot.Sign) {
            return "Click to flip the sign.";
        }
        if (spot instanceof Spot.End) {
            return "Drag to plug this end in elsewhere.";
        }
        if (spot instanceof Spot.Pin) {
            return sheet.isGraph()
                    ? "Drag to a node or the empty page, or back for a self-loop."
                    : "Drag to a port, to a wire, or to the empty page for more.";
        }
        if (spot instanceof Spot.Body) {
            boolean subsystem = sheet.diagram().element(spot.id()) instanceof Subsystem;
            return "Drag to move, Ctrl+drag to copy. Double-click to " + (subsystem ? "enter." : "edit.");
        }
        if (sheet.isGraph()) {
            return "Drag to bend the branch. Double-click to edit its gain.";
        }
        String drag = reshapes ? "Drag to move it. " : "Drag to branch off. ";
        return (spot instanceof Spot.Line ? drag : "") + "Double-click to name it or add a gain.";
    }

    /** For a tool tip: what is wrong with a gain, or else what the page does not show of it. */
    static String at(DrawnPage sheet, Spot spot) {
        return sheet.diagram()
                .find(spot.id())
                .map(item -> about(item, sheet, spot))
                .orElse("");
    }

    private static String about(Item item, DrawnPage sheet, Spot spot) {
        if (item instanceof Block block && block.isForeign() && spot instanceof Spot.Body) {
            return "An imported " + block.foreignType().replace("&", "&&")
                    + " block, taken as a symbol. Give it an expression.";
        }
        if (!Retyping.hasGain(item) || spot instanceof Spot.Pin) {
            return "";
        }
        String text = Retyping.textOf(item);
        String tip = GainDiagnosis.of(text, Set.of())
                .filter(GainDiagnosis::error)
                .map(GainDiagnosis::message)
                .orElse(sheet.look().expressions() ? "" : text);
        // SWT reads a single ampersand as a mnemonic.
        return tip.replace("&", "&&");
    }
}
