package org.loopwright.editor.workbench;

import org.loopwright.editor.edits.Retyping;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;

/** Names items in lists. */
final class ItemCaptions {
    private static final int LONGEST = 60;

    private ItemCaptions() {}

    static String of(Item item) {
        String text = Retyping.textOf(item).lines().findFirst().orElse("");
        String shortened = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return item instanceof Block ? shortened : (kind(item) + " " + shortened).strip();
    }

    static String kind(Item item) {
        if (item instanceof Junction) {
            return "Summing junction";
        }
        return item instanceof TakeOff ? "Take-off point" : item.getClass().getSimpleName();
    }
}
