package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;

/**
 * The sizes at which a parameter matters, which change with its unit as it does. They are those at which the argument
 * of a function is 1, and those at which the stability of a rational stand-in for the system can change.
 */
final class ParameterScales {
    /** Each function adds to the degree of the stand-in, whose roots then cost more than the search that they guide. */
    private static final int MOST_STAND_INS = 16;
    /** Enough for the first crossover; a higher order would only add scales of its own. */
    private static final int PADE_ORDER = 2;

    private ParameterScales() {}

    /** Returns the sizes, rising; just 1 if nothing gives one. */
    static double[] of(SystemFamily family) {
        String parameter = family.parameter();
        Expression written = FunctionCalls.written(family.approximated(family.function(), PADE_ORDER), parameter);
        List<RationalFunction> arguments = FunctionCalls.in(written, parameter).stream()
                .map(FunctionCalls::argument)
                .distinct()
                .toList();
        DoubleStream ofArguments = arguments.stream()
                .filter(argument -> argument.isRationalIn(parameter))
                .flatMap(argument ->
                        Stream.of(argument.add(RationalFunction.ONE), argument.subtract(RationalFunction.ONE)))
                .flatMap(level -> Polynomial.of(level.numerator(), parameter).roots().stream())
                .mapToDouble(Root::abs);
        DoubleStream ofStandIn = arguments.size() > MOST_STAND_INS
                ? DoubleStream.empty()
                : InputException.unlessBadInput(
                                () -> FunctionCalls.replaced(written, parameter, ParameterScales::standIn))
                        .stream()
                        .filter(standIn -> !standIn.isZero())
                        .flatMapToDouble(standIn -> StableRanges.scales(standIn, parameter, family.time()));
        double[] scales = DoubleStream.concat(ofArguments, ofStandIn)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return scales.length == 0 ? new double[] {1} : scales;
    }

    /** Right for small arguments, where a large gain can put a limit that no argument hints at. */
    private static RationalFunction standIn(Call call) {
        String formula =
                switch (call.function()) {
                    case "exp" -> "(12 + 6x + x^2)/(12 - 6x + x^2)";
                    case "cos" -> "(4 - x^2)/(4 + x^2)";
                    case "sin" -> "4x/(4 + x^2)";
                    case "log" -> "x - 1";
                    default -> "x";
                };
        return RationalFunction.parse(formula).substitute("x", FunctionCalls.argument(call));
    }
}
