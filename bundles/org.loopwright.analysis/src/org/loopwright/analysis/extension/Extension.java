package org.loopwright.analysis.extension;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jdt.annotation.Nullable;

/** One element of a {@code plugin.xml} that contributes to an extension point. */
public final class Extension {
    private final IConfigurationElement element;

    Extension(IConfigurationElement element) {
        this.element = element;
    }

    /** Returns an attribute that the schema requires. */
    public String attribute(String name) {
        return optionalAttribute(name).orElseThrow(() -> broken("has no attribute \"" + name + "\"", null));
    }

    /** Returns an attribute that may be left out. */
    public Optional<String> optionalAttribute(String name) {
        return Optional.ofNullable(element.getAttribute(name));
    }

    /** Returns the child elements with a name. */
    public List<Extension> children(String name) {
        return Arrays.stream(element.getChildren(name)).map(Extension::new).toList();
    }

    /** Returns the place in lists that the {@code order} attribute asks for; last if there is none. */
    public int order() {
        return optionalAttribute("order")
                .filter(order -> order.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .orElse(Integer.MAX_VALUE);
    }

    /** Makes a new instance of the class that the {@code class} attribute names. */
    public <T> T create(Class<T> type) {
        try {
            Object instance = element.createExecutableExtension("class");
            if (!type.isInstance(instance)) {
                throw broken("names a class that does not implement " + type.getName(), null);
            }
            return Objects.requireNonNull(type.cast(instance));
        } catch (CoreException e) {
            throw broken("names a class that cannot be loaded: " + element.getAttribute("class"), e);
        }
    }

    private IllegalStateException broken(String fault, @Nullable Throwable cause) {
        return new IllegalStateException(
                "The <" + element.getName() + "> of plug-in "
                        + element.getContributor().getName() + " " + fault,
                cause);
    }
}
