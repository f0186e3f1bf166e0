package org.loopwright.io.equations;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Names;

/**
 * Writes the multiplication sign before signals. On its own, {@code 10/(s+2) E} has two readings; in an equation it
 * has one, as a signal is never a divisor.
 */
final class ImpliedProducts {
    private static final Pattern TOKEN =
            Pattern.compile("[\\d.]+(?:[eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*|[()\\[\\]]");

    private ImpliedProducts() {}

    static Excerpt spellOut(Excerpt side, Predicate<String> isSignal) {
        String text = side.text();
        BitSet starts = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if ("([".contains(token.group())) {
                open.push(token.start());
            } else if (")]".contains(token.group()) && !open.isEmpty()) {
                int start = open.pop();
                starts.set(start, starts.length() > start);
            } else if (isSignal.test(Names.normalize(token.group()))) {
                starts.set(token.start());
            }
        }
        StringBuilder spelled = new StringBuilder();
        boolean afterOperand = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (starts.get(i) && afterOperand) {
                // Taking the place of a blank keeps the columns of later messages right.
                spelled.setLength(spelled.length() - (text.charAt(i - 1) == ' ' ? 1 : 0));
                spelled.append('*');
            }
            spelled.append(c);
            afterOperand = c == ' ' ? afterOperand : Character.isLetterOrDigit(c) || ")]²³".indexOf(c) >= 0;
        }
        return new Excerpt(side.source(), side.start(), spelled.toString());
    }
}
