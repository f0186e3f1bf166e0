package org.loopwright.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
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

    /** Returns what went wrong, which is in the log too. */
    static List<IStatus> install() {
        List<IStatus> failures = new ArrayList<>();
        Bundle framework = Platform.getBundle("org.eclipse.osgi");
        BundleContext context = framework.getBundleContext();
        List<Bundle> installed = new ArrayList<>();
        for (Path jar : jars(failures)) {
            try {
                installed.add(context.installBundle("reference:file:" + jar));
            } catch (BundleException e) {
                failures.add(Status.error("Cannot install the plug-in " + jar + ".", e));
            }
        }
        if (!installed.isEmpty() && !framework.adapt(FrameworkWiring.class).resolveBundles(installed)) {
            installed.stream()
                    .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                    .forEach(bundle -> failures.add(
                            Status.error("The plug-in " + bundle + " needs a bundle that is not installed.")));
        }
        failures.forEach(ILog.of(Dropins.class)::log);
        return failures;
    }

    private static List<Path> jars(List<IStatus> failures) {
        List<Path> jars = new ArrayList<>();
        for (String folder : System.getProperty(FOLDERS, "").split(File.pathSeparator)) {
            if (!folder.isEmpty() && Files.isDirectory(Path.of(folder))) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
                    files.forEach(jars::add);
                } catch (IOException e) {
                    failures.add(Status.error("Cannot read the plug-in folder " + folder + ".", e));
                }
            }
        }
        return jars;
    }
}
