package org.loopwright.model.file;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.loopwright.algebra.Limits;
import org.loopwright.model.live.Routes;
import org.loopwright.model.loop.DiagramKind;
import org.loopwright.model.loop.MBlock;
import org.loopwright.model.loop.MBranch;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MItem;
import org.loopwright.model.loop.MNode;
import org.loopwright.model.loop.MNote;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.loop.MWire;

/** What the metamodel cannot say about an object just read, and the rest of the program relies on. */
final class ObjectChecks {

    private ObjectChecks() {}

    static Optional<String> fault(EObject object) {
        if (object instanceof MItem item
                && (item.getId() == null || item.getId().isBlank())) {
            return Optional.of("The id is missing.");
        }
        if (isMisplaced(object)) {
            return Optional.of("Parts of a block diagram and of a signal-flow graph are mixed here.");
        }
        if (object instanceof MBlock block && !(isPortCount(block.getInputs()) && isPortCount(block.getOutputs()))) {
            return Optional.of(Limits.message("The number of ports is negative or too large", FileLimits.PORTS, ""));
        }
        if (object instanceof MElement element && (isFar(element.getX()) || isFar(element.getY()))
                || object instanceof MNote note && (note.getWidth() < 0 || isFar(note.getWidth()))
                || object instanceof MBranch branch && isFar(branch.getBend())) {
            return Optional.of(Limits.message("A coordinate or size is out of range", FileLimits.COORDINATE, "pixels"));
        }
        if (object instanceof MWire wire) {
            try {
                Routes.parse(wire.getRoute());
            } catch (IllegalArgumentException e) {
                return Optional.of("The route is not a list of x,y pairs.");
            }
        }
        return Optional.empty();
    }

    private static boolean isMisplaced(EObject object) {
        if (object instanceof MDiagram diagram) {
            return diagram.eContainer() instanceof MSubsystem && diagram.getKind() == DiagramKind.GRAPH;
        }
        boolean ofGraph = object instanceof MNode || object instanceof MBranch;
        return object.eContainer() instanceof MDiagram page
                && !(object instanceof MNote)
                && ofGraph != (page.getKind() == DiagramKind.GRAPH);
    }

    private static boolean isPortCount(int count) {
        return count >= 0 && count <= FileLimits.PORTS;
    }

    private static boolean isFar(long coordinate) {
        return Math.abs(coordinate) > FileLimits.COORDINATE;
    }
}
