package org.loopwright.ui.tests.window;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** Starts the application in processes of their own, from the bundles that this test runs on and one user folder. */
final class SeparateProcess implements AutoCloseable {
    private static final Set<String> STARTED_EARLY =
            Set.of("org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.equinox.event");

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    SeparateProcess(Path folder) throws IOException {
        this.folder = folder;
        Properties configuration = new Properties();
        configuration.put("eclipse.product", "org.loopwright.app.product");
        configuration.put("osgi.framework", "file:" + location(Platform.getBundle("org.eclipse.osgi")));
        configuration.put("osgi.bundles.defaultStartLevel", "4");
        configuration.put(
                "osgi.bundles",
                Arrays.stream(Platform.getBundle("org.eclipse.osgi")
                                .getBundleContext()
                                .getBundles())
                        .filter(bundle -> bundle.getBundleId() != 0
                                && !bundle.getSymbolicName().matches(".*(\\.tests|junit|tycho|simpleconfigurator).*"))
                        .map(SeparateProcess::entry)
                        .collect(Collectors.joining(",")));
        Files.createDirectories(folder.resolve("configuration"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("configuration/config.ini"))) {
            configuration.store(out, null);
        }
    }

    Process start(Path... files) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-Dosgi.compatibility.bootdelegation=true",
                "-cp",
                System.getProperty("java.class.path"),
                "org.eclipse.equinox.launcher.Main",
                "-install",
                folder.toString(),
                "-configuration",
                folder.resolve("configuration").toString(),
                "-data",
                folder.resolve("data").toString()));
        Arrays.stream(files).map(Path::toString).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("output.txt").toFile()))
                .start();
        processes.add(process);
        return process;
    }

    /** The files in the user folder whose names end like this. */
    List<Path> files(String ending) throws IOException {
        if (!Files.exists(folder.resolve("data"))) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder.resolve("data"))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        } catch (UncheckedIOException changedMeanwhile) {
            return files(ending);
        }
    }

    /** One of the settings that the window keeps, or an empty text. */
    String setting(String key) throws IOException {
        Properties settings = new Properties();
        for (Path file : files("org.loopwright.prefs")) {
            settings.load(new StringReader(Files.readString(file)));
        }
        return settings.getProperty(key, "");
    }

    String output() throws IOException {
        return Files.readString(folder.resolve("output.txt"));
    }

    /** All that the processes have logged. */
    String log() throws IOException {
        Path log = folder.resolve("data/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    @Override
    public void close() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private static String entry(Bundle bundle) {
        String name = bundle.getSymbolicName();
        String start =
                STARTED_EARLY.contains(name) ? "@2:start" : name.equals("org.eclipse.core.runtime") ? "@start" : "";
        return "reference:file:" + location(bundle) + start;
    }

    private static Path location(Bundle bundle) {
        return FileLocator.getBundleFileLocation(bundle).orElseThrow().toPath();
    }
}
