package org.loopwright.editor.actions;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Fragments;
import org.loopwright.editor.edits.PageDraft;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.Suggestions;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.io.equations.ParsedEquations;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Raster;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.convert.KeptSubsystems;
import org.loopwright.reduction.graph.Detail;

/** Copy and paste through the system's clipboard, so that they work between files and between running copies. */
final class DiagramClipboard {
    /** Pictures have twice the screen's resolution, to stay sharp in a slide or a document. */
    private static final double PICTURE_SCALE = 2;

    private static final double MOST_PIXELS = 16e6;
    private static final int PICTURE_MARGIN = 8;

    private DiagramClipboard() {}

    static void copy(Editing editing) {
        byte[] fragment = LoopFiles.toBytes(Fragments.copy(editing.sheet(), editing.selection()));
        put(fragment, FragmentTransfer.INSTANCE);
    }

    /** Copies the selection as an image in the light theme. */
    static void copyPicture(Editing editing) {
        DrawnPage sheet = editing.sheet();
        Drawing drawing = Drawing.stacked(editing.selection().stream().map(sheet::drawing));
        Box area = drawing.bounds().grown(PICTURE_MARGIN);
        double scale = Math.min(PICTURE_SCALE, Math.sqrt(MOST_PIXELS / (area.width() * area.height())));
        java.awt.image.BufferedImage image = Raster.image(drawing, area, Theme.LIGHT, scale);
        int width = image.getWidth();
        ImageData data = new ImageData(width, image.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(
                0, 0, width * image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width), 0);
        put(data, ImageTransfer.getInstance());
    }

    static void put(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }

    private static Optional<Object> get(Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return Optional.ofNullable(clipboard.getContents(transfer));
        } finally {
            clipboard.dispose();
        }
    }

    /** Pastes at the pointer: copied elements, or from text an expression as a block or equations as a diagram. */
    static void paste(Editing editing) {
        Optional<Object> fragment = get(FragmentTransfer.INSTANCE);
        if (fragment.isPresent()) {
            paste(
                    editing,
                    LoopFiles.read((byte[]) fragment.get(), "The clipboard").document());
            return;
        }
        String text = get(TextTransfer.getInstance()).map(String::valueOf).orElse("");
        if (text.isBlank()) {
            editing.notices().show("The clipboard holds neither elements, an expression nor equations.");
        } else if (!editing.sheet().isGraph() && text.strip().lines().count() == 1) {
            PageDraft draft = new PageDraft(editing.sheet());
            Element block = new Suggestions.Filled(Preset.BLOCK, text).create(draft);
            // Text means what it would if it were typed here.
            paste(
                    editing,
                    new Document(new Diagram(Diagram.Kind.BLOCKS, List.of(block), List.of()))
                            .withSampleTime(editing.sheet().document().sampleTime()));
        } else {
            ParsedEquations equations = EquationReader.read(
                    text, "Clipboard", editing.sheet().diagram().kind());
            paste(editing, equations.document());
            equations.warnings().stream().findFirst().ifPresent(editing.notices()::show);
        }
    }

    private static void paste(Editing editing, Document copied) {
        DrawnPage sheet = editing.sheet();
        Document fragment = sheet.isGraph()
                ? ConvertActions.graph(KeptSubsystems.of(copied).document(), Detail.COMPACT)
                : Tidy.complete(Conversions.toBlocks(copied));
        if (fragment.diagram().elements().isEmpty()) {
            editing.notices()
                    .show("What was copied has no form in this notation. Copy it with its input and its output.");
            return;
        }
        Point middle = Fragments.middle(fragment.diagram());
        Point at = editing.viewer().pointerOrCentre();
        Point offset = PageGrid.snap(at.translate(-middle.x(), -middle.y()));
        boolean wasEmpty = !editing.hasElements();
        editing.session().execute(Fragments.paste(sheet, fragment, offset.x(), offset.y(), "Paste"));
        if (wasEmpty) {
            editing.viewer().fit(1);
        } else {
            editing.viewer().reveal(editing.selection());
        }
    }

    /** Part of a diagram, as the bytes of a {@code .loop} file. */
    private static final class FragmentTransfer extends ByteArrayTransfer {
        private static final String TYPE = "application/x-loopwright";
        private static final int TYPE_ID = registerType(TYPE);
        static final FragmentTransfer INSTANCE = new FragmentTransfer();

        @Override
        protected String[] getTypeNames() {
            return new String[] {TYPE};
        }

        @Override
        protected int[] getTypeIds() {
            return new int[] {TYPE_ID};
        }
    }
}
