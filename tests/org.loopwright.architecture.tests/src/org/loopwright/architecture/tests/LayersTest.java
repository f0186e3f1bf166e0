package org.loopwright.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bundles to the layers of docs/architecture.md. */
class LayersTest {
    private static final Dependencies BUNDLES = Dependencies.ofBundles();

    /** Bottom first. A bundle may use only the layers below its own, so no plug-in of a layer needs another. */
    private static final List<String> LAYERS = List.of(
            "algebra",
            "model",
            "reduction",
            "analysis",
            "analysis\\..+",
            "notation",
            "io",
            "io\\.(figures|foreign)",
            "io\\..+",
            "cli",
            "gef\\.compat",
            "editor",
            "views",
            "app");

    /** The names that two released packages each have, and so must keep. */
    private static final Map<String, Long> RELEASED_TWICE = Map.of("Span.java", 2L);

    private static final Pattern WINDOW_CODE = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d)\\b");

    static List<ProductBundle> bundles() {
        return ProductBundle.all();
    }

    static Stream<ProductBundle> headlessBundles() {
        return bundles().stream().filter(bundle -> layer(bundle.name()) <= layer("cli"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void dependenciesRunDownwards(ProductBundle bundle) {
        assertEquals(
                List.of(),
                BUNDLES.of(bundle.name()).stream()
                        .filter(other -> layer(other) >= layer(bundle.name()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("headlessBundles")
    void onlyTheWindowUsesSwtGefOrTheWorkbench(ProductBundle bundle) {
        assertEquals(
                List.of(),
                bundle.required().stream().filter(WINDOW_CODE.asPredicate()).toList());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyBundleIsShipped(ProductBundle bundle) {
        String feature = ProductBundle.read(ProductBundle.ROOT.resolve("features/org.loopwright.feature/feature.xml"));
        assertTrue(feature.contains('"' + ProductBundle.PREFIX + bundle.name() + '"'));
    }

    @Test
    void noPackagesFormACycle() {
        Dependencies packages = Dependencies.ofPackages();
        assertEquals(
                List.of(),
                packages.used().keySet().stream()
                        .flatMap(name -> packages.of(name).stream()
                                .filter(other -> packages.reachedFrom(other).contains(name))
                                .map(other -> name + " uses " + other))
                        .toList());
    }

    /** Two classes of one name would have to be told apart at every reading. */
    @Test
    void noTwoClassesShareAName() {
        Map<String, Long> counts = bundles().stream()
                .flatMap(bundle -> bundle.sources().stream())
                .collect(Collectors.groupingBy(
                        file -> file.getFileName().toString(), TreeMap::new, Collectors.counting()));
        counts.values().removeIf(count -> count == 1);
        assertEquals(RELEASED_TWICE, counts);
    }

    /** The picture is the manifests' own, less each arrow that a longer way implies. */
    @Test
    void thePictureOfTheArchitectureIsTrue() {
        String arrows = BUNDLES.used().keySet().stream()
                .filter(name -> !BUNDLES.of(name).isEmpty())
                .sorted(Comparator.comparing(LayersTest::layer).reversed())
                .map(name -> "    " + name + " --> " + String.join(" & ", BUNDLES.nearestOf(name)) + "\n")
                .collect(Collectors.joining());
        String picture = "flowchart TD\n" + arrows + "```";
        assertTrue(
                ProductBundle.read(ProductBundle.ROOT.resolve("docs/architecture.md"))
                        .contains(picture),
                picture);
    }

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(index -> bundle.matches(LAYERS.get(index)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " belongs to no layer"));
    }
}
