package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Group;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Token.Kind;

/** Recursive descent through sums, products, powers and operands. Only brackets make it go deeper. */
final class Grammar {
    /** What separates neighbours at the current level of brackets. */
    enum Context {
        /** Nothing does: a comma is a decimal one. */
        SINGLE,
        /** Commas do. */
        ARGUMENTS,
        /** Commas and spaces do, as in {@code [1 -2]}. */
        ROW
    }

    private final Tokens tokens;
    private final Optional<SignalGrammar> signals;
    private Context context = Context.SINGLE;

    Grammar(Tokens tokens) {
        this.tokens = tokens;
        signals = Optional.empty();
    }

    /** The grammar of a differential equation's sides. */
    Grammar(Tokens tokens, SignalGrammar signals) {
        this.tokens = tokens;
        this.signals = Optional.of(signals);
    }

    Expression whole() {
        Expression expression = sum(Context.SINGLE);
        tokens.expect(Kind.END);
        return expression;
    }

    Expression sum(Context inner) {
        Context outer = context;
        context = inner;
        Span start = tokens.peek().span();
        List<Term> terms = new ArrayList<>();
        do {
            terms.add(new Term(signs(), product()));
        } while (tokens.peek().isSign() && !(startsEntry() && !tokens.peek(1).afterSpace()));
        context = outer;
        return terms.size() == 1 && !terms.get(0).negative()
                ? terms.get(0).value()
                : new Sum(terms, tokens.since(start));
    }

    private Expression product() {
        Span start = tokens.peek().span();
        List<Factor> factors = new ArrayList<>(List.of(new Factor(false, power())));
        while (true) {
            if (tokens.peek().is(Kind.TIMES) || tokens.peek().is(Kind.DIVIDE)) {
                boolean divides = tokens.take().is(Kind.DIVIDE);
                Span sign = tokens.peek().span();
                factors.add(new Factor(divides, signed(signs(), power(), sign)));
                if (divides && atUnwrittenProduct()) {
                    throw unclearDivisor(start, factors);
                }
            } else if (atUnwrittenProduct()) {
                refuseNumberAfter(factors.get(factors.size() - 1).value());
                factors.add(new Factor(false, power()));
            } else {
                return factors.size() == 1 ? factors.get(0).value() : new Product(factors, tokens.since(start));
            }
        }
    }

    private ExpressionException unclearDivisor(Span start, List<Factor> factors) {
        String dividend =
                tokens.quote(start.to(factors.get(factors.size() - 2).value().span()));
        Expression last = factors.get(factors.size() - 1).value();
        refuseNumberAfter(last);
        String divisor = tokens.quote(last.span());
        String rest = unwrittenFactors();
        return tokens.twoReadings(
                tokens.since(start),
                dividend + "/(" + divisor + "*" + rest + ")",
                "(" + dividend + "/" + divisor + ")*" + rest);
    }

    private String unwrittenFactors() {
        Span start = tokens.peek().span();
        while (atUnwrittenProduct()) {
            power();
        }
        return tokens.quote(tokens.since(start));
    }

    /** Pasting loses raised type, so (s+1)2 may have been a square. */
    private void refuseNumberAfter(Expression left) {
        if (tokens.peek().is(Kind.NUMBER)) {
            String before = tokens.quote(left.span());
            Span number = tokens.peek().span();
            if (left instanceof Literal || left instanceof Power) {
                throw new ExpressionException("An operator is missing before " + tokens.quote(number) + ".", number);
            }
            throw tokens.twoReadings(
                    left.span().to(number), before + "^" + tokens.quote(number), before + "*" + tokens.quote(number));
        }
    }

    private Expression power() {
        Expression base = operand();
        if (!tokens.takeIf(Kind.POWER)) {
            return base;
        }
        Span sign = tokens.peek().span();
        Expression exponent = signed(signs(), operand(), sign);
        if (tokens.takeIf(Kind.POWER)) {
            Span start = tokens.peek().span();
            String top = tokens.quote(signed(signs(), operand(), start).span());
            String bottom = tokens.quote(base.span());
            String middle = tokens.quote(exponent.span());
            throw tokens.twoReadings(
                    tokens.since(base.span()),
                    bottom + "^(" + middle + "^" + top + ")",
                    "(" + bottom + "^" + middle + ")^" + top);
        }
        if (base instanceof Symbol symbol && symbol.name().endsWith("e")) {
            return powerOfE(symbol, exponent);
        }
        return new Power(base, exponent.ungrouped(), tokens.since(base.span()));
    }

