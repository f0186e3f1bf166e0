package org.loopwright.ui.tests.harness;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.swt.SWT;

/**
 * Calls GTK through SWT's bindings, on the user-interface thread, for what SWT does not tell: which events have arrived,
 * and what a native dialog shows. The bindings are not API and exist on Linux only, hence the reflection.
 */
final class Gtk {
    private static final List<String> BINDINGS = List.of("gtk.GTK", "gtk.GDK", "gtk3.GTK3", "Converter");
    private static final Map<String, Method> FUNCTIONS = new ConcurrentHashMap<>();

    private Gtk() {}

    /** Calls the function with this name that takes these arguments. A text is passed as a C string. */
    static Object call(String function, Object... arguments) {
        Object[] passed = Arrays.stream(arguments)
                .map(each -> each instanceof String text ? (text + "\0").getBytes(StandardCharsets.UTF_8) : each)
                .toArray();
        List<Class<?>> types = Arrays.stream(passed)
                .<Class<?>>map(
                        each -> MethodType.methodType(each.getClass()).unwrap().returnType())
                .toList();
        return invoke(FUNCTIONS.computeIfAbsent(function + types, key -> find(function, types)), null, passed);
    }

    static long pointer(String function, Object... arguments) {
        return (Long) call(function, arguments);
    }

    static boolean is(String function, Object... arguments) {
        return (Boolean) call(function, arguments);
    }

    /** The text at a pointer, which is empty for the null pointer. */
    static String text(long pointer) {
        return pointer == 0 ? "" : (String) call("cCharPtrToJavaString", pointer, false);
    }

    static String typeOf(long object) {
        return text(pointer("G_OBJECT_TYPE_NAME", object));
    }

    /** This process's windows, native dialogs among them. */
    static List<Long> windows() {
        List<Long> windows = new ArrayList<>();
        long list = pointer("gtk_window_list_toplevels");
        for (long link = list; link != 0; link = pointer("g_list_next", link)) {
            windows.add(pointer("g_list_data", link));
        }
        call("g_list_free", list);
        return windows;
    }

    static Class<?> internalClass(String name) {
        try {
            return Class.forName("org.eclipse.swt.internal." + name, true, SWT.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Window tests need Linux and GTK 3", e);
        }
    }

    static Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Method find(String function, List<Class<?>> types) {
        return BINDINGS.stream()
                .flatMap(name -> Arrays.stream(internalClass(name).getMethods()))
                .filter(method -> method.getName().equals(function)
                        && List.of(method.getParameterTypes()).equals(types))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("SWT does not bind " + function + types));
    }
}
