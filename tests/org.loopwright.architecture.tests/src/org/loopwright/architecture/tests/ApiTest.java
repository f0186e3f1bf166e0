package org.loopwright.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A package that is exported to everyone is kept for ever, so none may become API without being in the manual. */
class ApiTest {
    private static final Path ROOT = Path.of(System.getProperty("loopwright.root"));
    private static final Pattern PACKAGE = Pattern.compile("`([a-z.]+)`");

    @Test
    void theManualListsExactlyThePublicPackages() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/plug-ins.md"));
        Set<String> listed = new TreeSet<>();
        page.substring(page.indexOf("## The API"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> PACKAGE.matcher(row.split("\\|")[1]).results())
                .forEach(match -> listed.add("org.loopwright." + match.group(1)));
        assertEquals(listed, publicPackages());
    }

    private static Set<String> publicPackages() throws IOException {
        Set<String> packages = new TreeSet<>();
        try (DirectoryStream<Path> bundles = Files.newDirectoryStream(ROOT.resolve("bundles"), "org.loopwright.*")) {
            for (Path bundle : bundles) {
                try (InputStream stream = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
                    String exports = new Manifest(stream).getMainAttributes().getValue("Export-Package");
                    if (exports != null) {
                        Arrays.stream(exports.replaceAll("\"[^\"]*\"", "").split(","))
                                .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                                .forEach(clause -> packages.add(clause.split(";")[0].strip()));
                    }
                }
            }
        }
        return packages;
    }
}
