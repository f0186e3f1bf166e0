package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Grammar.Context;
import org.loopwright.algebra.parse.Token.Kind;

/** Reads the arguments of a function, and checks their number. */
final class CallGrammar {
    private final Tokens tokens;
    private final Grammar grammar;

    CallGrammar(Tokens tokens, Grammar grammar) {
        this.tokens = tokens;
        this.grammar = grammar;
    }

    Call call(Token name) {
        String function = name.text();
        boolean takesLists = function.equals("tf") || function.equals("zpk") || function.equals("ss");
        Context context = Functions.isElementary(function) ? Context.SINGLE : Context.ARGUMENTS;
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
        do {
            arguments.add(
                    takesLists && tokens.peek().is("[")
                            ? new MatrixGrammar(tokens, grammar).bracketed()
                            : grammar.sum(context));
        } while (tokens.takeIf(Kind.COMMA));
        tokens.close(open);
        Span span = tokens.since(name.span());
        int count = arguments.size();
        switch (function) {
            case "tf" -> require(count == 2, "tf takes a numerator and a denominator, as in tf([1], [1 2 1]).", span);
            case "zpk" -> require(count == 3, "zpk takes zeros, poles and a gain, as in zpk([-1], [0 -2], 5).", span);
            case "ss" -> require(count == 4, "ss takes four matrices, as in ss([0 1; -2 -3], [0; 1], [1 0], 0).", span);
            case "pid" -> require(count <= 4, "pid takes Kp, Ki, Kd and at most a filter time Tf.", span);
            default -> require(count == 1 || Functions.isNonlinear(function), function + " takes one argument.", span);
        }
        return new Call(function, arguments, span);
    }

    private static void require(boolean holds, String message, Span span) {
        if (!holds) {
            throw new ExpressionException(message, span);
        }
    }
}
