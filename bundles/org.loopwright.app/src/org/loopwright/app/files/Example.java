package org.loopwright.app.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.io.Formats;

/** An example that comes with the application, or a folder of them. */
public record Example(Path path) {
    private static final Set<String> ABBREVIATIONS = Set.of("ac", "dc", "lqr", "pd", "pi", "pid", "rc", "rlc");

    /** A hyphen in a file name is a space, except in the compounds of the field. */
    private static final String WORD_BREAK = "(?<!multi|non|two|mass|spring|inertia|force|torque|armature|field)-|_";

    /** The examples at the top, files ahead of folders. */
    public static List<Example> all() {
        return BundledFolder.EXAMPLES
                .path()
                .map(root -> new Example(root).children())
                .orElse(List.of());
    }

    static boolean holds(Path file) {
        return BundledFolder.EXAMPLES.path().filter(file::startsWith).isPresent();
    }

    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    public List<Example> children() {
        return BundledFolder.children(path).stream()
                .map(Example::new)
                .filter(Example::isUsable)
                .sorted(Comparator.comparing(Example::isFolder).thenComparing(Example::title))
                .toList();
    }

    /** The file name as words: {@code dc-motor.loop} is "DC motor". Another format keeps its ending. */
    public String title() {
        String name = String.valueOf(path.getFileName()).replaceFirst("\\.loop$", "");
        String words = Arrays.stream(name.replaceFirst("(\\.\\w+)$", " ($1)").split(WORD_BREAK))
                .map(word -> ABBREVIATIONS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" "));
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Opens a copy, which Save asks a name for. */
    public void open() {
        Opener.open(List.of(path), Opener.Occasion.EXAMPLE, () -> {});
    }

    private boolean isUsable() {
        return isFolder()
                ? !children().isEmpty()
                : Formats.importers().stream().anyMatch(format -> format.matches(path));
    }
}
