package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;

/** Reads what the user types on the empty page as the elements it may mean, the likeliest first. */
public final class Suggestions {
    private static final Pattern KEYWORD_AND_NAME =
            Pattern.compile("(input|output|node|note)\\s+(\\S.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    /** Shorter words are more often symbols, such as {@code D} or {@code Ki}, than the start of a preset's name. */
    private static final int KEYWORD_LENGTH = 3;

    /** Which wire waits for the new element. */
    public enum Need {
        NOTHING,
        /** A wire that has a source and needs a target. */
        TARGET,
        SOURCE
    }

    private Suggestions() {}

    public static List<ElementTemplate> of(String typed, Diagram.Kind kind, Need need) {
        String text = typed.strip();
        List<ElementTemplate> presets =
                Preset.of(kind).stream().filter(preset -> fits(preset, need)).toList();
        if (text.isEmpty()) {
            Preset first = need == Need.TARGET ? Preset.OUTPUT : need == Need.SOURCE ? Preset.INPUT : Preset.NODE;
            return presets.stream()
                    .sorted(Comparator.comparing(preset -> preset != first))
                    .toList();
        }
        Matcher keyword = KEYWORD_AND_NAME.matcher(text);
        boolean named = keyword.matches();
        String word = named ? keyword.group(1) : text.matches("[+-]+") ? "sum" : text;
        List<ElementTemplate> found = new ArrayList<>();
        presets.stream()
                .filter(preset -> Stream.of(preset.label(), preset.shortLabel())
                        .anyMatch(label -> label.regionMatches(true, 0, word, 0, word.length())))
                .forEach(preset -> found.add(named ? new Filled(preset, keyword.group(2)) : preset));
        ElementTemplate literal = new Filled(kind == Diagram.Kind.GRAPH ? Preset.NODE : Preset.BLOCK, text);
        found.add(word.length() < KEYWORD_LENGTH ? 0 : found.size(), literal);
        return found;
    }

    private static boolean fits(ElementTemplate preset, Need need) {
        return switch (need) {
            case NOTHING -> true;
            case TARGET -> preset != Preset.INPUT && preset != Preset.NOTE;
            case SOURCE -> preset != Preset.OUTPUT && preset != Preset.NOTE;
        };
    }

    /** A preset with the user's text in place of its own. */
    public record Filled(ElementTemplate preset, String text) implements ElementTemplate {
        @Override
        public String label() {
            return preset.label();
        }

        @Override
        public Element create(PageDraft draft) {
            draft.names().reserve(Set.copyOf(FreshNames.wordsIn(text)));
            return (Element) Retyping.retyped(preset.create(draft), text);
        }
    }
}
