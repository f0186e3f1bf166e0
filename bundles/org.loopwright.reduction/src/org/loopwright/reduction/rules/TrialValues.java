package org.loopwright.reduction.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Document;

/**
 * Evaluates gains with the parameters' values put in and a large arbitrary number for every other symbol. A gain that is
 * not zero there is not identically zero, and finding that out never expands a large symbolic result. Delays would turn
 * such numbers into huge powers, so a document that has one is evaluated with its symbols.
 */
final class TrialValues {
    /** A gain of degree d that is not zero vanishes at random values with a chance of at most d in this many. */
    private static final int RANGE = 1_000_000_000;

    private final Map<String, RationalFunction> known = new HashMap<>();
    private final Random numbers = new Random(0);
    private final boolean keepsSymbols;

    /** The values serve this document and all that rules make of it, as they never change what a name means. */
    TrialValues(Document document) {
        Stream<String> gains = document.diagrams().stream()
                .flatMap(page -> page.items().stream())
                .flatMap(item -> GainText.of(item).stream())
                .map(GainText::formula);
        keepsSymbols = Stream.concat(gains, document.definitions().stream().map(Definition::expression))
                .anyMatch(Pattern.compile("exp|e\\s*(\\^|\\*\\*)").asPredicate());
    }

    static RationalFunction arbitrary(Random numbers) {
        return RationalFunction.of(RANGE + numbers.nextInt(RANGE));
    }

    RationalFunction sample(Expression expression, Scope scope) {
        for (String name : expression.symbols()) {
            learn(name, scope);
        }
        RationalFunction value = expression.toRationalFunction(scope.variable(), known);
        // tf(...) and its kin hold the variable without naming it.
        learn(scope.variable(), scope);
        return value.dependsOn(scope.variable())
                ? value.substitute(scope.variable(), known.get(scope.variable()))
                : value;
    }

    private void learn(String name, Scope scope) {
        if (!known.containsKey(name)) {
            // Entered before its meaning is read, so that a name defined by itself ends the recursion.
            known.put(name, keepsSymbols ? RationalFunction.symbol(name) : arbitrary(numbers));
            scope.meaning(name, Expansion.VALUES).ifPresent(meaning -> known.put(name, sample(meaning, scope)));
        }
    }
}
