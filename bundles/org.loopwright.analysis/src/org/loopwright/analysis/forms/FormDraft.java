package org.loopwright.analysis.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.Spelling;

/** A form in the making: the function, how its numbers are spelled, and what has been read off it so far. */
final class FormDraft {

    private final Form form;
    private final RationalFunction function;
    private final TimeBase time;
    private final Spelling spelling;
    private final Map<String, Expression> quantities = new LinkedHashMap<>();
    private final List<Value> details = new ArrayList<>();
    private final Map<String, Object> members = new LinkedHashMap<>();
    private Assurance assurance = Assurance.EXACT;

    FormDraft(Form form, RationalFunction function, TimeBase time, Spelling spelling) {
        this.form = form;
        this.function = function;
        this.time = time;
        this.spelling = spelling;
    }

    RationalFunction function() {
        return function;
    }

    TimeBase time() {
        return time;
    }

    String variable() {
        return time.variable();
    }

    Spelling spelling() {
        return spelling;
    }

    Rounding rounding() {
        return new Rounding(time, spelling.digits());
    }

    /** Returns the symbols of a part of the function, without s or z. */
    Set<String> parametersOf(RationalFunction part) {
        Set<String> symbols = part.symbols();
        symbols.remove(variable());
        return symbols;
    }

    /** Returns the message that this form does not apply. */
    InputException refusal(String reason) {
        return new InputException("There is no " + form.noun() + ": " + reason);
    }

    /** Returns the refusal for roots that parameters leave with no formula. */
    InputException needsValues(RationalFunction part) {
        return refusal("the roots depend on " + String.join(", ", parametersOf(part))
                + " and have no short formula. Choose Values for the gains (--values), or take the factored form.");
    }

    /** Returns the rational functions that each delay multiplies. */
    SortedMap<RationalFunction, RationalFunction> byDelay() {
        if (function.denominator().byDelay().size() > 1) {
            throw refusal("a delay inside a loop gives endlessly many poles. Take the factored form, or replace the"
                    + " delay by its Padé approximant.");
        }
        return function.byDelay();
    }

    /** Returns the function without its one delay, which goes into the JSON. */
    RationalFunction withoutDelay() {
        SortedMap<RationalFunction, RationalFunction> pieces = byDelay();
        if (pieces.size() > 1) {
            throw refusal("a sum of terms with different delays has endlessly many zeros. Take partial fractions.");
        }
        if (function.hasDelay()) {
            member("delay", Spelling.json(pieces.firstKey()));
        }
        return pieces.values().stream().findFirst().orElse(function);
    }

    /** Returns the factor that {@link #withoutDelay} takes out. */
    Expression delay() {
        return function.hasDelay() ? delay(byDelay().firstKey()) : Expressions.ONE;
    }

    static Expression delay(RationalFunction length) {
        return RationalFunction.exp(
                        length.multiply(RationalFunction.symbol("s")).negate())
                .toExpression();
    }

    /** Returns a gain times a quotient. A gain that is a fraction or a sum stays in one piece, where it can be read off. */
    static Expression scaled(Expression gain, Expression above, Expression below) {
        Expression.Term size = Expressions.unsigned(gain);
        boolean fraction = size.value() instanceof Expression.Product product
                && product.factors().stream().anyMatch(Expression.Factor::divides);
        if (!fraction || Expressions.isOne(below) && Expressions.isOne(above)) {
            return Expressions.divide(Expressions.multiply(gain, above), below);
        }
        List<Expression.Factor> factors =
                new ArrayList<>(List.of(new Expression.Factor(false, new Expression.Group(size.value(), Span.NONE))));
        if (!Expressions.isOne(above)) {
            factors.add(new Expression.Factor(false, above));
        }
        if (!Expressions.isOne(below)) {
            factors.add(new Expression.Factor(true, below));
        }
        Expression whole = new Expression.Product(factors, Span.NONE);
        return size.negative() ? Expressions.negate(whole) : whole;
    }

    void member(String key, Object value) {
        members.put(key, value);
    }

    void detail(String label, Text value) {
        details.add(new Value(label, value));
    }

    /** Adds a named quantity. Its symbol gains primes until it is none of the user's. */
    void quantity(String symbol, Expression value) {
        String name = symbol;
        while (function.dependsOn(name)) {
            name += "'";
        }
        quantities.put(name, value);
    }

    /** Says that a square root or a sign was worked out for positive symbols. */
    void assumePositive(RationalFunction part) {
        if (!parametersOf(part).isEmpty() && !members.containsKey("assumesPositive")) {
            member("assumesPositive", parametersOf(function));
            detail("Taken as positive", Text.plain(String.join(", ", parametersOf(function))));
        }
    }

    void caveat(String reason) {
        assurance = assurance.and(Assurance.of(Certainty.NUMERIC, reason));
    }

    /** Finishes with an expression, and finds out whether it is exact. */
    WrittenForm finish(Expression expression) {
        RationalFunction value = expression.toRationalFunction(variable());
        return finish(
                expression, value.equals(function) || value.subtract(function).isZero());
    }

    WrittenForm finish(Expression expression, boolean exact) {
        return new WrittenForm(
                form, expression, quantities, details, members, exact ? assurance : Forms.ROUNDED.and(assurance));
    }
}
