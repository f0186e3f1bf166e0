package org.loopwright.notation.typeset;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;

/** Tells the user of letters that are drawn as boxes because no installed font has them. */
public final class MissingLetters {

    private static final int MOST_QUOTED = 6;
    private static final Set<Integer> DRAWN = ConcurrentHashMap.newKeySet();

    private MissingLetters() {}

    static void drawn(int letter) {
        DRAWN.add(letter);
    }

    /** A warning about the letters that have been drawn as boxes since the last call, if there are any. */
    public static Optional<String> drawnLately() {
        List<Integer> letters = DRAWN.stream().sorted().toList();
        letters.forEach(DRAWN::remove);
        return warning(letters);
    }

    /** A warning about the letters in a document's names, gains and notes that no font has, if there are any. */
    public static Optional<String> in(Document document) {
        return warning(document.diagrams().stream()
                .flatMap(page -> page.items().stream())
                .flatMap(item -> Stream.of(
                        item.name(),
                        item instanceof Note note
                                ? note.text()
                                : GainText.of(item).map(GainText::formula).orElse("")))
                .flatMapToInt(String::codePoints)
                .filter(letter -> FontFallback.having(letter).isEmpty())
                .distinct()
                .boxed()
                .toList());
    }

    /** The letters are given by number too, as the message itself lacks them. */
    private static Optional<String> warning(List<Integer> missing) {
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        String letters = missing.stream()
                .limit(MOST_QUOTED)
                .map(letter -> String.format(
                        Locale.ROOT,
                        "%s (U+%04X)",
                        Character.getType(letter) == Character.SURROGATE ? "?" : Character.toString(letter),
                        letter))
                .collect(Collectors.joining(", "));
        return Optional.of("No installed font has " + letters + (missing.size() > MOST_QUOTED ? " and more" : "")
                + ", so boxes are drawn instead. Install one that does, such as Noto Sans CJK for Chinese and Japanese,"
                + " and start Loopwright again.");
    }
}
