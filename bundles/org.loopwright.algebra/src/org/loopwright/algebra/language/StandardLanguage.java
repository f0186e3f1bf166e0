package org.loopwright.algebra.language;

import java.util.Optional;
import java.util.function.Function;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.ExpressionLanguage;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.print.InfixPrinter;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.algebra.print.MathMlPrinter;

/** The language of docs/expressions.md. */
public final class StandardLanguage implements ExpressionLanguage {
    @Override
    public Expression parse(String text) {
        return ExpressionParser.parse(text).expression();
    }

    @Override
    public Optional<String> parseName(String text) {
        return ExpressionParser.parseName(text);
    }

    @Override
    public String toText(Expression expression) {
        return InfixPrinter.TEXT.print(expression);
    }

    @Override
    public String toExplicitText(Expression expression) {
        return InfixPrinter.EXPLICIT.print(expression);
    }

    @Override
    public String toLatex(Expression expression) {
        return LatexPrinter.print(expression);
    }

    @Override
    public String toMathMl(Expression expression) {
        return MathMlPrinter.print(expression);
    }

    @Override
    public RationalFunction pade(RationalFunction function, int order) {
        return Pade.replaceDelays(function, order);
    }

    @Override
    public boolean isNonlinear(String function) {
        return NonlinearType.named(function).isPresent();
    }

    @Override
    public RationalFunction stateSpaceTransfer(
            Expression.Call call, Function<Expression, RationalFunction> entry, String variable) {
        StateSpace system = StateSpace.of(call, entry);
        if (system.inputs() != 1 || system.outputs() != 1) {
            throw new InputException("This ss has " + system.inputs() + " input(s) and " + system.outputs()
                    + " output(s), but a gain has one of each.");
        }
        return system.transfer(variable).get(0, 0);
    }
}
