package org.loopwright.algebra;

import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * What the shortcuts of {@link Expression} and {@link Names} need from the packages that build on this one: the parser,
 * the printers, and the models that a call can stand for. It is a service, so that those packages depend on this one
 * and not the other way round.
 *
 * @noreference Public only for Loopwright's own use.
 */
public interface ExpressionLanguage {
    /** The one implementation, which comes with this bundle. */
    ExpressionLanguage STANDARD = ServiceLoader.load(
                    ExpressionLanguage.class, ExpressionLanguage.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    Expression parse(String text);

    Optional<String> parseName(String text);

    String toText(Expression expression);

    String toExplicitText(Expression expression);

    String toLatex(Expression expression);

    String toMathMl(Expression expression);

    boolean isNonlinear(String function);

    /** Returns the transfer function of a call of {@code ss}, given the way to evaluate its entries. */
    RationalFunction stateSpaceTransfer(
            Expression.Call call, Function<Expression, RationalFunction> entry, String variable);

    /** The function with each delay replaced by its Padé approximant. */
    RationalFunction pade(RationalFunction function, int order);
}
