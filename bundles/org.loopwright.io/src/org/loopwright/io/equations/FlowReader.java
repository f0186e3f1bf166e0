package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.parse.ScientificNumber;
import org.loopwright.model.sampling.GainKinds;

/**
 * Finds the structure of one right side and checks that it is linear in the signals.
 */
final class FlowReader {

    private static final int LONGEST_QUOTE = 40;
    private static final Pattern EXPONENT = Pattern.compile("[\\d.][eE]");

    /** Each second reading costs as much as the first, so only so many are tried in one equation. */
    private static final int MOST_READINGS = 50;

    private final Declarations declarations;
    private final Optional<GainKinds> kinds;
    private final Excerpt side;

    private FlowReader(Declarations declarations, Excerpt side) {
        this.declarations = declarations;
        this.side = side;
        kinds = declarations.kinds;
    }

    static Flow read(Declarations declarations, Excerpt typed, Consumer<String> warnings) {
        checkNumbers(declarations, typed, warnings);
        return readAsNumbers(declarations, typed, warnings);
    }

    /**
     * With a signal E, {@code 2E+3R} may be 2000 R or 2 E + 3 R, and is refused if the second is linear too. Who writes
     * {@code 2E+3*R} spells products out and likely means the number, so that only draws a warning.
     */
    private static void checkNumbers(Declarations declarations, Excerpt side, Consumer<String> warnings) {
        if (!EXPONENT.matcher(side.text()).find()) {
            return;
        }
        List<ScientificNumber> numbers = InputException.unlessBadInput(() -> ScientificNumber.in(side.text()))
                .orElse(List.of());
        int tried = 0;
        for (ScientificNumber number : numbers) {
            if (!number.mayBeProduct() || !declarations.isSignal(number.name())) {
                continue;
            }
            Excerpt other = new Excerpt(
                    side.source(),
                    side.start(),
                    side.text().substring(0, number.span().start())
                            + number.asProduct()
                            + side.text().substring(number.span().end()));
            if (++tried > MOST_READINGS) {
                warnings.accept(side.message(
                        number.span().start(), number.twoReadings() + " It and those after it are read as numbers."));
                return;
            }
            if (isCoefficientOfItsLetter(number, side)
                    || InputException.unlessBadInput(() -> readAsNumbers(declarations, other, ignored -> {}))
                            .isEmpty()) {
                continue;
            }
            if (number.beforeFactor()) {
                throw side.fault(number.span().start(), number.twoReadings());
            }
            warnings.accept(side.message(number.span().start(), number.twoReadings() + " It is read as the number."));
        }
    }

    /** Nobody means {@code 2e-3*e} as 2 e − 3 e. */
    private static boolean isCoefficientOfItsLetter(ScientificNumber number, Excerpt side) {
        return Pattern.compile(" *\\* *" + number.name() + "(?![\\p{L}\\p{N}_'])")
                .matcher(side.text().substring(number.span().end()))
                .lookingAt();
    }

    private static Flow readAsNumbers(Declarations declarations, Excerpt typed, Consumer<String> warnings) {
        Excerpt side = typed;
        Expression expression;
        try {
            expression = side.asExpression(declarations, warnings);
        } catch (InputException fault) {
            if (!fault.isBadInput() || typed.text().length() > Limits.LENGTH) {
                throw fault;
            }
            side = ImpliedProducts.spellOut(typed, declarations::isSignal);
            Excerpt spelled = side;
            expression = InputException.unlessBadInput(() -> spelled.asExpression(declarations, warnings))
                    .orElseThrow(() -> fault);
        }
        if (Expressions.isZero(expression) && !declarations.inputs.isEmpty()) {
            Flow input = new Flow.Signal(declarations.inputs.keySet().iterator().next());
            return new Flow.Chain(input, List.of(new Flow.Gain(expression, "0")));
        }
        FlowReader reader = new FlowReader(declarations, side);
        Flow flow = reader.flowOf(expression);
        if (flow == null) {
            throw reader.noSignal(expression);
        }
        return flow;
    }

