package org.loopwright.ui.tests.harness;

import java.util.Optional;

/** Reads GTK's file dialog, on the user-interface thread. */
record FileChooser(long window) {
    /** The file dialog that has the keyboard. */
    static Optional<FileChooser> active() {
        return Gtk.windows().stream()
                .filter(window -> Gtk.typeOf(window).equals("GtkFileChooserDialog"))
                .filter(window -> Gtk.is("gtk_window_is_active", window))
                .map(FileChooser::new)
                .findFirst();
    }

    /** The text of the field for a name, if that has the keyboard. */
    Optional<String> typedName() {
        long focus = Gtk.pointer("gtk_window_get_focus", window);
        return focus != 0 && Gtk.typeOf(focus).equals("GtkFileChooserEntry")
                ? Optional.of(Gtk.text(Gtk.pointer("gtk_entry_get_text", focus)))
                : Optional.empty();
    }

    /** Fills the field for a name, which must have the keyboard. */
    void setName(String name) {
        long field = Gtk.pointer("gtk_window_get_focus", window);
        Gtk.call("gtk_entry_set_text", field, name);
        Gtk.call("gtk_editable_set_position", field, -1);
    }

    /** The dialog ignores Enter until it has looked at what was typed. */
    boolean takesEnter() {
        return Gtk.is("gtk_widget_get_sensitive", Gtk.pointer("gtk_window_get_default_widget", window));
    }

    boolean isClosed() {
        return !Gtk.windows().contains(window) || !Gtk.is("gtk_widget_get_visible", window);
    }
}
