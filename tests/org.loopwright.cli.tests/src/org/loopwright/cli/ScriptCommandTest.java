package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCommandTest {
    @Test
    void theEndingOfTheFilePicksTheToolbox(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("loop.sce");
        assertEquals("", Run.of("script", "--loop", "1/s", "--out", file).text());
        assertTrue(Files.readString(file).contains("G = syslin(\"c\", "));
    }

    @Test
    void theJsonSaysWhatStandsIn() {
        JsonObject json =
                Run.of("script", "--loop", "K/s", "--to", "E", "--json").json();
        assertEquals("approximated", json.get("certainty").getAsString());
        assertTrue(json.get("script").getAsString().contains("\nE_R = sminreal(closed_loop(2, 1));"));
    }

    @Test
    void aUnitBecomesAComment() {
        String model = "input R; output Y; param C = 47 uF; Y = 1/(C*s)*R";
        assertTrue(Run.withInput(model, "script", "-").text().contains("\nC = 4.7e-5;  % in F\n"));
    }

    @Test
    void aBlockWithSeveralPortsIsOneLink() {
        for (String format : List.of("matlab", "python", "julia", "scilab")) {
            String script = Run.of("script", "--system", "ss(-1,[1 2],[1;3],0)", "--format", format)
                    .text();
            assertTrue(script.replace('"', '\'').contains("'R1 R2', 'Y1 Y2', G"), script);
        }
    }

    @Test
    void aWrongBreakIsRefused() {
        Run.of("script", "--loop", "1/s", "--break", "R").assertRefused(1, "R lies on no loop");
    }
}