    /** Returns null for an expression with no signal in it. */
    private @Nullable Flow flowOf(Expression expression) {
        Expression inner = expression.ungrouped();
        if (inner instanceof Expression.Symbol symbol) {
            return declarations.isSignal(symbol.name()) ? new Flow.Signal(symbol.name()) : null;
        } else if (inner instanceof Expression.Sum sum) {
            return sumOf(sum);
        } else if (inner instanceof Expression.Product product) {
            return chainOf(product);
        }
        for (Expression child : inner.children()) {
            if (flowOf(child) != null) {
                throw notLinear(
                        child,
                        inner instanceof Expression.Call call
                                ? "is inside " + call.function()
                                        + "(…). Multiply the signal by a gain instead, as in exp(-s)*U or relay(1)*E"
                                : "is part of a power");
            }
        }
        return null;
    }

    private @Nullable Flow sumOf(Expression.Sum sum) {
        List<Flow.Addend> addends = new ArrayList<>();
        Expression constant = null;
        for (Expression.Term term : sum.terms()) {
            Flow flow = flowOf(term.value());
            if (flow != null) {
                addends.add(new Flow.Addend(term.negative(), flow));
            } else if (constant == null && !Expressions.isZero(term.value())) {
                constant = term.value();
            }
        }
        if (addends.isEmpty()) {
            return null;
        }
        if (constant != null) {
            throw noSignal(constant);
        }
        return addends.size() == 1 && !addends.get(0).negative()
                ? addends.get(0).flow()
                : new Flow.Sum(addends);
    }

    private @Nullable Flow chainOf(Expression.Product product) {
        Flow source = null;
        FactorRuns runs = new FactorRuns(declarations, kinds, side);
        List<Expression.Factor> gains = new ArrayList<>();
        int onTheLeft = 0;
        for (Expression.Factor factor : product.factors()) {
            Flow flow = flowOf(factor.value());
            if (flow != null) {
                if (source != null || factor.divides()) {
                    throw notLinear(factor.value(), factor.divides() ? "is a divisor" : "multiplies another signal");
                }
                source = flow;
                onTheLeft = gains.size();
            } else {
                gains.add(factor);
            }
        }
        if (source == null) {
            return null;
        }
        gains.subList(0, onTheLeft).forEach(runs::add);
        runs.passSignal();
        gains.subList(onTheLeft, gains.size()).forEach(runs::add);
        return new Flow.Chain(
                source,
                runs.inOrder().stream().map(this::gainOf).map(this::marked).toList());
    }

    /** D(z) without its z would be another kind of block. */
    private Flow.Gain marked(Flow.Gain gain) {
        Expression marked = kinds.map(each -> each.marked(gain.value())).orElse(gain.value());
        return marked == gain.value() ? gain : new Flow.Gain(marked, marked.toExplicitText());
    }

    static boolean isOwnBlock(Expression factor, Predicate<String> isBlock) {
        return factor.ungrouped() instanceof Expression.Symbol symbol && isBlock.test(symbol.name())
                || factor.ungrouped() instanceof Expression.Call call && !Functions.isElementary(call.function());
    }

    private Flow.Gain gainOf(List<Expression.Factor> run) {
        Expression.Factor first = run.get(0);
        if (run.size() == 1 && !first.divides()) {
            Expression value = first.value().ungrouped();
            return new Flow.Gain(
                    value,
                    ExpressionParser.dependsOnNames(side.text()) && !(value instanceof Expression.Call)
                                    || ExpressionParser.isLatex(side.text())
                            ? value.toExplicitText()
                            : value.span().in(side.text()));
        }
        List<Expression.Factor> factors = new ArrayList<>(run);
        if (first.divides()) {
            factors.add(0, new Expression.Factor(false, Expressions.ONE));
        }
        Expression product = new Expression.Product(factors, first.value().span());
        return new Flow.Gain(product, product.toExplicitText());
    }

    private InputException notLinear(Expression signal, String reason) {
        return side.fault(
                signal.span().start(),
                "The equation is not linear in the signals: " + quote(signal) + " " + reason + ".");
    }

    private InputException noSignal(Expression term) {
        String hint = term.symbols().stream()
                .map(declarations::suggestion)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(
                        " A signal is declared with \"input\" or stands on the left of an equation; a value is given with \"param\", a gain with \"block\".");
        return side.fault(term.span().start(), "There is no signal in " + quote(term) + "." + hint);
    }

    private String quote(Expression expression) {
        String text = expression.span().in(side.text());
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }
}
