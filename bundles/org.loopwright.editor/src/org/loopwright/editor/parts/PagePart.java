package org.loopwright.editor.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.policies.PageLayoutPolicy;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MElement;
import org.loopwright.notation.drawing.Drawing;

/**
 * The page that is shown. One edit can move any wire or label, so this part follows the document for all of its items,
 * and their figures repaint only if their drawing has changed.
 */
final class PagePart extends AbstractGraphicalEditPart {
    private final EditorSession session;
    private final Map<String, ItemPart> items = new HashMap<>();

    /** The items whose figures show a preview. */
    private Set<String> previewed = Set.of();

    PagePart(MDiagram model, EditorSession session) {
        this.session = session;
        setModel(model);
    }

    @Override
    protected IFigure createFigure() {
        return new FreeformLayer();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new PageLayoutPolicy(session));
    }

    @Override
    protected List<MElement> getModelChildren() {
        return ((MDiagram) getModel()).getElements();
    }

    /** Brings the parts in line with the model. */
    void follow() {
        refresh();
        for (Object child : getChildren()) {
            ((EditPart) child).refresh();
        }
        items.clear();
        for (Object part : getViewer().getEditPartRegistry().values()) {
            if (part instanceof ItemPart item) {
                items.put(item.id(), item);
            }
        }
    }

    Optional<ItemPart> item(String id) {
        return Optional.ofNullable(items.get(id));
    }

    void show(DrawnPage sheet) {
        items.values().forEach(item -> item.show(sheet));
        previewed = Set.of();
    }

    /**
     * Shows the outcome of an edit in place of the preview before, and returns the drawing of its new items.
     *
     * @param base what was edited: the page, or an excerpt of it
     */
    Drawing preview(DrawnPage page, DrawnPage base, DrawnPage outcome) {
        Set<String> changed = outcome == base ? Set.of() : outcome.scene().differences(base.scene());
        Set<String> known = changed.stream().filter(base::has).collect(Collectors.toSet());
        previewed.stream().filter(id -> !known.contains(id)).forEach(id -> item(id).ifPresent(item -> item.show(page)));
        known.forEach(id -> item(id).ifPresent(item -> item.show(outcome)));
        previewed = known;
        return Drawing.stacked(
                changed.stream().filter(id -> !known.contains(id)).map(outcome::drawing));
    }
}
