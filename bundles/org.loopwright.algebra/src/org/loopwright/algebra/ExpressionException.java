package org.loopwright.algebra;

/** A fault at a known place in an expression. The message leaves the place out, for the caller to word. */
public final class ExpressionException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    public ExpressionException(String message, Span span) {
        super(message);
        this.start = span.start();
        this.end = span.end();
    }

    /** The characters at fault; {@link Span#NONE} if the expression was built and not typed. */
    public Span span() {
        return new Span(start, end);
    }

    /** The index, from 0, of the first character at fault. */
    public int offset() {
        return Math.max(start, 0);
    }
}
