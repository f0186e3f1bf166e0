package org.loopwright.model.scope;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;

/**
 * The modes that cancel inside {@code feedback}, {@code series} and {@code parallel}. These calls join systems as a
 * diagram does, so each factor of their arguments keeps its poles, until {@code minreal} drops them. The method carries
 * the characteristic polynomial of each part beside its value.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class InnerModes {
    private static final Set<String> CONNECTIONS = Set.of("feedback", "series", "parallel");

    private final Scope scope;
    private final Expansion expansion;
    private final Map<String, RationalFunction> ofNames = new HashMap<>();

    private InnerModes(Scope scope, Expansion expansion) {
        this.scope = scope;
        this.expansion = expansion;
    }

    /** Returns the factor whose roots are modes of a gain and yet no poles of its value; mostly 1. */
    public static RationalFunction hiddenIn(Expression gain, Scope scope, Expansion expansion) {
        if (!scope.connectsSystems()) {
            return RationalFunction.ONE;
        }
        InnerModes modes = new InnerModes(scope, expansion);
        RationalFunction value = modes.value(gain);
        if (!modes.connects(gain, new HashSet<>())) {
            return RationalFunction.ONE;
        }
        return normalised(modes.of(gain).divide(value.denominator()).numerator(), scope);
    }

    /** Returns the least multiple of a factor of hidden modes that has those of a gain too. */
    public static RationalFunction addedTo(RationalFunction known, Expression gain, Scope scope, Expansion expansion) {
        RationalFunction hidden = hiddenIn(gain, scope, expansion);
        return hidden.isOne()
                ? known
                : known.multiply(normalised(hidden.divide(known).numerator(), scope));
    }

    /** Drops what has no roots: a constant factor, or a delay. */
    private static RationalFunction normalised(RationalFunction factor, Scope scope) {
        RationalFunction hidden = factor;
        if (hidden.hasDelay()) {
            if (hidden.byDelay().size() > 1) {
                return hidden;
            }
            hidden = hidden.byDelay().values().iterator().next();
        }
        String variable = hidden.dependsOn("s") ? "s" : scope.variable();
        return hidden.dependsOn(variable) ? hidden.gcd(RationalFunction.ZERO, variable) : RationalFunction.ONE;
    }

    static boolean isConnection(Expression node) {
        return node instanceof Call call && CONNECTIONS.contains(call.function());
    }

    private boolean connects(Expression node, Set<String> seen) {
        if (node instanceof Expression.Symbol symbol) {
            return seen.add(symbol.name())
                    && scope.meaning(symbol.name(), expansion)
                            .filter(meaning -> connects(meaning, seen))
                            .isPresent();
        }
        return isConnection(node) || node.children().stream().anyMatch(child -> connects(child, seen));
    }

    /** The characteristic polynomial of a part. */
    private RationalFunction of(Expression part) {
        Expression node = Expressions.unsigned(part).value();
        if (node instanceof Expression.Symbol symbol) {
            if (!ofNames.containsKey(symbol.name())) {
                ofNames.put(
                        symbol.name(),
                        scope.meaning(symbol.name(), expansion).map(this::of).orElse(RationalFunction.ONE));
            }
            return ofNames.getOrDefault(symbol.name(), RationalFunction.ONE);
        }
        if (node instanceof Expression.Product product) {
            return ofProduct(product.factors());
        }
        if (node instanceof Call call && call.function().equals("ss")) {
            StateSpace model = StateSpace.of(call, this::value);
            String variable = Functions.isContinuous(call) ? "s" : scope.variable();
            return model.states() == 0 ? RationalFunction.ONE : model.a().characteristicPolynomial(variable);
        }
        if (node instanceof Call call && isConnection(call)) {
            return ofConnection(call);
        }
        RationalFunction poles = value(node).denominator();
        return node instanceof Expression.Sum ? poles.multiply(hiddenInChildren(node)) : poles;
    }

    private RationalFunction hiddenInChildren(Expression node) {
        return RationalFunction.product(node.children().stream()
                .filter(child -> connects(child, new HashSet<>()))
                .map(child -> of(child).divide(value(child).denominator()))
                .toList());
    }

    /** A divisor brings its zeros as poles. A ratio of sums such as (1 + 1/s)/(1 + 2/s) is one system, with no pole at 0. */
    private RationalFunction ofProduct(List<Expression.Factor> factors) {
        RationalFunction poles = RationalFunction.ONE;
        RationalFunction ofSums = RationalFunction.ONE;
        for (Expression.Factor factor : factors) {
            boolean sum = factor.value().ungrouped() instanceof Expression.Sum terms
                    && terms.terms().size() > 1;
            if (factor.divides()) {
                RationalFunction divisor = value(factor.value());
                poles = poles.multiply(divisor.numerator());
                ofSums = sum ? ofSums.divide(divisor.denominator()) : ofSums;
            } else if (sum) {
                ofSums = ofSums.multiply(of(factor.value()));
            } else {
                poles = poles.multiply(of(factor.value()));
            }
        }
        return poles.multiply(ofSums.numerator());
    }

    private RationalFunction ofConnection(Call call) {
        List<Expression> arguments = call.arguments();
        RationalFunction open =
                RationalFunction.product(arguments.stream().map(this::of).toList());
        if (!call.function().equals("feedback")) {
            return open;
        }
        return open.multiply(RationalFunction.ONE.subtract(RationalFunction.product(List.of(
                value(arguments.get(0)),
                arguments.size() > 1 ? value(arguments.get(1)) : RationalFunction.ONE,
                arguments.size() > 2 ? value(arguments.get(2)) : RationalFunction.ONE.negate()))));
    }

    private RationalFunction value(Expression node) {
        return scope.evaluate(node, expansion);
    }
}
