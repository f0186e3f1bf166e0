package org.loopwright.editor.actions;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.ProblemFixes;
import org.loopwright.editor.edits.Remedies;
import org.loopwright.editor.edits.Remedy;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

/** Carries out the {@link Remedies} in one editor. */
public record EditorFixes(Editing editing) implements ProblemFixes {

    @Override
    public Map<String, Runnable> of(Problem problem) {
        Map<String, Runnable> fixes = new LinkedHashMap<>();
        Remedies.of(problem, editing.session().document())
                .forEach(remedy -> fixes.put(remedy.label(), () -> apply(remedy, problem)));
        return fixes;
    }

    @Override
    public List<Problem> omissions() {
        return Remedies.omissions(editing.session().document());
    }

    private void apply(Remedy remedy, Problem problem) {
        List<String> first = problem.ids().stream().limit(1).toList();
        editing.editor().getSite().getPage().activate(editing.editor());
        editing.session().selectInOriginal(first);
        try {
            if (!editing.selection().equals(first)) {
                editing.notices().show("That element is not in the diagram as it is shown now.");
            } else if (remedy instanceof Remedy.Change change) {
                editing.session().execute(change.edit().apply(editing.sheet()));
                editing.viewer().reveal(editing.selection());
            } else if (remedy instanceof Remedy.Prompt prompt) {
                ActionContributor.actions()
                        .filter(action -> action.id().equals(EditorAction.commandId(prompt.command())))
                        .forEach(action -> action.run().accept(editing));
            }
        } catch (InputException e) {
            editing.notices().show(e.getMessage());
        }
    }

    /** Takes the offer that is shown above the page, or else shows there the selection's first problem and its fixes. */
    void takeOffer() {
        editing.notices()
                .offer()
                .ifPresentOrElse(
                        Runnable::run,
                        () -> Validator.validate(editing.session().document()).stream()
                                .filter(problem -> editing.selection().isEmpty()
                                        || !Collections.disjoint(problem.ids(), editing.selection()))
                                .findFirst()
                                .ifPresentOrElse(
                                        problem -> {
                                            editing.session().selectInOriginal(problem.ids());
                                            editing.notices().show(problem.message(), of(problem));
                                        },
                                        () -> editing.notices().show("There is nothing to fix here.")));
    }
}
