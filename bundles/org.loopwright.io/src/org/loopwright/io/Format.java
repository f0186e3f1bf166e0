package org.loopwright.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.loopwright.analysis.extension.Extension;

/**
 * A file format as its plug-in declares it. Its code is loaded only by {@link #create()}.
 *
 * @param <T> the interface of its importer or exporter
 */
public final class Format<T> {
    private final Extension extension;
    private final Class<T> type;

    Format(Extension extension, Class<T> type) {
        this.extension = extension;
        this.type = type;
    }

    /** Returns the word that names it on the command line, such as {@code matlab}. */
    public String id() {
        return extension.attribute("id");
    }

    /** Returns its name in menus and file dialogs, such as "MATLAB/Octave". */
    public String name() {
        return extension.attribute("name");
    }

    /** Returns its file endings in lower case, without dots, the usual one first. */
    public List<String> endings() {
        return List.of(
                extension.attribute("endings").strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*"));
    }

    /** Returns whether a file has one of the endings, in either case. */
    public boolean matches(Path file) {
        return endings().contains(Formats.endingOf(file));
    }

    /** Returns a new importer or exporter. */
    public T create() {
        return extension.create(type);
    }
}
