package org.loopwright.analysis.starred;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.sampled.SymbolsInTheWayException;
import org.loopwright.analysis.sampled.ZTransform;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;

/** What the symbols of a working come to, with the expressions or with the values put in. */
final class TransformValues {
    /** As for whole systems: beyond this many poles, exponentials of numbers are too long to read. */
    private static final int MOST_POLES_IN_EXPONENTIALS = 3;

    private static final RationalFunction S = RationalFunction.symbol("s");

    private final TransformNames names;
    private final Scope scope;
    private final Set<String> bare;
    private final RationalFunction period;
    private final boolean exact;
    private final Map<String, Optional<RationalFunction>> known = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean rounded;

    /** @param exact whether small transforms in numbers keep their exponentials */
    TransformValues(TransformNames names, LinearSystem system, Set<String> bare, boolean exact) {
        this.names = names;
        this.bare = bare;
        this.exact = exact;
        scope = Scope.of(system.document());
        period = system.diagram().timeBase().sampleTime().orElseThrow();
    }

    /** Returns nothing for what rests on a bare block or on the input, and with a {@linkplain #notes() note} for the rest. */
    Optional<RationalFunction> of(String symbol) {
        if (!known.containsKey(symbol)) {
            known.put(symbol, compute(symbol));
        }
        return known.get(symbol);
    }

    /** Returns a function with the values of all its symbols put in, if they all have one. */
    Optional<RationalFunction> of(RationalFunction function) {
        Map<String, RationalFunction> values = new HashMap<>();
        function.symbols().forEach(symbol -> of(symbol).ifPresent(value -> values.put(symbol, value)));
        return values.size() == function.symbols().size() ? Optional.of(function.substitute(values)) : Optional.empty();
    }

    /** Returns the gain of a block, in which bare names stay. */
    RationalFunction evaluate(RationalFunction gain) {
        return NamedDiagram.withoutSamplers(scope.evaluate(gain.toExpression(), Expansion.VALUES));
    }

    /** Returns the Laplace transform of a hold, with its factors 1 − exp(−Ts) kept whole. */
    Expression transformOf(Hold hold) {
        Expression difference = RationalFunction.ONE
                .subtract(RationalFunction.exp(period.multiply(S).negate()))
                .toExpression();
        return Expressions.multiply(
                Expressions.power(difference, hold.differences().numeratorDegree("z")),
                hold.shape(period).toExpression());
    }

    /** Returns why some of the transforms that were asked for have no value. */
    Set<String> notes() {
        return notes;
    }

    /** Returns whether any value so far has rounded exponentials in it. */
    boolean isRounded() {
        return rounded;
    }

    private Optional<RationalFunction> compute(String symbol) {
        TransformNames.Meaning meaning =
                names.meaning(symbol).orElse(new TransformNames.OfBlock(RationalFunction.symbol(symbol)));
        if (meaning instanceof TransformNames.OfBlock block) {
            return Optional.of(evaluate(block.gain())).filter(value -> Collections.disjoint(value.symbols(), bare));
        } else if (meaning instanceof TransformNames.OfLoop loop) {
            return of(loop.way());
        } else if (meaning instanceof TransformNames.Behind behind) {
            return of(RationalFunction.product(behind.blocks().stream()
                            .map(RationalFunction::symbol)
                            .toList()))
                    .flatMap(way -> transform(symbol, behind.hold(), way));
        }
        return Optional.empty();
    }

    private Optional<RationalFunction> transform(String symbol, Hold hold, RationalFunction way) {
        RationalFunction poles = way.denominator().byDelay().values().iterator().next();
        try {
            ZTransform transform = ZTransform.over(
                    poles.multiply(S.pow(2)),
                    period,
                    exact && !way.hasDelay() && poles.numeratorDegree("s") <= MOST_POLES_IN_EXPONENTIALS);
            Optional<RationalFunction> value = transform.behind(hold, way, RationalFunction.ZERO);
            rounded |= !transform.isExact();
            if (value.isEmpty()) {
                notes.add(symbol + " has no value, as its signal has impulses in it.");
            }
            return value;
        } catch (SymbolsInTheWayException e) {
            notes.add(
                    symbol + " has no closed form in " + String.join(", ", e.symbols()) + ", and needs their values.");
            return Optional.empty();
        }
    }
}
