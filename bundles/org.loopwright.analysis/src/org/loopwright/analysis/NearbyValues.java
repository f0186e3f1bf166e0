package org.loopwright.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/**
 * Finds the poles that a gain has at all values near the present ones, but not at these: K/(s − 1) loses its pole at
 * K = 0, and (s − a)/(s − 1) at a = 1. Every parameter is moved by its own multiple of one symbol, the gain is put in
 * lowest terms, and only then is that symbol set to 0. So the cost does not grow with the number of parameters.
 */
final class NearbyValues {
    private final String variable;
    private final String step;
    private final Optional<Scope> moved;

    NearbyValues(Document document, Scope scope) {
        variable = scope.variable();
        Set<String> taken = new HashSet<>(scope.symbols());
        taken.addAll(scope.declared());
        step = Stream.iterate("h", name -> name + "0")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        Random random = new Random(1);
        List<Parameter> parameters = document.parameters().stream()
                .map(parameter -> isNumber(parameter, scope)
                        ? parameter.withValue("(" + parameter.value() + ") + " + random.nextInt(1, 10_000) + "*" + step)
                        : parameter)
                .toList();
        moved = parameters.equals(document.parameters())
                ? Optional.empty()
                : Optional.of(scope.next(document.withParameters(parameters)));
    }

    /** Returns the monic polynomial of the poles that a gain with this present value has lost; mostly 1. */
    RationalFunction lostPoles(Expression gain, RationalFunction value) {
        try {
            return moved.map(scope -> scope.evaluate(gain, Expansion.VALUES))
                    .filter(nearby -> nearby.denominatorDegree(variable) > value.denominatorDegree(variable)
                            && hasOnlyTruePoles(nearby))
                    .map(nearby -> nearby.denominator()
                            .substitute(step, RationalFunction.ZERO)
                            .divide(value.denominator())
                            .numerator())
                    .filter(lost -> lost.dependsOn(variable))
                    .map(lost -> lost.gcd(RationalFunction.ZERO, variable))
                    .orElse(RationalFunction.ONE);
        } catch (InputException noNearbyValues) {
            // As for the whole number n in 1/(s + 1)^n.
            return RationalFunction.ONE;
        }
    }

    /** In a hold, (1 - exp(-Ts))/s, a root of the denominator is no pole. */
    private static boolean hasOnlyTruePoles(RationalFunction gain) {
        return !gain.hasDelay()
                || !gain.denominator().hasDelay() && gain.byDelay().size() == 1;
    }

    private boolean isNumber(Parameter parameter, Scope scope) {
        try {
            return !parameter.value().isBlank()
                    && !scope.evaluate(scope.parse(parameter.value()), Expansion.VALUES)
                            .dependsOn(variable);
        } catch (InputException reportedWhereItIsUsed) {
            return false;
        }
    }
}
