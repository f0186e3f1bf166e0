package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/** A script for ControlSystems.jl, which has exact delays. */
public final class JuliaExporter extends ToolboxExporter {
    private static final String RESERVED = """
            baremodule begin break catch const continue do else elseif end export false finally for function global if
            import in isa let local macro module quote return struct true try using where while
            Base Core Main ControlSystems ccall delay display eval feedback hcat include ss tf""";

    /** Makes the exporter. */
    public JuliaExporter() {
        super(new Script.Language("#", "", "^", "", "pi", JuliaExporter::number, RESERVED));
    }

    /** Products of Julia's integers overflow silently. */
    private static String number(Rational value) {
        return Double.toString(value.doubleValue());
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

    /** A delay can only multiply a proper system here, so both sides are divided by a stable polynomial first. */
    @Override
    String loopWithDelay(RationalFunction above, RationalFunction below, Script script) {
        RationalFunction undelayed = below.byDelay().get(below.byDelay().firstKey());
        int degree = undelayed.numeratorDegree("s");
        RationalFunction divisor = RationalFunction.parse("s + 1")
                .pow(degree)
                .multiply(undelayed.coefficients("s").get(degree));
        String loop = sumOfDelayed(below.divide(divisor).subtract(RationalFunction.ONE), script);
        return "(" + sumOfDelayed(above.divide(divisor), script) + ")*feedback(tf(1.0), " + loop + ")";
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
