package org.loopwright.io.transfer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/** Defines the symbols of a script as variables. One with no value gets a stand-in, and a comment that says so. */
final class ScriptVariables {
    static final String NO_VALUE = " has no value in the model: put yours here";

    private static final int STAND_IN_TRIES = 20;

    private ScriptVariables() {}

    /**
     * Adds a line for each symbol that the script has spelled.
     *
     * @param functions what the symbols appear in
     */
    static void add(Script script, Map<String, RationalFunction> known, List<RationalFunction> functions) {
        Map<String, String> values = new LinkedHashMap<>();
        script.symbols().stream()
                .filter(known::containsKey)
                .forEach(symbol -> values.put(symbol, script.spell(known.get(symbol))));
        List<String> unknown = script.symbols().stream()
                .filter(symbol -> !values.containsKey(symbol))
                .toList();
        standIns(unknown, trial -> functions.stream().noneMatch(function -> dividesByZero(function, known, trial)))
                .forEach((symbol, value) -> script.assign(script.name(symbol), script.spell(value), symbol + NO_VALUE));
        values.forEach((symbol, value) ->
                script.assign(script.name(symbol), value, script.name(symbol).equals(symbol) ? "" : symbol));
    }

    /** Returns 1 for each symbol, or other small numbers if only those are usable. */
    static Map<String, RationalFunction> standIns(
            List<String> symbols, Predicate<Map<String, RationalFunction>> usable) {
        return IntStream.range(0, symbols.isEmpty() ? 0 : STAND_IN_TRIES)
                .mapToObj(attempt -> trial(symbols, attempt))
                .filter(usable)
                .findFirst()
                .orElseGet(() -> trial(symbols, 0));
    }

    private static Map<String, RationalFunction> trial(List<String> symbols, int attempt) {
        Map<String, RationalFunction> trial = new LinkedHashMap<>();
        for (int i = 0; i < symbols.size(); i++) {
            trial.put(symbols.get(i), RationalFunction.of(1 + (long) attempt * (i + 1) * (i + attempt)));
        }
        return trial;
    }

    private static boolean dividesByZero(
            RationalFunction function, Map<String, RationalFunction> known, Map<String, RationalFunction> standIns) {
        return InputException.unlessBadInput(() -> function.denominator()
                        .substitute(known)
                        .substitute(standIns)
                        .isZero())
                .orElse(true);
    }
}
