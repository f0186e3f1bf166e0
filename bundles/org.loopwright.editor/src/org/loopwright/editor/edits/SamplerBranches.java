package org.loopwright.editor.edits;

import java.util.List;
import java.util.OptionalInt;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;

/** Puts samplers and holds into a signal-flow graph, where each is a branch. */
final class SamplerBranches {
    private static final int REACH = 14;
    private static final int HALF_LENGTH = 6 * PageGrid.STEP;

    private SamplerBranches() {}

    /** On a branch it goes ahead of that branch's gain, or takes the place of a 1. Elsewhere it brings two nodes. */
    static Edit place(DrawnPage sheet, SampledPreset preset, Point at) {
        PageDraft draft = new PageDraft(sheet);
        String gain = preset.gain(draft);
        Branch placed = new Picker(sheet)
                .line(at, REACH, Branch.class::isInstance)
                .map(line -> into(draft, (Branch) sheet.diagram().connection(line.id()), gain))
                .orElseGet(() -> branch(
                        draft,
                        node(draft, at.translate(-HALF_LENGTH, 0)).id(),
                        node(draft, at.translate(HALF_LENGTH, 0)).id(),
                        gain));
        return draft.finish("Add " + preset.label(), List.of(placed.id()));
    }

    /** Leads from a node to a new one, or from a new one to it. */
    static Edit extend(DrawnPage sheet, String start, boolean forwards, SampledPreset preset, Point end) {
        PageDraft draft = new PageDraft(sheet);
        String added = node(draft, end).id();
        Branch branch = branch(draft, forwards ? start : added, forwards ? added : start, preset.gain(draft));
        return draft.finish("Add " + preset.label(), List.of(branch.id()));
    }

    private static Branch into(PageDraft draft, Branch old, String gain) {
        if (old.gain().equals("1")) {
            return draft.put(old.withExpression(gain));
        }
        Element between = node(draft, draft.before().middle(old.id()).at());
        draft.put(old.withSource(Port.of(between.id())).withBend(OptionalInt.empty()));
        return branch(draft, old.source().element(), between.id(), gain);
    }

    private static Element node(PageDraft draft, Point at) {
        return draft.put(Preset.NODE.create(draft).at(PageGrid.snap(at)));
    }

    private static Branch branch(PageDraft draft, String from, String to, String gain) {
        return draft.put(new Branch(draft.ids().next(Branch.class), from, to, gain));
    }
}
