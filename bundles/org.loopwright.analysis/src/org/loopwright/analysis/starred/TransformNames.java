package org.loopwright.analysis.starred;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;

/**
 * The symbols of a working and what they stand for. A symbol ends in its variable, as G(s) and GH(z) do, so no user's
 * name is one, and no two things get the same.
 */
final class TransformNames {
    /** What a symbol stands for. */
    sealed interface Meaning {}

    /** A block, with its gain in the user's names and without its sampler. */
    record OfBlock(RationalFunction gain) implements Meaning {}

    /** A continuous way with a loop in it, in the symbols of its blocks. */
    record OfLoop(RationalFunction way) implements Meaning {}

    /** The transform of a hold. */
    record OfHold(Hold hold) implements Meaning {}

    /** A signal of the diagram, or with a negative index what is fed into one from outside. */
    record OfSignal(int index) implements Meaning {}

    /** The z-transform of blocks in s that follow a hold with no sampler between them. */
    record Behind(Hold hold, List<String> blocks) implements Meaning {}

    /** The z-transform of an input, which is the first factor, and the blocks in s that it passes. */
    record Driven(List<String> factors) implements Meaning {}

    private final Map<String, Meaning> meanings = new LinkedHashMap<>();

    /** Returns the symbol for a meaning: the one that it has, or the first of some stems that is free. */
    String claim(Meaning meaning, String variable, Stream<String> stems) {
        String suffix = "(" + variable + ")";
        return meanings.entrySet().stream()
                .filter(each -> each.getValue().equals(meaning) && each.getKey().endsWith(suffix))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> stems.map(stem -> stem + suffix)
                        .filter(symbol -> meanings.putIfAbsent(symbol, meaning) == null)
                        .findFirst()
                        .orElseThrow());
    }

    /** The same for one wish, which gets primes if it is taken. */
    String claim(Meaning meaning, String variable, String stem) {
        return claim(meaning, variable, primed(stem));
    }

    /** Names the transform of a product: G(s) and H(s) give GH(z). The hold shows only where two would be confused. */
    String behind(Hold hold, List<String> blocks) {
        return claim(
                new Behind(hold, blocks),
                "z",
                Stream.of(
                                Stream.of(joined(blocks)),
                                primed(stemOf(hold) + joined(blocks)).limit(meanings.size() + 1L))
                        .flatMap(stems -> stems));
    }

    String driven(List<String> factors) {
        return claim(new Driven(factors), "z", joined(factors));
    }

    /** Returns nothing for the impulse sampler, whose transform is 1. */
    Optional<String> hold(Hold hold) {
        return hold == Hold.IMPULSE ? Optional.empty() : Optional.of(claim(new OfHold(hold), "s", stemOf(hold)));
    }

    Optional<Meaning> meaning(String symbol) {
        return Optional.ofNullable(meanings.get(symbol));
    }

    static boolean isInS(String symbol) {
        return symbol.endsWith("(s)");
    }

    static boolean isInZ(String symbol) {
        return symbol.endsWith("(z)");
    }

    /** Returns a name without its variable, if it has one. */
    static String stem(String symbol) {
        return symbol.replaceFirst("\\s*\\([sz]\\)$", "");
    }

    /** Returns G*(s) for G(z), and any other symbol as it is. */
    static String starred(String symbol) {
        return isInZ(symbol) ? stem(symbol) + "*(s)" : symbol;
    }

    /** Returns a letter with each number in turn, after the letter alone if there is just one thing to name. */
    static Stream<String> numbered(String letter, boolean single, Set<String> taken) {
        return Stream.iterate(single ? 0 : 1, n -> n + 1)
                .map(n -> n == 0 ? letter : letter + n)
                .filter(name -> !taken.contains(name));
    }

    private static Stream<String> primed(String stem) {
        return Stream.iterate(stem, name -> name + "'");
    }

    private static String joined(List<String> symbols) {
        return symbols.stream().map(TransformNames::stem).collect(Collectors.joining());
    }

    private static String stemOf(Hold hold) {
        return hold == Hold.IMPULSE ? "" : hold == Hold.ZERO_ORDER ? "Gh0" : "Gh1";
    }
}
