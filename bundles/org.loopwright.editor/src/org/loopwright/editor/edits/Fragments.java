package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.model.sampling.ContinuousModels;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Scene;

/** Copies part of a page into a document of its own, and pastes such a document into a page. */
public final class Fragments {
    /** Wires keep their way at this distance from a symbol. */
    private static final int CLEARANCE = 26;

    private static final int FARTHEST_SHIFT = 600;

    private Fragments() {}

    /** The elements with these ids, the connections between them, and the parameters and definitions that they use. */
    public static Document copy(DrawnPage sheet, Collection<String> ids) {
        Set<String> chosen = Set.copyOf(ids);
        Diagram diagram = sheet.diagram();
        Document all = sheet.document();
        Document fragment = new Document(new Diagram(
                diagram.kind(),
                diagram.elements().stream()
                        .filter(element -> chosen.contains(element.id()))
                        .toList(),
                diagram.connections().stream()
                        .filter(c -> chosen.contains(c.source().element())
                                && chosen.contains(c.target().element()))
                        .toList()));
        // Definitions may use each other, so repeat until no more are needed.
        for (int known = -1; known < fragment.definitions().size(); ) {
            known = fragment.definitions().size();
            Set<String> words = FreshNames.wordsIn(fragment);
            fragment = fragment.withDefinitions(all.definitions().stream()
                            .filter(d -> words.contains(d.name()))
                            .toList())
                    .withParameters(all.parameters().stream()
                            .filter(p -> words.contains(p.name()))
                            .toList());
        }
        return fragment.withSampleTime(all.sampleTime());
    }

    /** The middle of a fragment's elements. */
    public static Point middle(Diagram fragment) {
        List<Point> centres = fragment.elements().stream().map(PageGrid::centre).toList();
        return Positions.stored(Box.enclosing(centres.stream().map(centre -> Box.around(Positions.drawn(centre), 0, 0)))
                .centre());
    }

    /**
     * Adds a copy of a fragment, moved by an offset or as little more as keeps it clear of the page's drawing, which
     * stays just as it is.
     */
    public static Edit paste(DrawnPage sheet, Document fragment, int dx, int dy, String label) {
        PageDraft draft = new PageDraft(sheet);
        Document renewed = FragmentRenamer.of(fragment, draft);
        Box needed =
                Scene.of(renewed.diagram(), sheet.look()).bounds().moved(dx, dy).grown(CLEARANCE);
        FreePlaces places = new FreePlaces(sheet.ink());
        Point shift = FreePlaces.shifts(2 * PageGrid.STEP, FARTHEST_SHIFT)
                .filter(by -> places.isFree(needed.moved(by.x(), by.y())))
                .map(Positions::stored)
                .findFirst()
                .orElseGet(() ->
                        new Point(0, Positions.upToGrid(sheet.scene().bounds().bottom() - needed.y())));
        List<String> ids = add(draft, renewed, dx + shift.x(), dy + shift.y());
        CourseKeeping.keepCourses(draft);
        return draft.finish(label, ids);
    }

    /** Adds a copy of elements just where it was dragged to. A single one that lands on a wire is spliced into it. */
    public static Edit dropCopy(DrawnPage sheet, Collection<String> originals, int dx, int dy) {
        PageDraft draft = new PageDraft(sheet);
        List<String> ids = add(draft, FragmentRenamer.of(copy(sheet, originals), draft), dx, dy);
        if (ids.size() == 1) {
            Placing.spliceIfOnWire(draft, draft.diagram().element(ids.get(0)));
        }
        return draft.finish("Duplicate", ids);
    }

    /** The document's own parameters win over the fragment's. */
    private static List<String> add(PageDraft draft, Document fragment, int dx, int dy) {
        boolean gainsSampleTime = fragment.sampleTime().isBlank()
                && !draft.before().document().sampleTime().isBlank();
        Document renewed = gainsSampleTime ? ContinuousModels.keptContinuous(fragment) : fragment;
        Diagram copy = renewed.diagram();
        copy.elements().forEach(element -> draft.put(Arranging.translated(element, dx, dy)));
        copy.connections().forEach(connection -> draft.put(Arranging.translated(connection, dx, dy)));
        draft.amend(document -> withSymbolsOf(renewed, document));
        return copy.elements().stream().map(Element::id).toList();
    }

    private static Document withSymbolsOf(Document fragment, Document document) {
        Set<String> defined = new HashSet<>();
        document.parameters().forEach(parameter -> defined.add(parameter.name()));
        document.definitions().forEach(definition -> defined.add(definition.name()));
        document.diagrams()
                .forEach(diagram -> diagram.elements(Block.class).stream()
                        .filter(block -> !block.expression().isBlank())
                        .forEach(block -> defined.add(block.name())));
        List<Parameter> parameters = new ArrayList<>(document.parameters());
        List<Definition> definitions = new ArrayList<>(document.definitions());
        fragment.parameters().stream().filter(p -> defined.add(p.name())).forEach(parameters::add);
        fragment.definitions().stream().filter(d -> defined.add(d.name())).forEach(definitions::add);
        boolean adoptsTime =
                document.diagram().elements().isEmpty() && document.sampleTime().isBlank();
        return document.withParameters(parameters)
                .withDefinitions(definitions)
                .withSampleTime(adoptsTime ? fragment.sampleTime() : document.sampleTime());
    }
}
