package org.loopwright.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What has been released is kept for ever. "The API" in docs/plug-ins.md says how the list of it is renewed. */
class ApiTest {
    private static final Path PROJECT = ProductBundle.ROOT.resolve("tests/org.loopwright.architecture.tests");
    private static final Pattern PACKAGE = Pattern.compile("`([a-z.]+)`");

    private static Set<String> released;
    private static Set<String> present;

    @BeforeAll
    static void listBoth() throws IOException, ClassNotFoundException {
        present = ApiSurface.facts();
        Files.write(Files.createDirectories(PROJECT.resolve("target")).resolve("api.txt"), present);
        released = new TreeSet<>(Files.readAllLines(PROJECT.resolve("released-api.txt")));
    }

    @Test
    void everythingReleasedIsStillThere() {
        List<String> lost = released.stream()
                .filter(fact -> !fact.contains(ApiSurface.DEMANDS) && !present.contains(fact))
                .toList();
        assertEquals("", String.join("\n", lost));
    }

    @Test
    void aPlugInThatWasCompleteNeedsNoNewMethodOrAttribute() {
        List<String> added = present.stream()
                .filter(fact -> fact.contains(ApiSurface.DEMANDS) && !released.contains(fact))
                .filter(fact -> released.contains(fact.split(ApiSurface.DEMANDS)[0] + ApiSurface.EXTENSIBLE))
                .toList();
        assertEquals("", String.join("\n", added));
    }

    @Test
    void theManualListsExactlyThePublicPackages() {
        String page = ProductBundle.read(ProductBundle.ROOT.resolve("docs/plug-ins.md"));
        Set<String> listed = new TreeSet<>();
        page.substring(page.indexOf("## The API"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> PACKAGE.matcher(row.split("\\|")[1]).results())
                .forEach(match -> listed.add(ProductBundle.PREFIX + match.group(1)));
        Set<String> exported = new TreeSet<>();
        ProductBundle.all().forEach(bundle -> exported.addAll(bundle.publicPackages()));
        assertEquals(listed, exported);
    }
}
