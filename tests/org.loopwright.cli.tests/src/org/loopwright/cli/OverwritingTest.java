package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output takes the place of the model or of another output. */
class OverwritingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bode m.loop --csv m.loop",
                "bode m.loop --plot m.loop",
                "response m.loop --csv sub/../m.loop",
                "locus m.loop --plot link.svg",
                "nyquist link.loop --csv m.loop",
                "bode m.loop --csv hard.csv",
                "bode m.loop --csv here/m.loop",
                "bode m.loop --plot new.svg --csv new.svg",
                "bode m.loop --plot new.svg --csv here/./new.svg",
                "bode m.loop --plot new.svg --csv dangling.csv",
                "convert m.loop m.loop",
                "convert m.loop link.svg",
                "report m.loop link.html",
                "reduce sub/001.loop --steps-to ./sub"
            })
    void isRefusedAndNothingChanges(String call) throws IOException {
        Path model = folder.resolve("m.loop");
        Run.of("convert", "--loop", "1/(s(s+2))", model).text();
        String saved = Files.readString(model);
        Path step =
                Files.copy(model, Files.createDirectory(folder.resolve("sub")).resolve("001.loop"));
        for (String link : List.of("link.svg", "link.loop", "link.html")) {
            Files.createSymbolicLink(folder.resolve(link), Path.of("m.loop"));
        }
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createSymbolicLink(folder.resolve("dangling.csv"), Path.of("new.svg"));
        Files.createLink(folder.resolve("hard.csv"), model);

        Run.of(Stream.of(call.split(" "))
                        .map(word -> word.contains(".") ? folder.resolve(word) : word)
                        .toArray())
                .assertRefused(1, "overwrite");

        assertEquals(saved, Files.readString(model));
        assertEquals(saved, Files.readString(step));
        assertFalse(Files.exists(folder.resolve("new.svg")));
    }

    @Test
    void anOldOutputIsReplaced() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "old");
        Run.of("bode", "--system", "1/s", "--csv", data, "--plot", folder.resolve("data.svg"))
                .text();
        assertTrue(Files.readString(data).startsWith("Frequency"));
    }
}
