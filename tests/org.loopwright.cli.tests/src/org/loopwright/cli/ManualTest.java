package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual and the help show. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("loopwright.root"));
    private static final Pattern CONSOLE = Pattern.compile("(?s)```console\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|\\S)+");

    @TempDir
    Path folder;

    static Stream<String> helpExamples() {
        return Stream.concat(Commands.builtIn().stream(), Commands.analyses().stream())
                .flatMap(command -> command.examples().stream().map(example -> command.name() + " " + example));
    }

    static List<Path> pagesWithCommands() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && CONSOLE.matcher(Files.readString(page)).find()) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("helpExamples")
    void anExampleIsInTheHelpAndRuns(String call) {
        assertTrue(Run.of(call.split(" ")[0], "--help").text().contains("loopwright " + call));
        assertEquals(0, run(call).status(), () -> run(call).err());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void aPagePrintsWhatItShows(Path page) throws IOException {
        String text = Files.readString(page);
        Matcher model = Pattern.compile("(?s)```\n(# (\\S+\\.eqs).*?)```").matcher(text);
        while (model.find()) {
            Files.writeString(folder.resolve(model.group(2)), model.group(1));
        }
        List<String> calls = CONSOLE.matcher(text)
                .results()
                .flatMap(block -> Arrays.stream(block.group(1).split("(?m)^\\$ \\./loopwright "))
                        .skip(1))
                .toList();
        assertFalse(calls.isEmpty());
        for (String call : calls) {
            Run run = run(call.lines().findFirst().orElseThrow());
            assertEquals(call.contains("\nError: "), run.status() != 0, run.err());
            String printed = (run.err() + run.out())
                    .replace(folder + folder.getFileSystem().getSeparator(), "");
            call.lines()
                    .skip(1)
                    .filter(line -> !line.equals("..."))
                    .forEach(line -> assertTrue(printed.contains(line), () -> "no \"" + line + "\" in\n" + printed));
        }
    }

    @Test
    void thePageOnPlugInsShowsTheExampleThatTheTestsLoad() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/plug-ins.md"));
        Path plugIn = ROOT.resolve("tests/org.loopwright.example");
        String source = Files.readString(plugIn.resolve("src/org/loopwright/example/GroupDelay.java"));
        String descriptor = Files.readString(plugIn.resolve("plugin.xml"));
        assertTrue(page.contains(source.substring(source.indexOf("/**"))));
        assertTrue(page.contains(descriptor.substring(descriptor.indexOf("<plugin>"))));
    }

    /** Examples are read from the repository; every other file lies in the test's own folder. */
    private Run run(String call) {
        List<Object> arguments = new ArrayList<>();
        String previous = "";
        for (String word : WORD.matcher(call)
                .results()
                .map(each -> each.group().replace("\"", ""))
                .toList()) {
            boolean file = word.matches("[\\w/-]+\\.[a-z]{1,4}") || previous.equals("--steps-to");
            arguments.add(file ? (word.startsWith("examples/") ? ROOT : folder).resolve(word) : word);
            previous = word;
        }
        return Run.of(arguments.toArray());
    }
}
