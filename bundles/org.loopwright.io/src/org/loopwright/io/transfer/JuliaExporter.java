package org.loopwright.io.transfer;

import org.loopwright.algebra.Rational;

/** A script for ControlSystems.jl, which has exact delays. */
public final class JuliaExporter extends ToolboxExporter {
    private static final String RESERVED = """
            baremodule begin break catch const continue do else elseif end export false finally for function global if
            import in isa let local macro module quote return struct true try using where while
            Base Core Main ControlSystems ccall delay display eval feedback include tf""";

    /** Makes the exporter. */
    public JuliaExporter() {
        super(new Script.Language("#", "^", "", "pi", JuliaExporter::number, RESERVED), "");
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
    String defineVariable(String sampleTime) {
        return sampleTime.isEmpty() ? "s = tf(\"s\")" : "z = tf(\"z\", " + sampleTime + ")";
    }

    @Override
    void defineDelay(Script script) {
        script.line("", "delay(T) is exact.");
    }

    @Override
    String closeLoop(String forward, String loop) {
        return "(" + forward + ")*feedback(tf(1.0), " + loop + ")";
    }

    @Override
    String system(String expression, boolean constant, String sampleTime) {
        return constant
                ? "tf([" + expression + "], [1.0]" + (sampleTime.isEmpty() ? "" : ", " + sampleTime) + ")"
                : expression;
    }

    @Override
    String show(String variable) {
        return "display(" + variable + ")";
    }
}
