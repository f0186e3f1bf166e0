package org.loopwright.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs the plug-ins in the folders that the launcher names. The platform's configurator removes them again at the
 * next start, so a jar that was replaced or deleted leaves nothing behind.
 */
final class Dropins {
    private static final String FOLDERS = "loopwright.dropins";

    private Dropins() {}

    static void install() {
        ILog log = ILog.of(Dropins.class);
        Bundle framework = Platform.getBundle("org.eclipse.osgi");
        BundleContext context = framework.getBundleContext();
        List<Bundle> installed = new ArrayList<>();
        for (Path jar : jars(log)) {
            try {
                installed.add(context.installBundle("reference:file:" + jar));
            } catch (BundleException e) {
                log.error("Cannot install the plug-in " + jar, e);
            }
        }
        if (!installed.isEmpty() && !framework.adapt(FrameworkWiring.class).resolveBundles(installed)) {
            installed.stream()
                    .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                    .forEach(bundle -> log.error("The plug-in " + bundle + " needs a bundle that is not installed."));
        }
    }

    private static List<Path> jars(ILog log) {
        List<Path> jars = new ArrayList<>();
        for (String folder : System.getProperty(FOLDERS, "").split(File.pathSeparator)) {
            if (!folder.isEmpty() && Files.isDirectory(Path.of(folder))) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
                    files.forEach(jars::add);
                } catch (IOException e) {
                    log.error("Cannot read the plug-in folder " + folder, e);
                }
            }
        }
        return jars;
    }
}
