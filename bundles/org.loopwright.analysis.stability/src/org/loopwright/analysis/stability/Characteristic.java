package org.loopwright.analysis.stability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.stability.plane.PadeOrder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.graph.Edge;

/** The characteristic function of a study, or the polynomial that was typed in place of a model. */
final class Characteristic {
    private static final int MOST_SYMBOLS = 12;

    private final Study study;
    private final Optional<Expression> typed;
    private final Set<String> unset = new TreeSet<>(Names.ORDER);

    Characteristic(Study study, Optional<String> polynomial) {
        this.study = study;
        typed = polynomial.map(Expression::parse);
        List<Edge> edges = study.withValues().graph().edges();
        edges.forEach(edge -> unset.addAll(edge.gain().symbols()));
        unset.removeAll(List.of("s", "z"));

        if (unset.size() > MOST_SYMBOLS) {
            throw new MissingValueException(unset);
        }
        if (typed.isPresent() && !keeping(Set.of()).dependsOn(study.variable())) {
            throw new InputException("The polynomial has no " + study.variable() + " in it.");
        }
    }

    boolean isTyped() {
        return typed.isPresent();
    }

    /** The symbols in the gains that have no value. */
    Set<String> unset() {
        return unset;
    }

    Document document() {
        return study.document();
    }

    /** The system with all values put in. Symbols that have none stay, and need not matter to stability. */
    LinearSystem system() {
        return system(Set.of());
    }

    /** The function with all values put in but those of the kept symbols. It is monic, unless typed or led by symbols. */
    RationalFunction keeping(Set<String> kept) {
        RationalFunction function = system(kept).characteristic();
        if (typed.isEmpty()) {
            List<RationalFunction> coefficients = function.coefficients(study.variable());
            RationalFunction leading = coefficients.get(coefficients.size() - 1);
            return leading.isConstant() ? function.divide(leading) : function;
        }
        Map<String, RationalFunction> values = new HashMap<>(study.values());
        values.keySet().removeAll(kept);
        return typed.get().toRationalFunction(study.variable(), values).numerator();
    }

    /** The same with approximants for its delays, and without the roots that are no poles. */
    RationalFunction polynomial(Set<String> kept, int padeOrder) {
        return withoutOrigin(PadeOrder.polynomial(keeping(kept), padeOrder), removableRoots(kept));
    }

    /** The s in the denominator of a hold, (1 - exp(-Ts))/s, is a root of the characteristic function but no pole. */
    int removableRoots(Set<String> kept) {
        return system(kept).graph().edges().stream()
                .map(Edge::gain)
                .filter(RationalFunction::hasDelay)
                .mapToInt(gain -> sharedOrderAtOrigin(gain.numerator(), gain.denominator()))
                .sum();
    }

    /** The polynomial divided by s, as often as it can be but at most so many times. */
    static RationalFunction withoutOrigin(RationalFunction polynomial, int times) {
        return times > 0 && vanishesAtOrigin(polynomial)
                ? withoutOrigin(polynomial.divide(RationalFunction.symbol("s")), times - 1)
                : polynomial;
    }

    /** The symbols of a function other than the variable. */
    Set<String> symbolsOf(RationalFunction function) {
        Set<String> symbols = function.symbols();
        symbols.remove(study.variable());
        return symbols;
    }

    /** The polynomial in numbers with the same roots, if symbols are at most a factor of it. */
    Optional<Polynomial> inNumbers(RationalFunction polynomial) {
        List<RationalFunction> coefficients = polynomial.coefficients(study.variable());
        return Optional.of(
                        symbolsOf(polynomial).isEmpty()
                                ? polynomial
                                : polynomial.divide(coefficients.get(coefficients.size() - 1)))
                .filter(scaled -> symbolsOf(scaled).isEmpty())
                .map(scaled -> Polynomial.of(scaled, study.variable()));
    }

    /** How often s = 0 is a root of both of two sums of delayed polynomials, which are not both zero. */
    static int sharedOrderAtOrigin(RationalFunction first, RationalFunction second) {
        return vanishesAtOrigin(first) && vanishesAtOrigin(second)
                ? 1 + sharedOrderAtOrigin(first.derivative("s"), second.derivative("s"))
                : 0;
    }

    private static boolean vanishesAtOrigin(RationalFunction function) {
        return function.substitute("s", RationalFunction.ZERO).isZero();
    }

    private LinearSystem system(Set<String> kept) {
        return study.numeric(
                Stream.concat(unset.stream(), kept.stream()).distinct().toArray(String[]::new));
    }
}
