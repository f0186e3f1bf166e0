package org.loopwright.editor.session;

import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.snapshot.Document;

/** The EMF model of an open document and its present snapshot. Only {@link EditCommand} changes it. */
final class LiveDocument {
    private final MDocument model;
    private final Runnable observer;
    private Document snapshot;

    /** @param observer runs once after each change, when the model is whole again */
    LiveDocument(Document document, Runnable observer) {
        this.observer = observer;
        model = LiveModel.create(document);
        snapshot = LiveModel.snapshot(model);
    }

    Document snapshot() {
        return snapshot;
    }

    void replace(Document wanted) {
        LiveModel.merge(wanted, model);
        snapshot = LiveModel.snapshot(model);
        observer.run();
    }

    /** The live diagram inside a subsystem, or the top one for an empty id. */
    MDiagram diagram(String subsystemId) {
        if (subsystemId.isEmpty()) {
            return model.getDiagram();
        }
        return diagram(snapshot.ownerOf(subsystemId)).getElements().stream()
                .filter(element -> element.getId().equals(subsystemId))
                .map(element -> ((MSubsystem) element).getDiagram())
                .findFirst()
                .orElseThrow();
    }
}
