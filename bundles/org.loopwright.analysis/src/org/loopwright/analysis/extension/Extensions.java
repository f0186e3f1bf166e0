package org.loopwright.analysis.extension;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The contributions to extension points. Inside OSGi they come from the platform's registry. The command line starts
 * without OSGi, for speed, and gets a registry built from the {@code plugin.xml} files on its class path.
 */
public final class Extensions {
    private Extensions() {}

    /** Returns the elements of one kind that plug-ins contribute to an extension point, loading none of their code. */
    public static List<Extension> of(String pointId, String elementName) {
        return Arrays.stream(registry().getConfigurationElementsFor(pointId))
                .filter(element -> element.getName().equals(elementName))
                .map(Extension::new)
                .toList();
    }

    private static IExtensionRegistry registry() {
        IExtensionRegistry platform = RegistryFactory.getRegistry();
        return platform == null ? ClassPathRegistry.INSTANCE : platform;
    }
}
