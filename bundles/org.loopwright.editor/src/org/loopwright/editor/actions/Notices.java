package org.loopwright.editor.actions;

import java.util.Map;
import java.util.Optional;

/** Tells the user something without stopping them. A notice goes with the next edit. */
public interface Notices {
    /** @param links the label and the action of each link after the text */
    void show(String text, Map<String, Runnable> links);

    default void show(String text) {
        show(text, Map.of());
    }

    void clear();

    /** The action of the first link of the notice that is shown, if it has one. */
    Optional<Runnable> offer();
}
