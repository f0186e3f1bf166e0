package org.loopwright.io.foreign.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A node of a file's tree: an XML element with its attributes, or a pair of braces with its settings. */
public final class FileNode {
    private final String kind;
    private final Map<String, String> values = new HashMap<>(4);
    private final List<FileNode> children = new ArrayList<>(0);

    public FileNode(String kind) {
        this.kind = kind;
    }

    public String kind() {
        return kind;
    }

    public void put(String key, String value) {
        values.put(key, value);
    }

    public Optional<String> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The value, or an empty text. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** A count or a port number, or the fallback if the value is none. */
    public int whole(String key, int fallback) {
        return whole(find(key), fallback);
    }

    /** A text as a count, or the fallback if it is none. */
    public static int whole(Optional<String> text, int fallback) {
        return text.map(String::strip)
                .filter(digits -> digits.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .orElse(fallback);
    }

    public List<FileNode> children() {
        return children;
    }

    public List<FileNode> children(String ofKind) {
        return children.stream().filter(child -> child.kind.equals(ofKind)).toList();
    }

    public Optional<FileNode> child(String ofKind) {
        return children.stream().filter(child -> child.kind.equals(ofKind)).findFirst();
    }

    /** The first child that has this value for a key. */
    public Optional<FileNode> child(String key, String value) {
        return children.stream().filter(child -> child.get(key).equals(value)).findFirst();
    }

    /** This section and all below it, level by level. */
    public List<FileNode> subtree() {
        List<FileNode> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).children);
        }
        return all;
    }
}