    /** A whole power of e is one of the symbol e, since results such as e^2 must parse back. Any other is exp. */
    private Expression powerOfE(Symbol base, Expression exponent) {
        Span span = tokens.since(base.span());
        Term size = Expressions.unsigned(exponent);
        boolean whole =
                size.value() instanceof Literal literal && literal.value().isInteger();
        String typed = tokens.quote(exponent.ungrouped().span());
        if (!base.name().equals("e")) {
            if (exponent.symbols().contains("s")) {
                String factor = base.name().substring(0, base.name().length() - 1);
                throw new ExpressionException(
                        base.name() + " is one symbol. For a delay, write " + factor + "*exp(" + typed + ").", span);
            }
            return new Power(base, exponent.ungrouped(), span);
        }
        if (!tokens.previous().is(Kind.CLOSE)) {
            refuseUnclearExponent(span, typed, whole && !size.negative());
        }
        if (whole && size.negative()) {
            tokens.warn("e is a symbol here. For the number, write exp(" + typed + ").", span);
        }
        return whole
                ? new Power(base, exponent.ungrouped(), span)
                : new Call("exp", List.of(exponent.ungrouped()), span);
    }

    /** In e^-2s and e^-2*s, the s may be meant as part of the exponent. */
    private void refuseUnclearExponent(Span power, String exponent, boolean plainPower) {
        boolean timesS =
                !plainPower && tokens.peek().is(Kind.TIMES) && tokens.peek(1).is("s");
        if (timesS || atUnwrittenProduct() && !(plainPower && tokens.peek().afterSpace())) {
            tokens.takeIf(Kind.TIMES);
            Span start = tokens.peek().span();
            operand();
            String rest = tokens.quote(tokens.since(start));
            throw tokens.twoReadings(
                    tokens.since(power), "exp(" + exponent + "*" + rest + ")", "exp(" + exponent + ")*" + rest);
        }
    }

    private Expression operand() {
        Span start = tokens.peek().span();
        switch (tokens.peek().kind()) {
            case NUMBER:
                return number();
            case NAME:
                Optional<Expression> signal =
                        signals.isPresent() ? signals.get().read(this) : Optional.empty();
                return signal.isPresent() ? signal.get() : named();
            case OPEN:
                Token open = tokens.open();
                Expression inner = sum(Context.SINGLE);
                tokens.close(open);
                return new Group(inner, tokens.since(start));
            case ROOT:
                tokens.open();
                Expression radicand = operand();
                tokens.leave();
                return new Call("sqrt", List.of(radicand.ungrouped()), tokens.since(start));
            case FRACTION:
                tokens.open();
                List<Factor> parts = List.of(
                        new Factor(false, operand().ungrouped()),
                        new Factor(true, operand().ungrouped()));
                tokens.leave();
                return new Product(parts, tokens.since(start));
            default:
                throw tokens.missingOperand();
        }
    }

    private Expression number() {
        Literal number = NumberGrammar.read(tokens, context == Context.SINGLE);
        ScientificNumber.of(tokens.previous(), atUnwrittenProduct()).ifPresent(tokens.scientific()::add);
        NameWarnings.afterNumber(number, tokens);
        return number;
    }

    private Expression named() {
        Token name = tokens.take();
        String text = name.text();
        if (tokens.peek().is("(") && !startsEntry() && namesItsVariable(text)) {
            tokens.take();
            tokens.take();
            tokens.take();
        } else if (tokens.peek().is(Kind.OPEN) && new CallGrammar(tokens, this).isCall(name)) {
            return new CallGrammar(tokens, this).call(name);
        } else if (tokens.peek().is("(")) {
            NameWarnings.beforeBracket(name, tokens);
        }
        return new Symbol(text, tokens.since(name.span()));
    }

    /** Whether (s) or (z) follows, as in G(s), where it is no factor. */
    private boolean namesItsVariable(String name) {
        return (tokens.peek(1).is("s") || tokens.peek(1).is("z"))
                && tokens.peek(2).is(")")
                && !Functions.isElementary(name)
                && (!name.equals("inv") || tokens.isDeclared(name))
                && !name.equals(tokens.peek(1).text())
                && !name.equals("s")
                && !name.equals(Functions.PI);
    }

    /** Takes any run of signs, and tells whether it negates. */
    private boolean signs() {
        boolean negative = false;
        while (tokens.peek().isSign()) {
            negative ^= tokens.take().is(Kind.MINUS);
        }
        return negative;
    }

    private Expression signed(boolean negative, Expression value, Span start) {
        return negative ? new Sum(List.of(new Term(true, value)), tokens.since(start)) : value;
    }

    private boolean atUnwrittenProduct() {
        return tokens.peek().startsOperand() && !startsEntry();
    }

    private boolean startsEntry() {
        return context == Context.ROW && tokens.peek().afterSpace();
    }
}
