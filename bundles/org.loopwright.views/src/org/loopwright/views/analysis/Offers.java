package org.loopwright.views.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.layout.Room;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.MainWindow;

/**
 * Carries out what a result offers to do. An offer holds the positions that the elements had when it was made, so the
 * analysis runs again if they have moved since.
 *
 * @param analysis gives the result for a subject
 */
record Offers(Subject subject, Result result, Function<Subject, Result> analysis) {
    Entry button(Offer offer) {
        return ActionLink.button(offer.label(), () -> accept(offer));
    }

    private void accept(Offer offer) {
        Subject now = Subject.of(MainWindow.activeSession().orElseThrow());
        String name = MainWindow.activeName() + " – " + offer.label();
        Subject basis = now.hasResultsOf(subject) ? now : subject;
        BackgroundTasks.run(offer.label(), () -> layOut(renewed(offer, basis), basis.document()), document -> {
            DiagramSession session = MainWindow.activeSession().orElse(null);
            if (offer.kind() == Offer.Kind.OPEN) {
                MainWindow.openDerived(document.withReduction(Optional.empty()), name);
            } else if (session != null && session.studied().equals(basis.document())) {
                session.apply(offer.label(), document);
            } else {
                MessageDialog.openInformation(
                        MainWindow.shell(), offer.label(), "The diagram has changed meanwhile. Please try again.");
            }
        });
    }

    private Offer renewed(Offer offer, Subject basis) {
        return basis.equals(subject)
                ? offer
                : offers(analysis.apply(basis)).get(offers(result).indexOf(offer));
    }

    private static List<Offer> offers(Result result) {
        return result.parts().stream()
                .filter(Offer.class::isInstance)
                .map(Offer.class::cast)
                .toList();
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
