package org.loopwright.editor.edits;

import java.util.function.Function;

/** One way to mend a problem. Either kind starts with the problem's first item selected, on its page. */
public sealed interface Remedy {

    String label();

    /** Mends it at once. */
    record Change(String label, Function<DrawnPage, Edit> edit) implements Remedy {}

    /** Starts the command with this name, as the user has more to say. */
    record Prompt(String label, String command) implements Remedy {}
}
