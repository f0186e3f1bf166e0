package org.loopwright.views.base;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.editor.DiagramSession;
import org.loopwright.views.support.WindowSettings;

/**
 * The options that the user gave one view for one diagram. They outlive the view, the editor and the process: a
 * diagram finds its options again by its file, or by its title if it has none.
 */
public final class RememberedOptions {
    /** The settings keep one line for each diagram, the latest first. */
    private static final int MOST_DIAGRAMS = 50;

    private static final String SEPARATOR = " ";
    private static final Map<DiagramSession, Map<String, RememberedOptions>> OPEN = new WeakHashMap<>();

    /** The next "Untitled" is another diagram, so a title finds only what an earlier run left. */
    private static final Set<String> TITLES_TAKEN = new HashSet<>();

    private final String setting;
    private final Map<String, String> values = new HashMap<>();
    private String diagram;

    private RememberedOptions(String viewKey, DiagramSession session, String title) {
        setting = "options." + viewKey;
        diagram = session.file().map(Path::toString).orElse(title);
        if (session.file().isPresent() || TITLES_TAKEN.add(setting + SEPARATOR + title)) {
            lines().filter(this::isOwn).findFirst().ifPresent(this::read);
        }
    }

    public static RememberedOptions of(String viewKey, DiagramSession session, String title) {
        return OPEN.computeIfAbsent(session, RememberedOptions::followSaves)
                .computeIfAbsent(viewKey, id -> new RememberedOptions(id, session, title));
    }

    /** The values by the names of their options. Call {@link #store()} after changing them. */
    public Map<String, String> values() {
        return values;
    }

    public void store() {
        String own = Stream.concat(
                        Stream.of(diagram),
                        values.entrySet().stream().flatMap(value -> Stream.of(value.getKey(), value.getValue())))
                .map(word -> URLEncoder.encode(word, StandardCharsets.UTF_8))
                .collect(Collectors.joining(SEPARATOR));
        WindowSettings.put(
                setting,
                Stream.concat(values.isEmpty() ? Stream.empty() : Stream.of(own), lines().filter(line -> !isOwn(line)))
                        .limit(MOST_DIAGRAMS)
                        .collect(Collectors.joining("\n")));
    }

    private static Map<String, RememberedOptions> followSaves(DiagramSession session) {
        Map<String, RememberedOptions> byView = new HashMap<>();
        session.addListener(change -> {
            if (change == DiagramSession.Change.SAVED) {
                session.file()
                        .ifPresent(file -> byView.values().forEach(options -> {
                            options.diagram = file.toString();
                            options.store();
                        }));
            }
        });
        return byView;
    }

    private Stream<String> lines() {
        return WindowSettings.get(setting, "").lines();
    }

    private boolean isOwn(String line) {
        return line.startsWith(URLEncoder.encode(diagram, StandardCharsets.UTF_8) + SEPARATOR);
    }

    private void read(String line) {
        List<String> words = Stream.of(line.split(SEPARATOR))
                .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                .toList();
        for (int i = 1; i + 1 < words.size(); i += 2) {
            values.put(words.get(i), words.get(i + 1));
        }
    }
}
