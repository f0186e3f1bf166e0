package org.loopwright.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Matrix;

/** The transfer functions that {@code tf}, {@code zpk}, {@code feedback} and their like stand for. */
final class SystemCalls {
    private final Evaluator evaluator;
    private final String variable;

    SystemCalls(Evaluator evaluator, String variable) {
        this.evaluator = evaluator;
        this.variable = variable;
    }

    static boolean isSystem(Call call) {
        return !Functions.isElementary(call.function())
                && !Functions.isNonlinear(call.function())
                && !Functions.isSampler(call.function());
    }

    RationalFunction evaluate(Call call) {
        List<Expression> arguments = call.arguments();
        return switch (call.function()) {
            case "tf" -> polynomial(arguments.get(0)).divide(polynomial(arguments.get(1)));
            case "zpk" ->
                gain(arguments.get(2)).multiply(withRoots(arguments.get(0))).divide(withRoots(arguments.get(1)));
            case "ss" -> ExpressionLanguage.STANDARD.stateSpaceTransfer(call, this::constant, variable);
            case "pid" -> pid(arguments);
            case "feedback" -> feedback(values(arguments));
            case "series" -> RationalFunction.product(values(arguments));
            case "parallel" -> RationalFunction.sum(values(arguments));
            case "minreal" -> evaluator.evaluate(arguments.get(0));
            case "pade" -> pade(arguments);
            default -> throw new InputException("There is no function " + call.function() + ".");
        };
    }

    private List<RationalFunction> values(List<Expression> arguments) {
        return arguments.stream().map(evaluator::evaluate).toList();
    }

    private static RationalFunction feedback(List<RationalFunction> arguments) {
        RationalFunction loop = RationalFunction.product(arguments);
        RationalFunction difference = RationalFunction.ONE.add(arguments.size() < 3 ? loop : loop.negate());
        if (difference.isZero()) {
            throw new InputException("This feedback loop has no solution: its return difference is 0.");
        }
        return arguments.get(0).divide(difference);
    }

    /** As in MATLAB, the first argument is a time, or a system whose delays are replaced. */
    private RationalFunction pade(List<Expression> arguments) {
        RationalFunction first = evaluator.evaluate(arguments.get(0));
        RationalFunction order = evaluator.evaluate(arguments.get(1));
        if (!order.isRational() || !order.toRational().isInteger()) {
            throw new ExpressionException(
                    "The order of pade must be a whole number.",
                    arguments.get(1).span());
        }
        if (first.isConstant() && first.doubleValue() < 0) {
            throw new ExpressionException(
                    "A delay cannot be negative.", arguments.get(0).span());
        }
        RationalFunction system = first.dependsOn("s")
                ? first
                : RationalFunction.exp(
                        first.multiply(RationalFunction.symbol("s")).negate());
        return ExpressionLanguage.STANDARD.pade(system, (int) order.doubleValue());
    }

    /** Kp + Ki/s + Kd s/(Tf s + 1) */
    private RationalFunction pid(List<Expression> arguments) {
        List<RationalFunction> gains = new ArrayList<>(Collections.nCopies(4, RationalFunction.ZERO));
        for (int i = 0; i < arguments.size(); i++) {
            gains.set(i, constant(arguments.get(i)));
        }
        RationalFunction s = RationalFunction.symbol("s");
        RationalFunction filter = gains.get(3).multiply(s).add(RationalFunction.ONE);
        return gains.get(0)
                .add(gains.get(1).divide(s))
                .add(gains.get(2).multiply(s).divide(filter));
    }

    private RationalFunction gain(Expression argument) {
        List<RationalFunction> entries = list(argument);
        if (entries.size() != 1) {
            throw new ExpressionException("The gain of zpk is one number.", argument.span());
        }
        return entries.get(0);
    }

    private RationalFunction polynomial(Expression argument) {
        List<RationalFunction> coefficients = list(argument);
        if (coefficients.isEmpty()) {
            throw new ExpressionException("tf needs at least one coefficient here.", argument.span());
        }
        Collections.reverse(coefficients);
        return RationalFunction.polynomial(variable, coefficients);
    }

    /** Here alone, i or j is the imaginary unit, provided that the roots then come in conjugate pairs. */
    private RationalFunction withRoots(Expression argument) {
        List<RationalFunction> factors = list(argument);
        factors.replaceAll(RationalFunction.symbol(variable)::subtract);
        RationalFunction product = RationalFunction.product(factors);
        for (String unit : List.of("i", "j")) {
            if (product.dependsOn(unit) && product.isPolynomialIn(unit)) {
                if (product.equals(
                        product.substitute(unit, RationalFunction.symbol(unit).negate()))) {
                    product = withImaginaryUnit(product.coefficients(unit));
                } else if (Set.of(unit).equals(argument.symbols())) {
                    throw new ExpressionException(
                            "Complex roots come in conjugate pairs, such as [-1+2j, -1-2j].", argument.span());
                }
            }
        }
        return product;
    }

    private static RationalFunction withImaginaryUnit(List<RationalFunction> coefficients) {
        List<RationalFunction> terms = new ArrayList<>();
        for (int power = 0; power < coefficients.size(); power += 2) {
            terms.add(
                    power % 4 == 0
                            ? coefficients.get(power)
                            : coefficients.get(power).negate());
        }
        return RationalFunction.sum(terms);
    }

    private List<RationalFunction> list(Expression argument) {
        if (argument instanceof Matrix matrix
                && matrix.rows().size() > 1
                && matrix.rows().get(0).size() > 1) {
            throw new ExpressionException("A list of one row is needed here.", argument.span());
        }
        List<RationalFunction> entries = new ArrayList<>();
        for (Expression entry : argument instanceof Matrix ? argument.children() : List.of(argument)) {
            entries.add(constant(entry));
        }
        return entries;
    }

    private RationalFunction constant(Expression entry) {
        RationalFunction value = evaluator.evaluate(entry);
        if (value.dependsOn(variable)) {
            throw new ExpressionException("A coefficient cannot depend on " + variable + ".", entry.span());
        }
        return value;
    }
}
