package org.loopwright.model.snapshot;

import java.util.Optional;

/**
 * Plain text on the page.
 *
 * @param width in pixels, or 0 to fit the text
 */
public record Note(String id, String text, int width, Optional<Point> position) implements Element {

    public Note(String id, String text) {
        this(id, text, 0, Optional.empty());
    }

    @Override
    public Note withId(String newId) {
        return new Note(newId, text, width, position);
    }

    public Note withText(String newText) {
        return new Note(id, newText, width, position);
    }

    public Note withWidth(int newWidth) {
        return new Note(id, text, newWidth, position);
    }

    @Override
    public Note withPosition(Optional<Point> newPosition) {
        return new Note(id, text, width, newPosition);
    }

    @Override
    public Note at(Point centre) {
        return withPosition(Optional.of(centre));
    }

    /** A note has no name. */
    @Override
    public String name() {
        return "";
    }

    @Override
    public Note withName(String newName) {
        return this;
    }

    @Override
    public int inputs() {
        return 0;
    }

    @Override
    public int outputs() {
        return 0;
    }
}
