package org.loopwright.app.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;

/** A folder in this bundle. The build copies the examples and the docs here. */
public enum BundledFolder {
    CSS("css/"),
    EXAMPLES("examples/"),
    DOCS("docs/");

    private final String name;

    BundledFolder(String name) {
        this.name = name;
    }

    /** Where it is on disk; the platform unpacks it if the bundle is a jar. Absent when run from bare sources. */
    public Optional<Path> path() {
        URL entry = FrameworkUtil.getBundle(BundledFolder.class).getEntry(name);
        try {
            return entry == null
                    ? Optional.empty()
                    : Optional.of(
                            IPath.fromOSString(FileLocator.toFileURL(entry).getPath())
                                    .toPath()
                                    .toAbsolutePath()
                                    .normalize());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a folder holds, by name. */
    public static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
