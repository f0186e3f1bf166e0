package org.loopwright.model.loop.util;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.loopwright.model.file.ObjectConstraint;
import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MItem;
import org.loopwright.model.loop.MReduction;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.validation.Constraint;
import org.loopwright.model.validation.Problem;

/** The snapshot on which one validation checks the constraints of a live document and of its pages. */
final class CheckedDocument {
    private final Map<String, MItem> items = new HashMap<>();
    private final Map<EObject, Diagram> pages = new HashMap<>();

    /** Absent if objects are so broken that none can be made; their own diagnostics then say why. */
    private Optional<Document> snapshot = Optional.empty();

    private Optional<Scope> scope = Optional.empty();
    private List<Problem> refusal = List.of();

    private CheckedDocument(EObject root) {
        boolean whole = isWhole(root);
        for (TreeIterator<EObject> all = root.eAllContents(); all.hasNext(); ) {
            EObject object = all.next();
            if (object instanceof MReduction) {
                all.prune();
            } else {
                whole &= isWhole(object);
                if (object instanceof MItem item) {
                    items.putIfAbsent(item.getId(), item);
                }
            }
        }
        if (whole && root instanceof MDocument live) {
            takeSnapshot(live);
        }
    }

    /** Returns that of an object's root, which is made once for a validation's context. */
    static CheckedDocument of(EObject object, Map<Object, Object> context) {
        EObject root = EcoreUtil.getRootContainer(object);
        return (CheckedDocument)
                context.computeIfAbsent(List.of(CheckedDocument.class, root), key -> new CheckedDocument(root));
    }

    /** Whether an object belongs to an earlier state of the diagram, which has ids of its own and cannot be mended. */
    static boolean isHistory(EObject object) {
        EObject container = object.eContainer();
        return object instanceof MReduction || container != null && isHistory(container);
    }

    List<MItem> items(List<String> ids) {
        return ids.stream()
                .flatMap(id -> Optional.ofNullable(items.get(id)).stream())
                .toList();
    }

    List<Problem> check(Constraint constraint, EObject documentOrPage) {
        if (snapshot.isEmpty()) {
            List<Problem> once = refusal;
            refusal = List.of();
            return once;
        }
        Document document = snapshot.get();
        return constraint.check(document, pages.getOrDefault(documentOrPage, document.diagram()), scope::orElseThrow);
    }

    private static boolean isWhole(EObject object) {
        return EObjectValidator.INSTANCE.validate_EveryMultiplicityConforms(object, null, null)
                && ObjectConstraint.firstFault(object).isEmpty();
    }

    private void takeSnapshot(MDocument live) {
        Document document;
        try {
            document = LiveModel.snapshot(live);
        } catch (IllegalArgumentException twoIdsOrAnEndOffThePage) {
            refusal = List.of(Problem.error(twoIdsOrAnEndOffThePage.getMessage() + "."));
            return;
        }
        snapshot = Optional.of(document);
        scope = Optional.of(Scope.of(document));
        pair(live.getDiagram(), document.diagram());
    }

    private void pair(MDiagram live, Diagram page) {
        pages.put(live, page);
        for (MElement element : live.getElements()) {
            if (element instanceof MSubsystem subsystem) {
                pair(subsystem.getDiagram(), ((Subsystem) page.element(subsystem.getId())).diagram());
            }
        }
    }
}
