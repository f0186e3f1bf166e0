import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Turns a product that Tycho materialised into one that starts: adds the launcher, the class path of the commands, and
 * the list of classes that they load. Run from the repository's root as {@code java Assemble.java PRODUCT DESTINATION}.
 */
final class Assemble {
    private static final Path PACKAGING = Path.of("releng", "packaging");
    private static final Set<String> WINDOW_BUNDLES = Set.of("org.eclipse.ui", "org.eclipse.gef");

    private static final Pattern LOADED_AT_START = Pattern.compile(
            "org\\.loopwright|org\\.eclipse\\.(?!elk)|org\\.apache\\.felix|com\\.github\\.weisj|org\\.scilab");

    private Assemble() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path home = Path.of(arguments[1]);
        delete(home);
        copy(Path.of(arguments[0], "plugins"), home.resolve("plugins"));
        copy(Path.of(arguments[0], "configuration"), home.resolve("configuration"));
        copy(PACKAGING.resolve("root"), home);
        try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
            for (Path jar : files.filter(Files::isRegularFile).toList()) {
                if (LOADED_AT_START.matcher(jar.getFileName().toString()).lookingAt()) {
                    storeUncompressed(jar);
                }
                removeSignature(jar);
            }
        }
        writeCommandsJar(home);
        recordLoadedClasses(home);
        Files.writeString(home.resolve("build-id"), System.currentTimeMillis() + "\n");
    }

    /** What a bundle's manifest says that it needs and offers. */
    private record Bundle(Path jar, String name, List<String> required, List<String> imports, List<String> exports) {
        static Bundle read(Path jar) throws IOException {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                Attributes headers = file.getManifest().getMainAttributes();
                List<String> required = new ArrayList<>(names(headers, "Fragment-Host", true));
                required.addAll(names(headers, "Require-Bundle", false));
                return new Bundle(
                        jar,
                        names(headers, "Bundle-SymbolicName", true).get(0),
                        required,
                        names(headers, "Import-Package", true),
                        names(headers, "Export-Package", true));
            }
        }

        private static List<String> names(Attributes headers, String header, boolean withOptional) {
            String clauses = (String) headers.getOrDefault(new Attributes.Name(header), "");
            return Arrays.stream(clauses.replace("\"optional\"", "optional")
                            .replaceAll("\"[^\"]*\"", "")
                            .split(","))
                    .filter(clause -> !clause.isBlank() && (withOptional || !clause.contains("optional")))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }

        boolean isOursAndHeadless() {
            return name.startsWith("org.loopwright.") && Collections.disjoint(required, WINDOW_BUNDLES);
        }

        boolean needs(Bundle other) {
            return required.contains(other.name) || !Collections.disjoint(imports, other.exports);
        }
    }

    /** Writes a jar that holds only a class path: our headless bundles and all that they need. */
    private static void writeCommandsJar(Path home) throws IOException {
        List<Bundle> installed = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
            for (Path jar : files.filter(Files::isRegularFile).sorted().toList()) {
                installed.add(Bundle.read(jar));
            }
        }
        List<Bundle> needed =
                installed.stream().filter(Bundle::isOursAndHeadless).collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < needed.size(); i++) {
            installed.stream()
                    .filter(needed.get(i)::needs)
                    .filter(bundle -> !needed.contains(bundle))
                    .forEach(needed::add);
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        needed.stream()
                                .map(bundle -> "plugins/" + bundle.jar().getFileName())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(home.resolve("commands.jar")), manifest).close();
    }

    /** OSGi reads each class from its jar, even one that Java shares, and would spend most of that time unpacking. */
    private static void storeUncompressed(Path jar) throws IOException {
        Path stored = jar.resolveSibling("stored.part");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(stored)))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                ZipEntry copy = new ZipEntry(entry);
                copy.setMethod(ZipEntry.STORED);
                copy.setCompressedSize(entry.getSize());
                out.putNextEntry(copy);
                in.getInputStream(entry).transferTo(out);
            }
        }
        Files.move(stored, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Java shares no class from a signed jar, and checks the signature at every start. */
    private static void removeSignature(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.list(zip.getPath("META-INF"))) {
            for (Path entry : entries.toList()) {
                if (entry.toString().matches(".*\\.(SF|RSA|DSA|EC)")) {
                    Files.delete(entry);
                }
            }
        }
    }

    /** Runs typical commands and lists the classes that they load, for the launcher to share. */
    private static void recordLoadedClasses(Path home) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("loopwright");
        Path list = scratch.resolve("classes");
        Set<String> classes = new LinkedHashSet<>();
        for (String call : Files.readAllLines(PACKAGING.resolve("typical-commands.txt"))) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:DumpLoadedClassList=" + list,
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.awt.headless=true",
                    "-cp",
                    home.resolve("commands.jar").toString(),
                    "org.loopwright.cli.Main"));
            Arrays.stream(call.split(" ")).forEach(word -> command.add(word.replace("SCRATCH", scratch.toString())));
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (process.waitFor() != 0) {
                throw new IOException("The assembled product failed to run: " + call);
            }
            // Each run numbers its classes afresh, so the numbers cannot be merged.
            Files.readAllLines(list).forEach(line -> classes.add(line.replaceFirst(" id: .*", "")));
        }
        Files.write(home.resolve("commands.classlist"), classes);
        delete(scratch);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
