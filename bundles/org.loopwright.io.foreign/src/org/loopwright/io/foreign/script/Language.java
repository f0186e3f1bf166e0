package org.loopwright.io.foreign.script;

/** The languages in which block parameters are written. Their expressions differ in little. */
public enum Language {
    MATLAB("%"),
    SCILAB("//");

    private final String comment;

    Language(String comment) {
        this.comment = comment;
    }

    String comment() {
        return comment;
    }
}
