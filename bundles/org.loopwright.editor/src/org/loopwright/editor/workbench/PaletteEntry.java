package org.loopwright.editor.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.gef.Tool;
import org.loopwright.editor.PaletteCommands;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.Snap;
import org.loopwright.editor.figures.PresetPictures;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.tools.ConnectTool;
import org.loopwright.editor.tools.PlaceTool;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;

/**
 * One cell of the palette.
 *
 * @param picture centred on the origin
 */
record PaletteEntry(String label, Drawing picture, Supplier<Tool> tool) {
    /** Each preset is put where a typed block would go. */
    static PaletteCommands commands(DiagramViewer viewer, Typing typing) {
        Map<String, Runnable> byLabel = new LinkedHashMap<>();
        for (ElementTemplate preset :
                Preset.of(viewer.session().sheet().diagram().kind())) {
            String both = preset.label() + " (" + preset.shortLabel() + ")";
            byLabel.put(preset.label().equals(preset.shortLabel()) ? preset.label() : both, () -> {
                Point at = Snap.of(viewer.session().sheet(), viewer.pointerOrCentre(), List.of(), true)
                        .centre();
                viewer.perform("", new Gesture.Place(preset, at));
                if (preset.invitesTyping()) {
                    viewer.session().selection().stream().findFirst().ifPresent(typing::edit);
                }
            });
        }
        return new PaletteCommands(byLabel);
    }

    static boolean isSampled(DrawnPage sheet) {
        return !sheet.document().sampleTime().isBlank();
    }

    static List<PaletteEntry> all(DiagramViewer viewer, Typing typing) {
        DrawnPage sheet = viewer.session().sheet();
        List<PaletteEntry> entries = new ArrayList<>();
        for (ElementTemplate preset : Preset.inPalette(sheet.diagram().kind(), isSampled(sheet))) {
            entries.add(new PaletteEntry(
                    preset.shortLabel(), PresetPictures.of(preset), () -> new PlaceTool(viewer, typing, preset)));
            if (preset == Preset.OUTPUT || preset == Preset.OUTPUT_NODE) {
                entries.add(new PaletteEntry(
                        sheet.isGraph() ? "Branch" : "Wire",
                        PresetPictures.ofConnection(sheet.isGraph()),
                        () -> new ConnectTool(viewer, typing)));
            }
        }
        return entries;
    }
}
