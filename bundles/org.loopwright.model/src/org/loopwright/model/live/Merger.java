package org.loopwright.model.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MDefinition;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MParameter;
import org.loopwright.model.loop.MSubsystem;

/**
 * Changes a live document until it equals a wanted one. Connections let go of an element before it is removed and attach
 * only after it has been added, so no observer sees a connection to an element that is not on the page.
 */
final class Merger {

    private Merger() {}

    static void merge(MDocument wanted, MDocument live) {
        copyAttributes(wanted, live);
        ECollections.setEList(
                live.getParameters(), match(wanted.getParameters(), live.getParameters(), MParameter::getName));
        ECollections.setEList(
                live.getDefinitions(), match(wanted.getDefinitions(), live.getDefinitions(), MDefinition::getName));
        merge(wanted.getDiagram(), live.getDiagram());
        // Nothing observes the inside of a reduction, so it is replaced as a whole.
        if (!EcoreUtil.equals(wanted.getReduction(), live.getReduction())) {
            live.setReduction(wanted.getReduction());
        }
    }

    private static void merge(MDiagram wanted, MDiagram live) {
        copyAttributes(wanted, live);
        List<MElement> elements = match(wanted.getElements(), live.getElements(), MElement::getId);
        List<MConnection> connections = match(wanted.getConnections(), live.getConnections(), MConnection::getId);
        detach(live, new HashSet<>(elements), new HashSet<>(connections));
        ECollections.setEList(live.getElements(), elements);
        ECollections.setEList(live.getConnections(), connections);

        Map<String, MElement> byId = new HashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            byId.put(elements.get(i).getId(), elements.get(i));
            if (elements.get(i) instanceof MSubsystem subsystem) {
                merge(((MSubsystem) wanted.getElements().get(i)).getDiagram(), subsystem.getDiagram());
            }
        }
        for (int i = 0; i < connections.size(); i++) {
            MConnection model = wanted.getConnections().get(i);
            attach(
                    connections.get(i),
                    byId.get(model.getSource().getId()),
                    byId.get(model.getTarget().getId()));
        }
    }

    /** For each wanted object, the live one of the same key and type or else a new one, with the wanted attributes. */
    private static <T extends EObject> List<T> match(EList<T> wanted, EList<T> live, Function<T, String> key) {
        Map<String, T> unused = new HashMap<>();
        live.forEach(object -> unused.putIfAbsent(key.apply(object), object));
        List<T> matched = new ArrayList<>();
        for (T model : wanted) {
            @Nullable T old = unused.remove(key.apply(model));
            if (old != null && old.eClass() == model.eClass()) {
                copyAttributes(model, old);
                matched.add(old);
            } else {
                // A copy leaves out references that have an opposite, so a new connection starts unattached.
                matched.add(EcoreUtil.copy(model));
            }
        }
        return matched;
    }

    private static void copyAttributes(EObject from, EObject to) {
        for (EAttribute attribute : from.eClass().getEAllAttributes()) {
            if (!from.eIsSet(attribute)) {
                if (to.eIsSet(attribute)) {
                    to.eUnset(attribute);
                }
            } else if (!to.eIsSet(attribute) || !from.eGet(attribute).equals(to.eGet(attribute))) {
                to.eSet(attribute, from.eGet(attribute));
            }
        }
    }

    private static void detach(MDiagram live, Set<MElement> keptElements, Set<MConnection> keptConnections) {
        for (MConnection connection : live.getConnections()) {
            boolean kept = keptConnections.contains(connection);
            if (!kept || !keptElements.contains(connection.getSource())) {
                connection.setSource(null);
            }
            if (!kept || !keptElements.contains(connection.getTarget())) {
                connection.setTarget(null);
            }
        }
    }

    private static void attach(MConnection connection, @Nullable MElement source, @Nullable MElement target) {
        if (connection.getSource() != source) {
            connection.setSource(source);
        }
        if (connection.getTarget() != target) {
            connection.setTarget(target);
        }
    }
}
