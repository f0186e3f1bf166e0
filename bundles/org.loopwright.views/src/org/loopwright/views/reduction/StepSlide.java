package org.loopwright.views.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.loopwright.editor.StagePictures;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.GainSpelling;
import org.loopwright.reduction.rules.Step;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;

/** One page of the steps window, drawn and typeset. */
record StepSlide(List<Entry> text, Scene before, Scene after) {

    /** The slide of a step, or for the index after the last step, that of the result. */
    static StepSlide of(WorkedReduction working, int index, Expansion expansion, List<String> notes) {
        List<Step> steps = working.steps();
        List<Entry> text = new ArrayList<>();
        notes.forEach(note -> text.add(Prose.warning(note)));
        if (index == steps.size()) {
            text.add(Prose.heading("Result"));
            text.addAll(StepEntries.results(working, expansion));
            Document last =
                    steps.isEmpty() ? working.problem() : steps.get(index - 1).after();
            return new StepSlide(
                    text, picture(working.problem(), "", Set.of(), expansion), picture(last, "", Set.of(), expansion));
        }
        Step step = steps.get(index);
        text.add(Prose.heading("Step " + (index + 1) + " of " + steps.size() + ": " + working.title(index)));
        text.addAll(StepEntries.of(working, index, expansion));
        return new StepSlide(
                text,
                picture(step.before(), step.page(), step.touchedBefore(), expansion),
                picture(step.after(), step.page(), step.touchedAfter(), expansion));
    }

    /** Notes are left out, as the two pictures share the height of the window. */
    private static Scene picture(Document stage, String page, Set<String> lit, Expansion expansion) {
        Document spaced = StagePictures.spaced(stage, expansion);
        Diagram spelled = GainSpelling.of(spaced, expansion).of(spaced.diagramOf(page));
        return Scene.of(
                new Diagram(
                        spelled.kind(),
                        spelled.elements().stream()
                                .filter(element -> !(element instanceof Note))
                                .toList(),
                        spelled.connections()),
                Look.NAMES
                        .withExpressions(expansion != Expansion.NAMES)
                        .in(spaced)
                        .withHighlighted(lit));
    }
}
