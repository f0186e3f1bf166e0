package org.loopwright.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Messages are shown in the window too, which drops a flag only if it stands in brackets. */
class MessagesTest {
    private static final Path BUNDLES = Path.of(System.getProperty("loopwright.root"), "bundles");
    private static final Pattern STRING = Pattern.compile("\"(?:\\\\.|[^\"\\\\\n])*+\"");
    private static final Pattern BARE_FLAG = Pattern.compile("[ \"]--[a-z\"]");

    @Test
    void onlyTheCommandLineNamesFlagsOutsideBrackets() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(BUNDLES)) {
            for (Path file : files.filter(MessagesTest::isSharedSource).toList()) {
                STRING.matcher(Files.readString(file))
                        .results()
                        .map(string -> string.group().replaceAll(" \\(--[^()]*", ""))
                        .filter(string -> BARE_FLAG.matcher(string).find())
                        .forEach(string -> found.add(file.getFileName() + ": " + string));
            }
        }
        assertEquals(List.of(), found);
    }

    private static boolean isSharedSource(Path file) {
        return file.toString().endsWith(".java") && !file.startsWith(BUNDLES.resolve("org.loopwright.cli"));
    }
}
