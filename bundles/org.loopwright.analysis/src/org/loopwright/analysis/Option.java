package org.loopwright.analysis;

import java.util.List;

/**
 * Something that the user can choose about an analysis.
 *
 * @param name the option on the command line, without dashes, such as {@code open-loop}
 * @param label beside the control in the window, such as "Open loop"
 * @param description one sentence, for help and tool tips
 * @param choices the allowed values of a {@link Kind#CHOICE}; for other kinds, values to suggest
 * @param fallback the value when the user gives none; empty for no value
 */
public record Option(
        String name, String label, String description, Kind kind, List<String> choices, String fallback, Use use) {
    /** The kind of value, which decides the control in the window and the check on the command line. */
    public enum Kind {
        /** On or off. */
        FLAG,
        /** One of a few words. */
        CHOICE,
        /** A constant expression, such as {@code 0.5} or {@code 2*pi}, or a time such as {@code 20ms}. */
        NUMBER,
        /** Numbers separated by commas. */
        NUMBERS,
        /** The name of a symbol of the diagram. */
        PARAMETER,
        /** The name of a block or a symbol of the diagram. */
        BLOCK_OR_PARAMETER,
        /** Text that the analysis reads itself: an expression, a matrix, a list of poles. */
        TEXT,
        /** A number in rad/s, or one with a unit such as {@code 50kHz}. The analysis gets it in rad/s. */
        FREQUENCY,
        /** Frequencies separated by commas. */
        FREQUENCIES
    }

    /** How an option is given. */
    public enum Use {
        /** As {@code --name VALUE}. */
        NAMED,
        /** As a bare word ahead of the model, like {@code lead} in {@code design lead}. */
        POSITIONAL,
        /** In place of a model, on the command line only. The study is then one block, 1 over the value. */
        INSTEAD_OF_MODEL
    }

    /** Copies the choices. */
    public Option {
        choices = List.copyOf(choices);
    }

    /** Returns an option with no value unless the user gives one. */
    public static Option of(Kind kind, String name, String label, String description) {
        return new Option(name, label, description, kind, List.of(), "", Use.NAMED);
    }

    /** Returns a switch that is off unless the user turns it on. */
    public static Option flag(String name, String label, String description) {
        return of(Kind.FLAG, name, label, description);
    }

    /** Returns a choice among words, of which the first is the default. */
    public static Option choice(String name, String label, String description, String... choices) {
        return new Option(name, label, description, Kind.CHOICE, List.of(choices), choices[0], Use.NAMED);
    }

    /**
     * Returns a message for a place that has no command line, such as the window or a report. A message gives flags
     * only in brackets, after words that say the same, as {@link #mention()} does.
     */
    public static String withoutFlags(String message) {
        return message.replaceAll(" \\(--[a-z][^()]*\\)", "");
    }

    /** Returns how a message names this option, such as "Phase margin (--phase-margin)". The window omits the flag. */
    public String mention() {
        return use == Use.POSITIONAL ? label : label + " (--" + name + ")";
    }

    /** Returns this option with a default value. */
    public Option orElse(String value) {
        return new Option(name, label, description, kind, choices, value, use);
    }

    /** Returns this option with values that the window offers in a list. */
    public Option suggesting(String... values) {
        return new Option(name, label, description, kind, List.of(values), fallback, use);
    }

    /** Returns this option, given in another way. */
    public Option used(Use newUse) {
        return new Option(name, label, description, kind, choices, fallback, newUse);
    }
}
