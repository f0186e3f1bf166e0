package org.loopwright.analysis.forms;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The ways to write a transfer function. */
public enum Form {
    EXPANDED("Expanded"),
    FACTORED("Factored"),
    ZPK("Pole-zero"),
    TIME_CONSTANT("Time-constant"),
    PARTIAL_FRACTIONS("Partial fractions"),
    STANDARD("Standard");

    private final String title;

    Form(String title) {
        this.title = title;
    }

    /** Returns the names of all forms on the command line. */
    public static List<String> ids() {
        return Stream.of(values()).map(Form::id).toList();
    }

    /** Returns the form with one of the {@link #ids}. */
    public static Form withId(String id) {
        return values()[ids().indexOf(id)];
    }

    /** Returns its name on the command line, such as {@code time-constant}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether it is written by poles, and so needs all of them. */
    public boolean showsRoots() {
        return this != EXPANDED && this != FACTORED;
    }

    /** Returns its name for people. */
    public String title() {
        return title;
    }

    /** Returns its name within a sentence, such as "pole-zero form". */
    public String noun() {
        return (this == PARTIAL_FRACTIONS ? "partial-fraction" : title.toLowerCase(Locale.ROOT)) + " form";
    }
}
