package org.loopwright.editor.edits;

import java.util.Arrays;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;

/** A ready-made nonlinear block: one of the examples of a {@link NonlinearType}. */
public record NonlinearPreset(String label, Expression gain) implements ElementTemplate {
    static List<NonlinearPreset> all() {
        return Arrays.stream(NonlinearType.values())
                .flatMap(type -> type.examples().stream()
                        .map(example -> new NonlinearPreset(example.label(), type.call(example))))
                .toList();
    }

    @Override
    public Element create(PageDraft draft) {
        return new Block(draft.ids().next(Block.class), draft.names().fresh("N1"), gain.toText());
    }

    @Override
    public boolean invitesTyping() {
        return true;
    }
}
