package org.loopwright.analysis.extension;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** An extension registry for a process without OSGi, filled from the bundles on the class path at first use. */
final class ClassPathRegistry {
    static final IExtensionRegistry INSTANCE = build();

    private ClassPathRegistry() {}

    private static IExtensionRegistry build() {
        Object token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
        try {
            ClassLoader loader = Objects.requireNonNull(ClassPathRegistry.class.getClassLoader());
            for (String descriptor : List.of("plugin.xml", "fragment.xml")) {
                for (URL url : Collections.list(loader.getResources(descriptor))) {
                    add(registry, url, token);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return registry;
    }

    private static void add(IExtensionRegistry registry, URL descriptor, Object token) throws IOException {
        String bundle = bundleName(descriptor);
        // Parsing the platform's own descriptors would only slow the start.
        if (!bundle.startsWith("org.eclipse.")) {
            try (InputStream in = descriptor.openStream()) {
                registry.addContribution(
                        in,
                        new RegistryContributor(descriptor.toString(), bundle, null, null),
                        false,
                        bundle,
                        null,
                        token);
            }
        }
    }

    private static String bundleName(URL descriptor) {
        try (InputStream in = new URL(descriptor, "META-INF/MANIFEST.MF").openStream()) {
            String header = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return header == null ? descriptor.toString() : header.split(";")[0].strip();
        } catch (IOException e) {
            // A plain jar can contribute too; only a bundle that declares extension points needs its name.
            return descriptor.toString();
        }
    }
}
