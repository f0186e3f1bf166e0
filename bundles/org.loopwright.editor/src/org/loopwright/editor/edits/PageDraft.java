package org.loopwright.editor.edits;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

/** A working copy of one page, on which a gesture makes its changes before they become one {@link Edit}. */
public final class PageDraft {
    private final DrawnPage sheet;
    private final DiagramBuilder builder;
    private Document base;
    private @Nullable Diagram built;
    private @Nullable FreshNames names;

    public PageDraft(DrawnPage sheet) {
        this.sheet = sheet;
        base = sheet.document();
        built = sheet.diagram();
        builder = sheet.diagram().toBuilder(Ids.of(base));
    }

    /** The page as it was before the gesture. */
    public DrawnPage before() {
        return sheet;
    }

    /** The page as it looks with the changes so far. */
    DrawnPage now() {
        return sheet.with(document());
    }

    Diagram diagram() {
        Diagram diagram = built;
        if (diagram == null) {
            diagram = builder.build();
            built = diagram;
        }
        return diagram;
    }

    FreshNames names() {
        FreshNames known = names;
        if (known == null) {
            known = new FreshNames(base);
            names = known;
        }
        return known;
    }

    Ids ids() {
        return builder.ids();
    }

    <T extends Item> T put(T item) {
        built = null;
        return builder.put(item);
    }

    Wire wire(Port source, Port target) {
        return put(new Wire(ids().next(Wire.class), source, target));
    }

    void remove(String id) {
        built = null;
        builder.remove(id);
    }

    /** Changes what lies outside the page, such as the parameters. */
    void amend(UnaryOperator<Document> change) {
        base = change.apply(base);
    }

    /** Keeps the user's loop break when one wire takes the place of another. */
    void succeed(String oldWire, String newWire) {
        if (base.loopBreak().equals(oldWire)) {
            base = base.withLoopBreak(newWire);
        }
    }

    Point centre(String elementId) {
        return PageGrid.centre(diagram().element(elementId));
    }

    private Document document() {
        return base.withDiagramOf(sheet.page(), diagram());
    }

    public Edit finish(String label, Collection<String> selection) {
        Document document = document();
        if (!document.loopBreak().isEmpty()
                && document.find(document.loopBreak()).isEmpty()) {
            document = document.withLoopBreak("");
        }
        return new Edit(label, document, List.copyOf(selection));
    }
}
