package org.loopwright.editor.edits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.scene.Adjustments;

/**
 * Keeps the connections that were on a page as they looked when something is added. A small page is routed afresh after
 * each edit, so the few that would change get their old course fixed, as if the user had set it.
 */
final class CourseKeeping {

    private CourseKeeping() {}

    /** No branch but the given one changes sides, or between straight and curved unless to make a lens with it. */
    static void keepSides(PageDraft draft, String changed) {
        Connection newcomer = draft.diagram().connection(changed);
        hold(draft, (old, now) -> {
            boolean lens = old.source().equals(newcomer.target())
                    && old.target().equals(newcomer.source())
                    && bend(draft.before(), old) == 0
                    && bend(now, newcomer) != 0;
            return !old.id().equals(changed)
                    && !lens
                    && Integer.signum(bend(now, old)) != Integer.signum(bend(draft.before(), old));
        });
    }

    /** No connection that the page had takes another way. */
    static void keepCourses(PageDraft draft) {
        hold(draft, (old, now) -> !now.line(old.id()).equals(draft.before().line(old.id())));
    }

    /** Fixing one connection may push another, so this repeats; each round fixes at least one more. */
    private static void hold(PageDraft draft, BiPredicate<Connection, DrawnPage> disturbed) {
        DrawnPage before = draft.before();
        List<Connection> moved;
        do {
            DrawnPage now = draft.now();
            moved = before.connections(now.scene().differences(before.scene())).stream()
                    .filter(old -> now.diagram().find(old.id()).equals(Optional.of(old)) && disturbed.test(old, now))
                    .filter(old -> !fixed(before, old).equals(old))
                    .toList();
            moved.forEach(old -> draft.put(fixed(before, old)));
        } while (!moved.isEmpty());
    }

    private static Connection fixed(DrawnPage sheet, Connection connection) {
        if (connection instanceof Branch branch) {
            return branch.withBend(OptionalInt.of(bend(sheet, branch)));
        }
        List<Point> line = sheet.line(connection.id());
        return ((Wire) connection).withRoute(line.subList(1, line.size() - 1));
    }

    private static int bend(DrawnPage sheet, Connection branch) {
        return Adjustments.bendOf(sheet.scene().link(branch.id()));
    }
}
