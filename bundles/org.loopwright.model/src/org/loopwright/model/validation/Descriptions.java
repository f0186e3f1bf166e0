package org.loopwright.model.validation;

import java.util.Map;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** How messages refer to items. */
public final class Descriptions {

    private static final int LONGEST_QUOTE = 40;
    private static final Map<Class<? extends Item>, String> KINDS = Map.of(
            Block.class, "block",
            Junction.class, "summing junction",
            TakeOff.class, "take-off point",
            Input.class, "input",
            Output.class, "output",
            Subsystem.class, "subsystem",
            Note.class, "note",
            Node.class, "node",
            Wire.class, "wire",
            Branch.class, "branch");

    private Descriptions() {}

    /** Such as "block G", "block 10/(s+2)" or "summing junction j1". */
    public static String of(Item item) {
        String label =
                item.name().isBlank() ? GainText.of(item).map(GainText::formula).orElse("") : item.name();
        label = label.isBlank() ? item.id() : label.strip().replaceAll("\\s+", " ");
        if (label.codePointCount(0, label.length()) > LONGEST_QUOTE) {
            label = label.substring(0, label.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return KINDS.get(item.getClass()) + " " + label;
    }

    /** {@link #of} for the start of a sentence. */
    public static String capitalised(Item item) {
        String text = of(item);
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
