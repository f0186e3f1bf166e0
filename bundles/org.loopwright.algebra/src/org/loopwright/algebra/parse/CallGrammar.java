package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Grammar.Context;
import org.loopwright.algebra.parse.Token.Kind;

/** Reads the arguments of a function, and checks their number. */
final class CallGrammar {
    private static final Set<String> MODELS = Set.of("tf", "zpk", "ss");
    private static final Set<String> DELAYS = Set.of("inputdelay'", "outputdelay'", "iodelay'");

    private static final int TIME_AHEAD = 8;

    private final Tokens tokens;
    private final Grammar grammar;

    CallGrammar(Tokens tokens, Grammar grammar) {
        this.tokens = tokens;
        this.grammar = grammar;
    }

    /** Whether this is a function of other tools, whose name a model may have taken for something of its own. */
    static boolean yieldsToModel(String name) {
        return Functions.isBorrowed(name) || OtherTools.lacks(name);
    }

    /** Whether the bracket that comes next holds the arguments of this name, and not a factor. */
    boolean isCall(Token name) {
        String text = name.text();
        if (!yieldsToModel(text)) {
            return Functions.isFunction(text);
        }
        // An input such as step(t - 1) is read as a product, by the reader of signals.
        if (!tokens.peek().is("(")
                || text.equals("step")
                        && IntStream.range(1, TIME_AHEAD)
                                .anyMatch(i -> tokens.peek(i).is("t"))) {
            return false;
        }
        if (tokens.isDeclared(text) && !holdsSeveral()) {
            if (Functions.isBorrowed(text)) {
                tokens.warn(
                        text + " is the model's own name here, not the function, so it multiplies the bracket. Write "
                                + text + "*(…), or rename it.",
                        name.span());
            }
            return false;
        }
        return true;
    }

    /** Whether the bracket has a comma at its own level that is no decimal one. */
    private boolean holdsSeveral() {
        int depth = 1;
        for (int i = 1; depth > 0 && !tokens.peek(i).is(Kind.END); i++) {
            Token token = tokens.peek(i);
            depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
            if (depth == 1
                    && token.is(Kind.COMMA)
                    && !(tokens.peek(i - 1).is(Kind.NUMBER)
                            && tokens.peek(i + 1).is(Kind.NUMBER)
                            && !tokens.peek(i + 1).afterSpace())) {
                return true;
            }
        }
        return false;
    }

    Expression call(Token name) {
        if (OtherTools.lacks(name.text())) {
            throw OtherTools.refusal(name);
        }
        String function = name.text();
        boolean takesLists = MODELS.contains(function) || Lists.FUNCTIONS.contains(function);
        Context context =
                Functions.isElementary(function) || function.equals("delay") ? Context.SINGLE : Context.ARGUMENTS;
        Token open = tokens.open();
        if (Functions.isSampler(function)) {
            require(
                    tokens.peek().is(")"),
                    function + "() takes nothing: its period is the diagram's sample time, and there is only one.",
                    name.span());
            tokens.close(open);
            return new Call(function, List.of(), tokens.since(name.span()));
        }
        List<Expression> arguments = new ArrayList<>();
        List<Expression> delays = new ArrayList<>();
        do {
            if (MODELS.contains(function) && tokens.peek().is(Kind.PRIME)) {
                delays.add(delayOption());
            } else {
                refuseKeyword();
                arguments.add(takesLists ? new MatrixGrammar(tokens, grammar).argument() : grammar.sum(context));
            }
        } while (tokens.takeIf(Kind.COMMA));
        tokens.close(open);
        Span span = tokens.since(name.span());
        if (Lists.FUNCTIONS.contains(function)) {
            return Lists.call(function, arguments, span);
        }
        check(function, arguments, span);
        Call call = new Call(function, arguments, span);
        return switch (function) {
            case "delay" -> delay(arguments.get(0), span);
            case "inv" ->
                new Product(List.of(new Factor(false, Expressions.ONE), new Factor(true, arguments.get(0))), span);
            default -> delays.isEmpty() ? call : delayed(call, Expressions.sum(delays));
        };
    }

    /** Python may name its arguments, as in feedback(G, H, sign=1). */
    private void refuseKeyword() {
        if (tokens.previous().is(Kind.COMMA) && tokens.peek(1).is(Kind.EQUALS)) {
            throw new ExpressionException(
                    "Arguments have no names here. Give them in order, as in feedback(G, 1, +1) or tf(n, d, 0.1).",
                    tokens.peek().span());
        }
    }

    /** Reads {@code 'InputDelay', T}. The closing quote is a prime of the name. */
    private Expression delayOption() {
        tokens.take();
        Token option = tokens.take();
        require(
                DELAYS.contains(option.text().toLowerCase(Locale.ROOT)) && tokens.takeIf(Kind.COMMA),
                option.is("s'") || option.is("z'")
                        ? "Write " + option.text().charAt(0) + " itself: it needs no declaration."
                        : "The options are 'InputDelay', 'OutputDelay' and 'IODelay', each with a value after it.",
                option.span());
        return grammar.sum(Context.ARGUMENTS);
    }

    private static Expression delay(Expression time, Span span) {
        require(!time.symbols().contains("s"), "delay takes a time, as in delay(0.5), which is exp(-0.5*s).", span);
        require(
                !Expressions.unsigned(time).negative() || !time.symbols().isEmpty(),
                "A delay cannot be negative.",
                span);
        return new Call("exp", List.of(Expressions.negate(Expressions.multiply(time, Expressions.symbol("s")))), span);
    }

    /** As in MATLAB, the delay of a sampled model counts samples. */
    private static Expression delayed(Call model, Expression time) {
        boolean sampled = Functions.sampleTimeOf(model)
                .filter(period -> !Expressions.isZero(period))
                .isPresent();
        Expression delay = sampled
                ? new Power(Expressions.symbol("z"), Expressions.negate(time), model.span())
                : delay(time, model.span());
        return new Product(List.of(new Factor(false, model), new Factor(false, delay)), model.span());
    }

    private static void check(String function, List<Expression> arguments, Span span) {
        int count = arguments.size();
        switch (function) {
            case "tf" ->
                require(
                        count == 2 || count == 3,
                        "tf takes a numerator and a denominator, as in tf([1], [1 2 1]).",
                        span);
            case "zpk" ->
                require(
                        count == 3 || count == 4,
                        "zpk takes zeros, poles and a gain, as in zpk([-1], [0 -2], 5).",
                        span);
            case "ss" ->
                require(
                        count == 4 || count == 5,
                        "ss takes four matrices, as in ss([0 1; -2 -3], [0; 1], [1 0], 0).",
                        span);
            case "pid" -> require(count <= 4, "pid takes Kp, Ki, Kd and at most a filter time Tf.", span);
            case "feedback" ->
                require(
                        count < 3
                                || count == 3
                                        && Expressions.isOne(Expressions.unsigned(arguments.get(2))
                                                .value()),
                        "Write feedback(G), feedback(G, H) or, for positive feedback, feedback(G, H, +1).",
                        span);
            case "series", "parallel" ->
                require(count > 1, function + " takes two systems or more, as in " + function + "(G1, G2).", span);
            case "pade" -> require(count == 2, "pade takes a delay and an order, as in pade(0.5, 2).", span);
            case "minreal" ->
                require(count == 1, "minreal takes no tolerance: it cancels what is exactly equal.", span);
            default -> require(count == 1 || Functions.isNonlinear(function), function + " takes one argument.", span);
        }
    }

    private static void require(boolean holds, String message, Span span) {
        if (!holds) {
            throw new ExpressionException(message, span);
        }
    }
}
