package org.loopwright.views.strip;

import java.util.LinkedHashMap;
import java.util.Map;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.DiagramSession;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.Menus;

/** The field that names the wires which every result takes as cut, and whose menu closes them again. */
final class OpeningsSummary {
    private OpeningsSummary() {}

    static StripItem of(DiagramSession session) {
        Map<String, String> places = new LinkedHashMap<>();
        session.points().opened().forEach(id -> places.put(id, AnalysisPoints.describe(id, session.document())));
        if (places.isEmpty()) {
            return StripItem.NONE;
        }
        String all = String.join(" and ", places.values());
        return StripItem.of(
                "Every result is for the diagram cut open at " + all + ".\nClick to close a loop again.",
                () -> Menus.popUp(menu -> places.forEach((id, place) -> menu.add(Actions.item(
                        "Close the Loop at " + place,
                        () -> session.choosePoints(session.points().toggleOpened(id)))))),
                new Prose("Open", Ink.WARNING, true),
                Prose.muted(places.size() == 1 ? StripItem.shortPlace(all) : "at " + places.size() + " places"));
    }
}
