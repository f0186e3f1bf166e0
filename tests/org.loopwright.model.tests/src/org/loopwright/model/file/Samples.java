package org.loopwright.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.loopwright.model.snapshot.Document;

/** Files of format 1. They are frozen: every later version must read them, so never regenerate them. */
public final class Samples {

    private Samples() {}

    public static String text(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Loaded read(String text) {
        return LoopFiles.read(text.getBytes(StandardCharsets.UTF_8), "a.loop");
    }

    public static Document blocks() {
        return read(text("format-1.loop")).document();
    }

    public static Document graph() {
        return read(text("format-1-graph.loop")).document();
    }
}
