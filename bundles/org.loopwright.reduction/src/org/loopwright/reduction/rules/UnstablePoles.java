package org.loopwright.reduction.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;

/**
 * Finds the poles on or beyond the stability boundary that a gain has whatever its unknown symbols stand for. It takes
 * the factor that the denominators of two {@link Trial}s share, and counts its roots exactly. So {@code K/(s-1)} has such
 * a pole, and {@code 1/(s-a)} has one once {@code a} has a value. A delay or a nonlinear element counts as a symbol.
 */
final class UnstablePoles {

    private final Map<Trial, Map<String, RationalFunction>> known = new HashMap<>();
    private final Random numbers = new Random(1);
    private final String variable;

    /** It serves this document and all that rules make of it, as they never change what a name means. */
    UnstablePoles(Scope scope) {
        this(scope.variable());
    }

    UnstablePoles(String variable) {
        this.variable = variable;
    }

    RationalFunction value(Expression formula, Scope scope, Trial trial) {
        Map<String, RationalFunction> values = known.computeIfAbsent(trial, key -> new HashMap<>());
        return rational(formula, scope, trial, values).toRationalFunction(variable, values);
    }

    boolean has(Gain gain) {
        return of(gain).isPresent();
    }

    /** The monic polynomial of the poles that do not depend on the symbols, if one of them is not stable. */
    Optional<RationalFunction> of(Gain gain) {
        RationalFunction first = gain.value(Trial.FIRST).denominator();
        if (!first.dependsOn(variable)) {
            return Optional.empty();
        }
        return Optional.of(first.gcd(gain.value(Trial.SECOND).denominator(), variable))
                .filter(fixed -> !count(fixed).isStable());
    }

    RootCount count(RationalFunction polynomial) {
        return Polynomial.of(polynomial.approximateConstants(), variable).countRoots(Boundary.of(variable));
    }

    /** Whether a gain has one of the unstable roots of a polynomial as a pole. */
    boolean shares(Gain gain, RationalFunction polynomial) {
        return of(gain).filter(poles -> !count(poles.gcd(polynomial, variable)).isStable())
                .isPresent();
    }

    /** The formula with a symbol for each part that is not rational, once all its symbols have their values. */
    private Expression rational(Expression formula, Scope scope, Trial trial, Map<String, RationalFunction> values) {
        if (formula instanceof Expression.Symbol symbol) {
            String name = symbol.name();
            if (!Scope.isReserved(name) && !values.containsKey(name)) {
                // Entered before its meaning is read, so that a name defined by itself ends the recursion.
                values.put(name, TrialValues.arbitrary(numbers));
                scope.meaning(name, Expansion.VALUES)
                        .ifPresent(meaning -> values.put(name, value(meaning, scope, trial)));
            }
            return formula;
        }
        if (isOpaque(formula, scope)) {
            String text = formula.toExplicitText();
            values.computeIfAbsent(text, key -> TrialValues.arbitrary(numbers));
            return Expressions.symbol(text);
        }
        return formula.withChildren(formula.children().stream()
                .map(child -> rational(child, scope, trial, values))
                .toList());
    }

    private static boolean isOpaque(Expression formula, Scope scope) {
        if (formula instanceof Expression.Call call) {
            return Functions.isNonlinear(call.function())
                    || Functions.isElementary(call.function())
                            && !scope.evaluate(call, Expansion.VALUES).isConstant();
        }
        if (formula instanceof Expression.Power power) {
            RationalFunction exponent = scope.evaluate(power.exponent(), Expansion.VALUES);
            return !(exponent.isRational() && exponent.toRational().isInteger())
                    && !(exponent.isConstant()
                            && scope.evaluate(power.base(), Expansion.VALUES).isConstant());
        }
        return false;
    }
}
