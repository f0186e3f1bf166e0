package org.loopwright.notation.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.validation.Validator;
import org.loopwright.notation.Flaws;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;

/** What every file of the Examples menu must be. */
class ExampleFilesTest {
    private static final Path ROOT = Path.of(System.getProperty("loopwright.root"));

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".loop"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hasNoOverlapOrCrossingAsSavedOrTidied(Path file) {
        Document document = LoopFiles.read(file).document();
        assertTrue(document.diagram().isLaidOut());
        for (Diagram diagram : List.of(document.diagram(), Tidy.tidy(document.diagram()))) {
            for (Look look : List.of(Look.EXPRESSIONS, Look.NAMES)) {
                Flaws flaws = new Flaws(diagram, Scene.of(diagram, look.in(document)));
                assertEquals(List.of(), flaws.inLabels());
                assertEquals(0, flaws.crossings());
                if (diagram.kind() == Diagram.Kind.BLOCKS) {
                    assertEquals(List.of(), flaws.inWires());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isValidAndExplained(Path file) throws IOException {
        Document document = LoopFiles.read(file).document();
        assertEquals(List.of(), Validator.validate(document));
        assertEquals(1, document.diagram().elements(Note.class).size());
        String name = file.getFileName().toString().replace(".loop", "");
        assertTrue(Files.readString(ROOT.resolve("docs/examples.md")).contains("`" + name + "`"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesAllSymbolsOrNoneAValueWithinASlider(Path file) {
        Document document = LoopFiles.read(file).document();
        List<Parameter> parameters = document.parameters();
        assertTrue(parameters.isEmpty() || Scope.of(document).symbols().size() == parameters.size());
        for (Parameter each : parameters) {
            double value = number(each.value());
            assertTrue(number(each.minimum()) < value && value < number(each.maximum()), each.toString());
        }
    }

    private static double number(String text) {
        return RationalFunction.parse(text).doubleValue();
    }
}
