package org.loopwright.io.transfer;

import java.util.List;

/** A script for python-control. */
public final class PythonExporter extends ToolboxExporter {
    static final String KEYWORDS = """
            False None True and as assert async await break class continue def del elif else except finally for from
            global if import in is lambda nonlocal not or pass raise return try while with yield print""";

    /** Makes the exporter. */
    public PythonExporter() {
        super(new Script.Language(
                "#", "", "**", "math.", "math.pi", Script::floating, KEYWORDS + " control math delay"));
    }

    @Override
    void load(Script script) {
        script.line("import math").line("import control");
    }

    @Override
    String variable(String sampleTime) {
        return sampleTime.isEmpty() ? "control.tf('s')" : "control.tf([1, 0], [1], " + sampleTime + ")";
    }

    @Override
    String matrix(List<List<String>> rows) {
        return rows.toString();
    }

    @Override
    String stateSpace(String matrices, String sampleTime) {
        return "control." + super.stateSpace(matrices, sampleTime);
    }

    @Override
    void defineDelay(Script script) {
        script.line("")
                .line("def delay(T):", "python-control " + PADE_REMARK)
                .line("    return control.tf(*control.pade(T, 6))");
    }

    @Override
    String system(String expression, boolean constant, String sampleTime) {
        return constant
                ? "control.tf(" + expression + ", 1, " + (sampleTime.isEmpty() ? "0" : sampleTime) + ")"
                : expression;
    }

    @Override
    String show(String variable) {
        return "print(" + variable + ")";
    }
}
