package org.loopwright.views.analysis;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.loopwright.analysis.result.Offer;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.layout.Room;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.views.support.Subject;
import org.loopwright.views.support.Tasks;
import org.loopwright.views.support.Workbenches;

/** Carries out what an analysis offers to do. */
final class Offers {
    private Offers() {}

    static void accept(Offer offer, Subject subject) {
        String name = Workbenches.activeName() + " – " + offer.label();
        Tasks.run(offer.label(), () -> layOut(offer, subject.document()), document -> {
            DiagramSession session = Workbenches.activeSession().orElse(null);
            if (offer.kind() == Offer.Kind.OPEN) {
                Workbenches.openUntitled(document, name);
            } else if (session != null && session.document().equals(subject.document())) {
                session.apply(offer.label(), document);
            } else {
                MessageDialog.openInformation(
                        Workbenches.shell(), offer.label(), "The diagram has changed meanwhile. Please try again.");
            }
        });
    }

    /** A block may have grown, so its neighbours make room for it. */
    private static Document layOut(Offer offer, Document before) {
        Document after = offer.document().get();
        if (offer.kind() == Offer.Kind.APPLY && before.diagram().isLaidOut()) {
            Set<String> changed = after.diagram().elements().stream()
                    .filter(element -> before.diagram()
                            .find(element.id())
                            .filter(element::equals)
                            .isEmpty())
                    .map(Element::id)
                    .collect(Collectors.toSet());
            if (changed.size() < after.diagram().elements().size()) {
                return Tidy.complete(after.withDiagram(Room.make(after.diagram(), changed)));
            }
        }
        return Tidy.complete(after);
    }
}
