package org.loopwright.editor.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.gef.Tool;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.figures.PresetPictures;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.tools.ConnectTool;
import org.loopwright.editor.tools.PlaceTool;
import org.loopwright.editor.typing.Typing;
import org.loopwright.notation.drawing.Drawing;

/**
 * One cell of the palette.
 *
 * @param picture centred on the origin
 * @param common whether it is worth a column of the page to show it without scrolling
 */
record PaletteEntry(String label, Drawing picture, Supplier<Tool> tool, boolean common) {
    static List<PaletteEntry> all(DiagramViewer viewer, Typing typing) {
        DrawnPage sheet = viewer.session().sheet();
        List<PaletteEntry> entries = new ArrayList<>();
        for (ElementTemplate preset : Preset.of(sheet.diagram().kind())) {
            entries.add(new PaletteEntry(
                    preset.label(),
                    PresetPictures.of(preset),
                    () -> new PlaceTool(viewer, typing, preset),
                    preset instanceof Preset));
            if (preset == Preset.OUTPUT || preset == Preset.OUTPUT_NODE) {
                entries.add(new PaletteEntry(
                        sheet.isGraph() ? "Branch" : "Wire",
                        PresetPictures.ofConnection(sheet.isGraph()),
                        () -> new ConnectTool(viewer, typing),
                        true));
            }
        }
        return entries;
    }
}
