package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.result.Text;

/** Finds the formulas in a plain sentence, such as "Multiply G1 and G2/(1 + G2 H).", so that they can be typeset. */
final class Sentences {

    private static final Pattern WORD = Pattern.compile("\\S*[^\\s.,;:]");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_']*");

    /** Even where a symbol has such a name, the sentence more likely means the English word. */
    private static final Pattern SHORT_WORD = Pattern.compile("[aA]|[A-Za-z][a-z]{2,3}|at|by|in|is|it|of|on|to");

    private Sentences() {}

    /** The sentence in pieces: words, and runs of words that hold no name but these symbols. */
    static List<Text> typeset(String sentence, Set<String> symbols) {
        List<Text> parts = new ArrayList<>();
        int done = 0;
        int start = -1;
        for (Matcher word = WORD.matcher(sentence); word.find(); ) {
            if (!isMathematics(word.group(), symbols)) {
                continue;
            }
            start = start < 0 ? word.start() : start;
            Matcher next = WORD.matcher(sentence);
            if (!next.find(word.end()) || next.start() > word.end() + 1 || !isMathematics(next.group(), symbols)) {
                parts.add(Text.plain(sentence.substring(done, start)));
                parts.add(formula(sentence.substring(start, word.end())));
                done = word.end();
                start = -1;
            }
        }
        parts.add(Text.plain(sentence.substring(done)));
        return parts;
    }

    private static boolean isMathematics(String word, Set<String> symbols) {
        return NAME.matcher(word)
                .results()
                .map(MatchResult::group)
                .allMatch(name -> symbols.contains(name) || Functions.isFunction(name) && word.contains(name + "("));
    }

    private static Text formula(String text) {
        return SHORT_WORD.matcher(text).matches()
                ? Text.plain(text)
                : InputException.unlessBadInput(() -> Text.of(Expression.parse(text)))
                        .orElseGet(() -> Text.plain(text));
    }
}
