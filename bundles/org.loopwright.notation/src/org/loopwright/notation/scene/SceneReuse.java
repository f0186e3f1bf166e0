package org.loopwright.notation.scene;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.BoxIndex;
import org.loopwright.notation.routing.Polylines;

/**
 * What a scene takes over from the one before. On a large page that is every item but those that an edit touches and those
 * whose labels lie near them, so a step of a drag costs little more than comparing the two diagrams. A small page keeps
 * nothing, so that its look depends on the diagram alone.
 */
final class SceneReuse {
    private static final int SMALL_PAGE = 80;

    /** A label this near a change may have a better place now. */
    private static final double LABEL_REACH = 40;

    private final Scene before;
    private final Diagram diagram;
    private final boolean any;
    private final Set<String> dropped = new HashSet<>();
    private final Set<String> droppedFans = new HashSet<>();
    private final BoxIndex<Box> changes = new BoxIndex<>();

    SceneReuse(Scene before, Diagram diagram, Look look, Set<String> sampled) {
        this.before = before;
        this.diagram = diagram;
        any = Math.min(diagram.connections().size(), before.links().size()) > SMALL_PAGE
                && look.expressions() == before.look().expressions()
                && look.time().equals(before.look().time())
                && look.sampled().period().equals(before.look().sampled().period())
                && WireDrawer.terminals(diagram).equals(WireDrawer.terminals(before.diagram()));
        if (any) {
            dropEdited(look, sampled);
        }
    }

    boolean keeps(String id) {
        return any && !dropped.contains(id);
    }

    /** The link of a connection that is kept. */
    DrawnConnection link(String id) {
        return before.link(id);
    }

    /** Notes where an element that is drawn anew now stands. */
    void placed(Symbol symbol) {
        if (any) {
            mark(symbol.extent());
        }
    }

    /** Notes the new line of a connection that no longer runs where it did. */
    void rerouted(Connection connection, List<PagePoint> line) {
        if (any) {
            drop(connection);
            Polylines.segments(line).forEach(this::mark);
            before.diagram().find(connection.id()).ifPresent(this::markOldPlace);
        }
    }

    /** Gives up the items whose labels lie near a change. Call it once all is placed and routed. */
    void dropLabelsNearChanges() {
        if (!any) {
            return;
        }
        for (Symbol symbol : before.symbols()) {
            if (isNearChange(symbol.caption())) {
                dropped.add(symbol.id());
            }
        }
        for (DrawnConnection link : before.links()) {
            if (isNearChange(link.label()) && diagram.find(link.id()).isPresent()) {
                drop(diagram.connection(link.id()));
            }
        }
    }

    private void dropEdited(Look look, Set<String> sampled) {
        Set<String> restyled = new HashSet<>(
                Sets.symmetricDifference(look.highlighted(), before.look().highlighted()));
        restyled.addAll(Sets.symmetricDifference(sampled, before.sampled()));
        if (!look.loopBreak().equals(before.look().loopBreak())) {
            restyled.addAll(List.of(look.loopBreak(), before.look().loopBreak()));
        }
        Set<Item> edited = new HashSet<>(missing(diagram, before.diagram()));
        for (Item old : missing(before.diagram(), diagram)) {
            edited.add(old);
            markOldPlace(old);
        }
        restyled.forEach(id -> diagram.find(id).ifPresent(edited::add));
        for (Item item : edited) {
            if (item instanceof Connection connection) {
                // A junction's size and the marks on loose ports follow the wires.
                dropElement(connection.source().element());
                dropElement(connection.target().element());
            } else {
                dropElement(item.id());
            }
        }
    }

    /** The items of one diagram that the other does not have just so. */
    private static List<Item> missing(Diagram diagram, Diagram other) {
        List<Item> missing = new ArrayList<>();
        addMissing(diagram.elements(), other.elements(), other, missing);
        addMissing(diagram.connections(), other.connections(), other, missing);
        return missing;
    }

    /** Most edits leave most items in their places, which saves looking them up. */
    private static void addMissing(
            List<? extends Item> items, List<? extends Item> others, Diagram other, List<Item> missing) {
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if ((i >= others.size() || item != others.get(i))
                    && !other.find(item.id()).equals(Optional.of(item))) {
                missing.add(item);
            }
        }
    }

    private void dropElement(String id) {
        dropped.add(id);
        diagram.incoming(id).forEach(this::drop);
        diagram.outgoing(id).forEach(this::drop);
    }

    /** Its ends have other pins free now, and the wires that leave with it may part elsewhere. */
    private void drop(Connection connection) {
        String source = connection.source().element();
        dropped.add(source);
        dropped.add(connection.target().element());
        if (droppedFans.add(source)) {
            diagram.outgoing(source).forEach(sibling -> dropped.add(sibling.id()));
        }
    }

    private void markOldPlace(Item old) {
        if (old instanceof Connection) {
            Polylines.segments(before.link(old.id()).route()).forEach(this::mark);
        } else {
            mark(before.symbol(old.id()).extent());
        }
    }

    private void mark(Box area) {
        changes.add(area.grown(LABEL_REACH), area);
    }

    private boolean isNearChange(Optional<Box> label) {
        return label.isPresent() && !changes.near(label.get()).isEmpty();
    }
}
