package org.loopwright.editor.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** Hands out names that a document uses nowhere, not even as a symbol inside an expression. */
final class FreshNames {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");

    private final Set<String> taken = new HashSet<>();

    FreshNames(Document document) {
        document.parameters().forEach(parameter -> taken.add(parameter.name()));
        document.definitions().forEach(definition -> taken.add(definition.name()));
        taken.addAll(wordsIn(document));
    }

    /** The names of a document's items and the symbols in its expressions. */
    static Set<String> wordsIn(Document document) {
        Set<String> words = new HashSet<>();
        for (Diagram diagram : document.diagrams()) {
            diagram.elements().forEach(element -> words.add(element.name()));
            diagram.connections().forEach(connection -> words.add(connection.name()));
            diagram.elements(Block.class).forEach(block -> words.addAll(wordsIn(block.gain())));
            diagram.connections(Branch.class).forEach(branch -> words.addAll(wordsIn(branch.gain())));
        }
        document.definitions().forEach(definition -> words.addAll(wordsIn(definition.expression())));
        return words;
    }

    static List<String> wordsIn(String expression) {
        return WORD.matcher(expression).results().map(MatchResult::group).toList();
    }

    /** Replaces whole words of an expression. */
    static String renamed(String expression, Map<String, String> newNames) {
        return WORD.matcher(expression)
                .replaceAll(word -> Matcher.quoteReplacement(newNames.getOrDefault(word.group(), word.group())));
    }

    /** Keeps these names from being handed out, and returns those that were taken already. */
    Set<String> reserve(Set<String> names) {
        return names.stream().filter(name -> !taken.add(name)).collect(Collectors.toSet());
    }

    /** The first of the wanted names that is free, or else the first with a number. */
    String fresh(String... wanted) {
        for (String name : wanted) {
            if (taken.add(name)) {
                return name;
            }
        }
        String stem = wanted[0].replaceFirst("(?<=\\D)\\d+$", "");
        int number = 1;
        while (!taken.add(stem + number)) {
            number++;
        }
        return stem + number;
    }
}
