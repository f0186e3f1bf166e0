package org.loopwright.io.transfer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/** A script for ControlSystems.jl, which has exact delays. */
public final class JuliaExporter extends ToolboxExporter {
    private static final String RESERVED = """
            baremodule begin break catch const continue do else elseif end export false finally for function global if
            import in isa let local macro module quote return struct true try using where while
            Base Core Main ControlSystems ccall delay display eval feedback hcat include ss tf""";

    /** Makes the exporter. All numbers are written as doubles, because products of Julia's integers overflow silently. */
    public JuliaExporter() {
        super(new Script.Language("#", "", "^", "", "pi", "Int", Script::decimal, RESERVED));
    }

    @Override
    void load(Script script) {
        script.line("using ControlSystems");
    }

    @Override
    String variable(Optional<String> sampleTime) {
        return sampleTime.map(time -> "tf(\"z\", " + time + ")").orElse("tf(\"s\")");
    }

    @Override
    String matrix(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(entry -> entry.contains(" ") ? "(" + entry + ")" : entry)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(
                        "; ",
                        rows.get(0).size() == 1 ? "hcat([" : "[",
                        rows.get(0).size() == 1 ? "])" : "]"));
    }

    @Override
    void defineDelay(Script script) {
        script.line("", "delay(T) is exact.");
    }

    /** ControlSystems.jl holds a system with delays in state space, and has no descriptor form. */
    @Override
    void checkDelayed(RationalFunction function, Map<String, RationalFunction> polynomials) {
        SortedMap<RationalFunction, RationalFunction> below =
                function.denominator().byDelay();
        int order = degree(below.get(below.firstKey()), polynomials);
        if (Stream.concat(function.numerator().byDelay().values().stream(), below.values().stream())
                .anyMatch(term -> degree(term, polynomials) > order)) {
            throw new InputException(
                    "ControlSystems.jl cannot hold a transfer function that has a delay and is improper"
                            + " (it has more zeros than poles), so there is no Julia script. Give the derivative a filter, or"
                            + " export for MATLAB, python-control or Scilab.");
        }
    }

    /** A delay can only multiply a proper system here, so both sides are divided by a stable polynomial first. */
    @Override
    String loopWithDelay(
            RationalFunction above, RationalFunction below, Map<String, RationalFunction> polynomials, Script script) {
        RationalFunction undelayed =
                below.byDelay().get(below.byDelay().firstKey()).substitute(polynomials);
        int degree = undelayed.numeratorDegree("s");
        RationalFunction divisor = RationalFunction.parse("s + 1")
                .pow(degree)
                .multiply(undelayed.coefficients("s").get(degree));
        String loop = SystemCode.sumOfDelayed(below.divide(divisor).subtract(RationalFunction.ONE), script);
        return "(" + SystemCode.sumOfDelayed(above.divide(divisor), script) + ")*feedback(tf(1.0), " + loop + ")";
    }

    private static int degree(RationalFunction polynomial, Map<String, RationalFunction> polynomials) {
        return polynomial.substitute(polynomials).numeratorDegree("s");
    }

    @Override
    String system(String expression, boolean constant, Optional<String> sampleTime) {
        return constant ? "tf([" + expression + "], [1.0]" + asLastArgument(sampleTime) + ")" : expression;
    }

    @Override
    String show(String variable) {
        return "display(" + variable + ")";
    }
}
