package org.loopwright.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bundles to the layers of docs/architecture.md. */
class LayersTest {
    private static final Path ROOT = Path.of(System.getProperty("loopwright.root"));
    private static final String PREFIX = "org.loopwright.";

    /** Bottom first. A bundle may use its own layer and those below. */
    private static final List<String> LAYERS = List.of(
            "algebra",
            "model",
            "reduction",
            "analysis",
            "analysis\\..+",
            "notation",
            "io",
            "io\\..+",
            "cli",
            "gef\\.compat",
            "editor",
            "views",
            "app");

    private static final Pattern OUR_BUNDLE = Pattern.compile("org\\.loopwright\\.([a-z.]+)");
    private static final Pattern WINDOW_CODE = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d)\\b");

    static Stream<String> bundles() throws IOException {
        return Files.list(ROOT.resolve("bundles"))
                .filter(folder -> Files.exists(folder.resolve("META-INF")))
                .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
                .sorted();
    }

    static Stream<String> headlessBundles() throws IOException {
        return bundles().filter(bundle -> layer(bundle) <= layer("cli"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void dependenciesRunDownwards(String bundle) throws IOException {
        List<String> above = OUR_BUNDLE
                .matcher(dependencies(bundle))
                .results()
                .map(match -> match.group(1))
                .filter(other -> layer(other) > layer(bundle))
                .toList();
        assertEquals(List.of(), above);
    }

    @ParameterizedTest
    @MethodSource("headlessBundles")
    void onlyTheWindowUsesSwtGefOrTheWorkbench(String bundle) throws IOException {
        assertEquals(0, WINDOW_CODE.matcher(dependencies(bundle)).results().count());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyBundleIsShipped(String bundle) throws IOException {
        String feature = Files.readString(ROOT.resolve("features/org.loopwright.feature/feature.xml"));
        assertTrue(feature.contains('"' + PREFIX + bundle + '"'));
    }

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(index -> bundle.matches(LAYERS.get(index)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " belongs to no layer"));
    }

    /** The compiler lets a bundle see only what these headers name. */
    private static String dependencies(String bundle) throws IOException {
        Path file = ROOT.resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF");
        try (InputStream stream = Files.newInputStream(file)) {
            Attributes headers = new Manifest(stream).getMainAttributes();
            return headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
        }
    }
}
