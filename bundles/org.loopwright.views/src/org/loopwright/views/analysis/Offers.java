package org.loopwright.views.analysis;

import org.eclipse.jface.dialogs.MessageDialog;
import org.loopwright.analysis.result.Offer;
import org.loopwright.editor.DiagramSession;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.views.support.Subject;
import org.loopwright.views.support.Tasks;
import org.loopwright.views.support.Workbenches;

/** Carries out what an analysis offers to do. */
final class Offers {
    private Offers() {}

    static void accept(Offer offer, Subject subject) {
        String name = Workbenches.activeName() + " – " + offer.label();
        Tasks.run(offer.label(), () -> Tidy.complete(offer.document().get()), document -> {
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
}
