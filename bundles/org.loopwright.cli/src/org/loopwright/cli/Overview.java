package org.loopwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** The help for the program as a whole. */
final class Overview {
    private static final String USAGE = """
            Loopwright draws, reduces and analyses block diagrams and signal-flow graphs.

            Usage: loopwright [FILE...]                   opens the editor
                   loopwright COMMAND [MODEL] [OPTIONS]   needs no display
                   loopwright COMMAND --help              shows its options and examples
                   loopwright --version
            """;

    private static final String EXAMPLES = """

            Examples:
              loopwright examples/dc-motor.loop
              loopwright tf examples/dc-motor.loop --format latex
              loopwright margins --loop "5/(s(s+1)(s+2))" --plot margins.svg

            Exit status: 0 done, 1 the input cannot be used, 2 a wrong call.
            """;

    private Overview() {}

    static String text() {
        return USAGE + section("Commands", Commands.builtIn()) + section("Analyses", Commands.analyses()) + EXAMPLES;
    }

    /** Returns the version in this bundle's manifest, without the build's qualifier. */
    static String version() {
        try {
            ClassLoader loader = Objects.requireNonNull(Overview.class.getClassLoader());
            for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
                try (InputStream in = url.openStream()) {
                    Attributes headers = new Manifest(in).getMainAttributes();
                    if (Overview.class.getPackageName().equals(headers.getValue("Bundle-SymbolicName"))) {
                        return headers.getValue("Bundle-Version").replaceFirst("(\\d+\\.\\d+\\.\\d+).*", "$1");
                    }
                }
            }
            return "(unknown version)";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String section(String title, List<Command> commands) {
        return commands.stream()
                .map(command -> String.format(Locale.ROOT, "  %-13s %s\n", command.name(), command.description()))
                .collect(Collectors.joining("", commands.isEmpty() ? "" : "\n" + title + ":\n", ""));
    }
}
