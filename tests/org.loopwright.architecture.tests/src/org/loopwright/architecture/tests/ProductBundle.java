package org.loopwright.architecture.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A bundle of the product, as its folder describes it. Names leave out {@link #PREFIX}. */
record ProductBundle(String name) {
    static final Path ROOT = Path.of(System.getProperty("loopwright.root"));
    static final String PREFIX = "org.loopwright.";

    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*+\")++");

    static List<ProductBundle> all() {
        return filesBelow(ROOT.resolve("bundles"), 3).stream()
                .filter(file -> file.endsWith("META-INF/MANIFEST.MF"))
                .map(file -> file.getParent().getParent().getFileName().toString())
                .map(folder -> new ProductBundle(folder.substring(PREFIX.length())))
                .toList();
    }

    Path folder() {
        return ROOT.resolve("bundles/" + PREFIX + name);
    }

    /** The clauses of a header of the manifest, with their directives. */
    List<String> clauses(String header) {
        try (InputStream stream = Files.newInputStream(folder().resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(stream).getMainAttributes().getValue(header);
            return CLAUSE.matcher(Objects.requireNonNullElse(value, ""))
                    .results()
                    .map(clause -> clause.group().strip())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The full names of the bundles and packages that it needs. */
    List<String> required() {
        return Stream.of("Require-Bundle", "Import-Package")
                .flatMap(header -> clauses(header).stream())
                .map(ProductBundle::subjectOf)
                .toList();
    }

    static String subjectOf(String clause) {
        return clause.split(";")[0].strip();
    }

    /** The full names of the packages that are exported to everyone. */
    List<String> publicPackages() {
        return clauses("Export-Package").stream()
                .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                .map(ProductBundle::subjectOf)
                .toList();
    }

    /** The hand-written Java files. */
    List<Path> sources() {
        return filesBelow(folder().resolve("src"), Integer.MAX_VALUE).stream()
                .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                .toList();
    }

    static List<Path> filesBelow(Path folder, int depth) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
