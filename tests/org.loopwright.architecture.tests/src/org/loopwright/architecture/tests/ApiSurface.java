package org.loopwright.architecture.tests;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.cli.Main;

/** Everything that another program can rely on, as one line for each fact. */
final class ApiSurface {
    static final String EXTENSIBLE = " can be extended";
    static final String DEMANDS = " demands ";

    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");
    private static final Pattern EXTENSION_POINT = Pattern.compile("<extension-point id=\"(\\w+)\"");
    private static final Pattern SCHEMA_NAME = Pattern.compile("<(element|attribute) name=\"(\\w+)\"([^>]*)>");
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  +[A-Z]");
    private static final Pattern FLAG = Pattern.compile("(?m)^  (?:-\\w, |    )(--[a-z][\\w-]*)( [^ ])?");

    private final SortedSet<String> facts = new TreeSet<>();

    private ApiSurface() {}

    static SortedSet<String> facts() throws ClassNotFoundException {
        ApiSurface surface = new ApiSurface();
        for (ProductBundle bundle : ProductBundle.all()) {
            surface.addPackages(bundle.name(), bundle);
            surface.addExtensionPoints(bundle);
        }
        surface.addCommands();
        return surface.facts;
    }

    /** Adds what a plug-in sees of a bundle when it requires {@code required}, which may re-export that bundle. */
    private void addPackages(String required, ProductBundle bundle) throws ClassNotFoundException {
        for (String name : bundle.publicPackages()) {
            Path folder = bundle.folder().resolve("src/" + name.replace('.', '/'));
            for (Path file : bundle.sources()) {
                if (file.getParent().equals(folder)) {
                    String type = name + "." + file.getFileName().toString().replace(".java", "");
                    addType(required, Class.forName(type, false, ApiSurface.class.getClassLoader()));
                }
            }
        }
        for (String clause : bundle.clauses("Require-Bundle")) {
            String other = ProductBundle.subjectOf(clause);
            if (clause.contains("reexport") && other.startsWith(ProductBundle.PREFIX)) {
                addPackages(required, new ProductBundle(other.substring(ProductBundle.PREFIX.length())));
            } else if (clause.contains("reexport")) {
                add("bundle " + required + " offers the bundle " + other);
            }
        }
    }

    private void addType(String bundle, Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        String name = type.getName();
        add("bundle " + bundle + " offers the " + (type.isInterface() ? "interface " : "class ") + name);
        boolean extensible = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || visible(type.getDeclaredConstructors()).count() > 0);
        if (extensible) {
            add(name + EXTENSIBLE);
        }
        visible(type.getDeclaredConstructors()).forEach(each -> add(name + access(each) + " new" + signature(each)));
        lineage(type).forEach(ancestor -> {
            if (ancestor != type && ancestor != Object.class && isVisible(ancestor.getModifiers())) {
                add(name + " is a " + ancestor.getName());
            }
            if (ancestor.getName().startsWith(ProductBundle.PREFIX)) {
                addMembers(name, ancestor, extensible);
            }
        });
        Arrays.stream(type.getMethods())
                .filter(method -> extensible && Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> add(name + DEMANDS + method.getName() + signature(method)));
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> addType(bundle, nested));
    }

    private void addMembers(String name, Class<?> declarer, boolean extensible) {
        visible(declarer.getDeclaredFields())
                .forEach(field -> add(name + access(field) + " " + field.getName() + ": "
                        + field.getGenericType().getTypeName()));
        for (Method method : visible(declarer.getDeclaredMethods()).toList()) {
            if (!OF_EVERY_OBJECT.contains(method.getName())) {
                add(name + access(method) + (extensible && Modifier.isFinal(method.getModifiers()) ? " final " : " ")
                        + method.getName() + signature(method) + ": "
                        + method.getGenericReturnType().getTypeName());
            }
        }
    }

    private void addExtensionPoints(ProductBundle bundle) {
        Path declarations = bundle.folder().resolve("plugin.xml");
        if (!declarations.toFile().exists()) {
            return;
        }
        EXTENSION_POINT.matcher(ProductBundle.read(declarations)).results().forEach(point -> {
            String schema = ProductBundle.read(bundle.folder().resolve("schema/" + point.group(1) + ".exsd"));
            String element = "";
            for (var name : SCHEMA_NAME.matcher(schema).results().toList()) {
                if (name.group(1).equals("element")) {
                    element = "extension " + bundle + "." + point.group(1) + " <" + name.group(2) + ">";
                    add(element + EXTENSIBLE);
                } else {
                    add(element + " has " + name.group(2));
                    if (name.group(3).contains("required")) {
                        add(element + DEMANDS + name.group(2));
                    }
                }
            }
        });
    }

    private void addCommands() {
        COMMAND.matcher(help("--help"))
                .results()
                .forEach(command -> FLAG.matcher(help(command.group(1), "--help"))
                        .results()
                        .forEach(flag -> add("command " + command.group(1) + " " + flag.group(1)
                                + (flag.group(2) == null ? "" : " VALUE"))));
    }

    private static String help(String... arguments) {
        StringWriter text = new StringWriter();
        Main.run(List.of(arguments), InputStream.nullInputStream(), new PrintWriter(text), new PrintWriter(text));
        return text.toString();
    }

    private void add(String fact) {
        facts.add(fact.replace(ProductBundle.PREFIX, "").replaceAll("java\\.(lang|util)\\.", ""));
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .flatMap(ApiSurface::lineage));
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Arrays.stream(members).filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String access(Member member) {
        String words = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return words.isEmpty() ? "" : " " + words;
    }

    private static String signature(Executable member) {
        return "(" + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "..." : "") + ")"
                + (member.getExceptionTypes().length == 0 ? "" : " throws " + names(member.getExceptionTypes()));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
