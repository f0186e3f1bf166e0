package org.loopwright.algebra;

/** A stretch of typed text: the {@code char} indexes from {@code start}, counted from 0, up to but without {@code end}. */
public record Span(int start, int end) {
    /** The place of something that was built and not typed. */
    public static final Span NONE = new Span(-1, -1);

    /** From the start of this span to the end of the other. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    /** The characters of this span in the text that it refers to. */
    public String in(String text) {
        return start < 0 ? "" : text.substring(start, end);
    }
}
