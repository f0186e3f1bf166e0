package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Ids;

/** One page of a document, ready for rules: it hands out sheets, and makes a step of an edited one. */
final class Workbench {

    /** These put a gain into a side branch, where it may cancel the one that an earlier move left. */
    private static final Set<Rule> CROSSING_A_BLOCK =
            EnumSet.range(Rule.JUNCTION_AHEAD_OF_BLOCK, Rule.TAKE_OFF_AFTER_BLOCK);

    private final Document document;
    private final String pageId;
    private final Diagram page;
    private final Scope scope;
    private final Sampler sampler;
    private final GainWriter writer;

    Workbench(Document document, String pageId) {
        this(document, pageId, Scope.of(document), new Sampler(document), new HashSet<>());
    }

    private Workbench(Document document, String pageId, Scope scope, Sampler sampler, Set<String> takenNames) {
        this.document = document;
        this.pageId = pageId;
        this.sampler = sampler;
        page = document.diagramOf(pageId);
        this.scope = scope;
        writer = new GainWriter(document, scope, takenNames);
    }

    /** The workbench for a document that steps have made of this one. */
    Workbench at(Document later) {
        return new Workbench(later, pageId, scope.next(later), sampler, writer.takenNames());
    }

    Document document() {
        return document;
    }

    Scope scope() {
        return scope;
    }

    Sheet sheet() {
        return new Sheet(page, Ids.of(document), item -> gain(() -> scope.written(item, Expansion.NAMES)));
    }

    Gain gain(Supplier<Expression> formula) {
        return new Gain(formula, () -> sampler.sample(formula.get(), scope));
    }

    /** The move that a teacher would make next, if there is one. */
    Optional<Move> nextMove() {
        Sheet sheet = sheet();
        return page.kind() == Diagram.Kind.BLOCKS
                ? Planner.next(sheet)
                : new GraphMoves(sheet, Set.of())
                        .all()
                        .filter(move -> !move.dividesByZero())
                        .findFirst();
    }

    Step make(Move move) {
        Sheet sheet = sheet();
        move.action().accept(sheet);
        List<Expression> gains = new ArrayList<>();
        for (String id : List.copyOf(sheet.newGains().keySet())) {
            Expression gain = writer.tidy(sheet.gain(id).formula());
            if (Expressions.isOne(gain) && CROSSING_A_BLOCK.contains(move.rule())) {
                new Edits(sheet).bypass(id);
            } else {
                gains.add(gain);
                sheet.put(writer.write(sheet.item(id), gain));
            }
        }
        if (page.kind() == Diagram.Kind.BLOCKS && page.isLaidOut()) {
            new Placer(sheet).finish();
        }
        new SignalLabels(sheet, pageId.isEmpty()).restore();
        Diagram edited = new Diagram(page.kind(), List.copyOf(sheet.elements()), List.copyOf(sheet.connections()));
        Document after = writer.keepDefinitions(document.withDiagramOf(pageId, edited));
        if (!after.loopBreak().isEmpty() && after.find(after.loopBreak()).isEmpty()) {
            after = after.withLoopBreak("");
        }
        return new Step(
                move.rule(),
                move.description().get(),
                document,
                after,
                new LinkedHashSet<>(move.involved()),
                made(edited, move, sheet.newGains().keySet()),
                gains);
    }

    /** What has a new gain, what is new, and the rewired connections that the move was about. */
    private Set<String> made(Diagram edited, Move move, Set<String> regained) {
        Set<String> ids = new LinkedHashSet<>(regained);
        edited.elements().stream()
                .map(Element::id)
                .filter(id -> page.find(id).isEmpty())
                .forEach(ids::add);
        if (ids.isEmpty()) {
            move.involved().stream().filter(id -> edited.find(id).isPresent()).forEach(ids::add);
        }
        return ids;
    }
}
