package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs calls with independently computed answers, from the files that {@code cases/index.txt} lists. A case has
 * {@code args}, in which {model} stands for a file with its {@code model} text, and either {@code expect}, a part of the
 * JSON (see {@link Expectation}), or {@code exit}; {@code stderr} lists texts that the messages must hold.
 */
class CasesTest {
    static Stream<Object[]> cases() {
        return resource("index.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .flatMap(file -> JsonParser.parseString(resource(file.strip())).getAsJsonArray().asList().stream())
                .map(each -> new Object[] {each.getAsJsonObject().get("id").getAsString(), each});
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheKnownAnswer(String id, JsonObject known, @TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.eqs"),
                known.has("model") ? known.get("model").getAsString() : "");
        Stream<String> arguments =
                strings(known, "args").stream().map(argument -> argument.replace("{model}", model.toString()));
        Run run = Run.of(Stream.concat(arguments, Stream.of("--json")).toArray());

        if (known.has("exit")) {
            run.assertRefused(known.get("exit").getAsInt());
        } else {
            assertTrue(
                    Expectation.matches(known.get("expect"), run.json(), ""),
                    () -> id + ": expected " + known.get("expect") + " in " + run.out());
        }
        strings(known, "stderr")
                .forEach(text -> assertTrue(run.err().contains(text), () -> id + ": no " + text + " in " + run.err()));
    }

    private static List<String> strings(JsonObject object, String key) {
        return object.has(key)
                ? object.getAsJsonArray(key).asList().stream()
                        .map(JsonElement::getAsString)
                        .toList()
                : List.of();
    }

    private static String resource(String name) {
        try (InputStream in =
                CasesTest.class.getResourceAsStream("cases/" + (name.contains(".") ? name : name + ".json"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
