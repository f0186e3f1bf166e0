package org.loopwright.app.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Something that the command search can find.
 *
 * @param place where it is otherwise found, such as "Diagram › Arrange"
 * @param description a sentence, whose words find it too
 * @param key its key, or an empty text
 * @param enabled whether it can be run now
 */
record Findable(String label, String place, String description, String key, boolean enabled, Runnable action) {
    /** How well a query fits, the best first. */
    private enum Fit {
        WHOLE_LABEL,
        FIRST_WORDS,
        START_OF_LABEL,
        WORDS_OF_LABEL,
        WITH_PLACE,
        WITH_DESCRIPTION,
        INSIDE_WORDS,
        NONE
    }

    /** Those that have all words of the query, the likeliest first. Case and accents do not count. */
    static List<Findable> matching(List<Findable> all, String query) {
        List<String> words = wordsOf(query);
        return all.stream()
                .map(each -> Map.entry(each, each.fit(words)))
                .filter(entry -> entry.getValue() != Fit.NONE)
                .sorted(Comparator.comparing((Map.Entry<Findable, Fit> entry) ->
                                !entry.getKey().enabled())
                        .thenComparing(Map.Entry::getValue)
                        .thenComparingInt(entry -> entry.getKey().label().length()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Fit fit(List<String> query) {
        List<String> words = new ArrayList<>(wordsOf(label));
        if (words.equals(query)) {
            return Fit.WHOLE_LABEL;
        } else if (Collections.indexOfSubList(words, query) == 0) {
            return Fit.FIRST_WORDS;
        } else if (String.join(" ", words).startsWith(String.join(" ", query))) {
            return Fit.START_OF_LABEL;
        } else if (eachStartsOneOf(query, words)) {
            return Fit.WORDS_OF_LABEL;
        }
        words.addAll(wordsOf(place));
        if (eachStartsOneOf(query, words)) {
            return Fit.WITH_PLACE;
        }
        words.addAll(wordsOf(description));
        if (eachStartsOneOf(query, words)) {
            return Fit.WITH_DESCRIPTION;
        }
        return query.stream().allMatch(String.join("", wordsOf(label))::contains) ? Fit.INSIDE_WORDS : Fit.NONE;
    }

    private static boolean eachStartsOneOf(List<String> query, List<String> words) {
        return query.stream().allMatch(part -> words.stream().anyMatch(word -> word.startsWith(part)));
    }

    /** With z read as s, "analyze" and "discretization" find their British spellings. */
    private static List<String> wordsOf(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\p{L}{3}[iy])z", "s");
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
