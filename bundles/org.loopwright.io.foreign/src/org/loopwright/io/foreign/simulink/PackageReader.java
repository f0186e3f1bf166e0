package org.loopwright.io.foreign.simulink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.XmlTree;

/** Joins the XML parts of an {@code .slx} archive or a text package into one tree, shaped like the brace format's. */
final class PackageReader {
    private static final String MARK = "__MWOPC_";
    private static final Pattern BOUNDARY = Pattern.compile("(?<!\\S)__MWOPC_(?:PART_BEGIN__ /(\\S*+))?.*+");
    private static final List<String> ROOTS = List.of("Model", "Library", "Subsystem");

    private final Function<String, Optional<String>> parts;
    private final XmlTree xml = new XmlTree();
    private final Set<String> used = new HashSet<>();

    PackageReader(Function<String, Optional<String>> parts) {
        this.parts = parts;
    }

    static boolean isTextPackage(String text) {
        return text.stripLeading().startsWith("# MathWorks OPC Text Package") || text.contains("\n" + MARK);
    }

    static boolean isRoot(String kind) {
        return ROOTS.contains(kind);
    }

    static PackageReader ofText(String text) {
        List<MatchResult> marks = new ArrayList<>();
        Matcher boundary = BOUNDARY.matcher(text);
        for (int at = text.indexOf(MARK); at >= 0 && boundary.find(at); at = text.indexOf(MARK, boundary.end())) {
            marks.add(boundary.toMatchResult());
        }
        Map<String, Supplier<String>> parts = new HashMap<>();
        for (int i = 0; i < marks.size(); i++) {
            MatchResult mark = marks.get(i);
            int end = i + 1 < marks.size() ? marks.get(i + 1).start() : text.length();
            parts.put(String.valueOf(mark.group(1)), () -> content(mark, text.substring(mark.end(), end)));
        }
        return new PackageReader(name -> Optional.ofNullable(parts.get(name)).map(Supplier::get));
    }

    private static String content(MatchResult mark, String body) {
        try {
            return mark.group().strip().endsWith("BASE64")
                    ? XmlTree.decode(Base64.getMimeDecoder().decode(body))
                    : body.stripLeading();
        } catch (IllegalArgumentException e) {
            throw new InputException("The part " + mark.group(1) + " is damaged: it is not Base64.", e);
        }
    }

    FileNode model() {
        FileNode model = required("simulink/blockdiagram.xml").children().stream()
                .filter(child -> isRoot(child.kind()))
                .findFirst()
                .orElseThrow(() -> new InputException("The part simulink/blockdiagram.xml holds no model."));
        Deque<FileNode> pending = new ArrayDeque<>(List.of(model));
        while (!pending.isEmpty()) {
            FileNode section = pending.pop();
            section.children()
                    .replaceAll(child ->
                            child.kind().equals("System") && !child.get("Ref").isEmpty()
                                    ? required("simulink/systems/" + child.get("Ref") + ".xml")
                                    : child);
            pending.addAll(section.children());
        }
        part("simulink/bddefaults.xml").ifPresent(defaults -> model.children().addAll(defaults.children()));
        part("simulink/configSet0.xml").ifPresent(model.children()::add);
        return model;
    }

    private FileNode required(String name) {
        return part(name)
                .orElseThrow(() ->
                        new InputException("This is not a whole Simulink model: the part " + name + " is missing."));
    }

    private Optional<FileNode> part(String name) {
        if (!used.add(name)) {
            throw new InputException("The file is damaged: two subsystems refer to the part " + name + ".");
        }
        return parts.apply(name).map(text -> xml.read(text, name));
    }
}
