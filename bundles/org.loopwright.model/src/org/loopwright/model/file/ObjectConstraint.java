package org.loopwright.model.file;

import java.util.Optional;
import java.util.function.Predicate;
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

/**
 * The constraints of the Ecore that one object can meet by itself, and on which the rest of the program relies. A file
 * that breaks one is damaged. Each constant is the Ecore's name in capitals.
 */
public enum ObjectConstraint {
    ID_IS_GIVEN(
            "The id is missing.",
            object -> object instanceof MItem item
                    && (item.getId() == null || item.getId().isBlank())),
    FITS_ITS_NOTATION(
            "Parts of a block diagram and of a signal-flow graph are mixed here.", ObjectConstraint::isMisplaced),
    SUBSYSTEM_HOLDS_BLOCKS(
            "A block diagram and a signal-flow graph are mixed here: a subsystem holds blocks.",
            object -> object instanceof MDiagram page
                    && page.eContainer() instanceof MSubsystem
                    && page.getKind() == DiagramKind.GRAPH),
    PORT_COUNTS_ARE_IN_RANGE(
            Limits.message("The number of ports is negative or too large", FileLimits.PORTS, ""),
            object -> object instanceof MBlock block
                    && !(isPortCount(block.getInputs()) && isPortCount(block.getOutputs()))),
    COORDINATES_ARE_IN_RANGE(
            Limits.message("A coordinate or size is out of range", FileLimits.COORDINATE, "pixels"),
            ObjectConstraint::isOutOfRange),
    ROUTE_IS_READABLE(
            "The route is not a list of x,y pairs.",
            object -> object instanceof MWire wire && !Routes.isRoute(wire.getRoute()));

    private final String message;
    private final Predicate<EObject> broken;

    ObjectConstraint(String message, Predicate<EObject> broken) {
        this.message = message;
        this.broken = broken;
    }

    /** What is wrong with an object, by the first constraint that it breaks. */
    public static Optional<String> firstFault(EObject object) {
        for (ObjectConstraint constraint : values()) {
            if (constraint.broken.test(object)) {
                return Optional.of(constraint.message);
            }
        }
        return Optional.empty();
    }

    public Optional<String> fault(EObject object) {
        return broken.test(object) ? Optional.of(message) : Optional.empty();
    }

    private static boolean isMisplaced(EObject object) {
        boolean ofGraph = object instanceof MNode || object instanceof MBranch;
        return object.eContainer() instanceof MDiagram page
                && !(object instanceof MNote)
                && ofGraph != (page.getKind() == DiagramKind.GRAPH);
    }

    private static boolean isOutOfRange(EObject object) {
        return object instanceof MElement element && (isFar(element.getX()) || isFar(element.getY()))
                || object instanceof MNote note && (note.getWidth() < 0 || isFar(note.getWidth()))
                || object instanceof MBranch branch && isFar(branch.getBend());
    }

    private static boolean isPortCount(int count) {
        return count >= 0 && count <= FileLimits.PORTS;
    }

    private static boolean isFar(long coordinate) {
        return Math.abs(coordinate) > FileLimits.COORDINATE;
    }
}
