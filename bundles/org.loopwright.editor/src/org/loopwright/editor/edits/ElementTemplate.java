package org.loopwright.editor.edits;

import org.loopwright.model.snapshot.Element;

/** Makes a new element, with a free id and name but no place yet. */
public interface ElementTemplate {
    /** What the element is called in menus, such as "Integrator". */
    String label();

    /** What it is called where there is little room. Typing this finds it too. */
    default String shortLabel() {
        return label();
    }

    Element create(PageDraft draft);

    /** Whether the new element's text is only an example, which the user will want to type over at once. */
    default boolean invitesTyping() {
        return false;
    }
}
