package org.loopwright.algebra.parse;

import org.loopwright.algebra.Span;

/** A number, a name, an operator or a bracket, in plain characters, with the kind of gap that comes before it. */
record Token(Kind kind, String text, Span span, boolean afterSpace, boolean afterLineBreak) {
    /** An opening or closing token is any of the three kinds of bracket. */
    enum Kind {
        NUMBER,
        NAME,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        ROOT,
        FRACTION,
        OPEN,
        CLOSE,
        COMMA,
        SEMICOLON,
        PRIME,
        EQUALS,
        END
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean is(String bracket) {
        return text.equals(bracket);
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    boolean startsOperand() {
        return kind == Kind.NUMBER
                || kind == Kind.NAME
                || kind == Kind.OPEN
                || kind == Kind.ROOT
                || kind == Kind.FRACTION;
    }
}
