package org.loopwright.views.support;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.RTFTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** Puts things on the system's clipboard. */
public final class SystemClipboard {
    private static final List<String> MATHML_TYPES =
            List.of("application/mathml+xml", "application/mathml-presentation+xml", "MathML", "MathML Presentation");

    private SystemClipboard() {}

    public static void copy(String text) {
        if (!text.isEmpty()) {
            put(Map.of(TextTransfer.getInstance(), text));
        }
    }

    /** Copies what would be a file with this ending: a picture as a picture, and anything else as text. */
    static void copy(byte[] content, String ending) {
        String text = new String(content, StandardCharsets.UTF_8);
        switch (ending) {
            case "png" -> put(Map.of(ImageTransfer.getInstance(), new ImageData(new ByteArrayInputStream(content))));
            case "pdf" -> put(Map.of(new MediaTransfer("application/pdf"), content));
            case "svg" -> put(Map.of(new MediaTransfer("image/svg+xml"), content, TextTransfer.getInstance(), text));
            case "mml" -> copyEquation(content, text);
            default -> copy(text);
        }
    }

    /** Word reads rich text, or MathML under Windows' names for it. Writer reads rich text, and Math the media type. */
    private static void copyEquation(byte[] content, String mathMl) {
        Map<Transfer, Object> flavours = new LinkedHashMap<>();
        MATHML_TYPES.forEach(type -> flavours.put(new MediaTransfer(type), content));
        flavours.put(RTFTransfer.getInstance(), RtfEquation.of(mathMl));
        flavours.put(TextTransfer.getInstance(), mathMl);
        put(flavours);
    }

    private static void put(Map<Transfer, Object> flavours) {
        Transfer[] transfers = flavours.keySet().toArray(Transfer[]::new);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(flavours.values().toArray(), transfers);
        } finally {
            clipboard.dispose();
        }
    }

    /** Bytes under the name of their media type, as drawing programs ask for them. */
    private static final class MediaTransfer extends ByteArrayTransfer {
        private final String type;

        MediaTransfer(String type) {
            this.type = type;
        }

        @Override
        protected int[] getTypeIds() {
            return new int[] {registerType(type)};
        }

        @Override
        protected String[] getTypeNames() {
            return new String[] {type};
        }
    }
}
