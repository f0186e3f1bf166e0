package org.loopwright.model.live;

import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;

/** Converts between snapshots and EMF objects. Each operation takes time in proportion to the size of the document. */
public final class LiveModel {

    private LiveModel() {}

    public static MDocument create(Document snapshot) {
        return ObjectFactory.document(snapshot);
    }

    public static Document snapshot(MDocument live) {
        return Snapshots.document(live);
    }

    /** @throws IllegalArgumentException if it is of a kind that snapshots do not know */
    public static Element snapshot(MElement live) {
        return Snapshots.element(live);
    }

    /**
     * Makes a live document equal to a snapshot. An item that keeps its id, type and page keeps its object, and only what
     * differs is set, so observers hear of real changes only. Merging the earlier snapshot undoes it.
     */
    public static void merge(Document snapshot, MDocument live) {
        Merger.merge(create(snapshot), live);
    }
}
