package org.loopwright.editor.session;

import java.util.Optional;
import org.loopwright.editor.StagePictures;
import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.history.StepHistory;

/**
 * The EMF model of an open document, its present snapshot, and the step of its reduction that the canvas shows. Only
 * {@link EditCommand} changes the model.
 */
final class LiveDocument {
    private final MDocument model;
    private final Runnable observer;
    private Document snapshot;
    private Optional<StepHistory> history = Optional.empty();
    private int step;
    private Expansion expansion = Expansion.EXPRESSIONS;

    /** What the edit parts observe while a step is shown. It is made from the model, and is never saved. */
    private final MDocument stageModel = LiveModel.create(Document.empty(Diagram.Kind.BLOCKS));

    private Document shown;

    /** @param observer runs once after each change, when the model is whole again */
    LiveDocument(Document document, Runnable observer) {
        this.observer = observer;
        model = LiveModel.create(document);
        snapshot = LiveModel.snapshot(model);
        shown = snapshot;
    }

    Document snapshot() {
        return snapshot;
    }

    StepHistory history() {
        history = history.or(() -> Optional.of(StepHistory.of(snapshot)));
        return history.orElseThrow();
    }

    /** The number of the step that is shown; 0 for the problem itself. */
    int step() {
        return step;
    }

    Expansion expansion() {
        return expansion;
    }

    /** The snapshot, or the stage of the step that is shown. */
    Document shown() {
        return shown;
    }

    void replace(Document wanted, int wantedStep) {
        LiveModel.merge(wanted, model);
        snapshot = LiveModel.snapshot(model);
        history = Optional.empty();
        show(wantedStep, expansion);
        observer.run();
    }

    void show(int wantedStep, Expansion wantedExpansion) {
        step = Math.max(0, Math.min(wantedStep, StepHistory.count(snapshot)));
        expansion = wantedExpansion;
        shown = snapshot;
        if (step > 0) {
            LiveModel.merge(StagePictures.spaced(history().stage(step), expansion), stageModel);
            shown = LiveModel.snapshot(stageModel);
        }
    }

    /** The live diagram that is shown inside a subsystem, or the top one for an empty id. */
    MDiagram diagram(String subsystemId) {
        if (subsystemId.isEmpty()) {
            return (step == 0 ? model : stageModel).getDiagram();
        }
        return diagram(shown.ownerOf(subsystemId)).getElements().stream()
                .filter(element -> element.getId().equals(subsystemId))
                .map(element -> ((MSubsystem) element).getDiagram())
                .findFirst()
                .orElseThrow();
    }
}
