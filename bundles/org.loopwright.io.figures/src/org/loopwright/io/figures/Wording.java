package org.loopwright.io.figures;

import java.math.BigDecimal;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Note;
import org.loopwright.notation.scene.Look;

/** Spells items and coordinates in plain text. */
final class Wording {

    private Wording() {}

    /** What an item shows, as the user typed it. */
    static String of(Item item, Look look) {
        if (item instanceof Block block) {
            return block.isForeign()
                    ? (block.name() + " (" + block.foreignType() + ")").strip()
                    : gain(block.name(), block.gain(), look);
        }
        if (item instanceof Branch branch) {
            return gain(branch.name(), branch.gain(), look);
        }
        return item instanceof Note note ? note.text() : item.name();
    }

    /** A number to two decimals, with no trailing zeros, the same in every locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String gain(String name, String gain, Look look) {
        if (name.isBlank() || name.equals(gain)) {
            return gain;
        }
        return look.expressions() ? name + " = " + gain : name;
    }
}
