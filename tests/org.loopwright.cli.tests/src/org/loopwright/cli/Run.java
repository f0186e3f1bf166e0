package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One call of the command line in this process, with what it printed. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        return withInput("", arguments);
    }

    static Run withInput(String input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toList(),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** Returns standard output of a call that must have succeeded. */
    String text() {
        assertEquals(0, status, err);
        return out;
    }

    JsonObject json() {
        return JsonParser.parseString(text()).getAsJsonObject();
    }

    void assertRefused(int expectedStatus, String... messageParts) {
        assertEquals(expectedStatus, status, out + err);
        assertEquals("", out);
        assertFalse(err.contains("A fault in Loopwright"), err);
        for (String part : messageParts) {
            assertTrue(err.contains(part), () -> "no \"" + part + "\" in: " + err);
        }
    }
}
