package org.loopwright.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;

/** The streams of a command. Results go to standard output, and nothing else does. */
record Console(InputStream in, PrintWriter out, PrintWriter err) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    /** Whether a person sees both streams side by side. */
    boolean isTerminal() {
        return System.console() != null;
    }

    void print(String text) {
        out.print(text);
    }

    void inform(String message) {
        // A message may quote a damaged file, whose control characters would steer the terminal.
        err.print(CONTROL.matcher(message).replaceAll("?") + "\n");
        err.flush();
    }

    void warn(String message) {
        inform("Warning: " + message);
    }

    void error(String message) {
        inform("Error: " + message);
    }
}
