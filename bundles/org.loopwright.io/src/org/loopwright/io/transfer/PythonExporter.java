package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;

/** A script for python-control. */
public final class PythonExporter extends ToolboxExporter {
    static final String KEYWORDS = """
            False None True and as assert async await break class continue def del elif else except finally for from
            global if import in is lambda nonlocal not or pass raise return try while with yield print""";

    /** Makes the exporter. */
    public PythonExporter() {
        super(new Script.Language(
                "#", "", "**", "math.", "math.pi", "int", Script::floating, KEYWORDS + " control math delay"));
    }

    @Override
    void load(Script script) {
        script.line("import math").line("import control");
    }

    @Override
    String variable(Optional<String> sampleTime) {
        return sampleTime.map(time -> "control.tf([1, 0], [1], " + time + ")").orElse("control.tf('s')");
    }

    @Override
    String matrix(List<List<String>> rows) {
        return rows.toString();
    }

    @Override
    String stateSpace(String matrices, Optional<String> sampleTime) {
        return "control." + super.stateSpace(matrices, sampleTime);
    }

    @Override
    void defineDelay(Script script) {
        script.line("")
                .line("def delay(T):", "python-control " + PADE_REMARK)
                .line("    return control.tf(*control.pade(T, 6))");
    }

    @Override
    String system(String expression, boolean constant, Optional<String> sampleTime) {
        return constant ? "control.tf(" + expression + ", 1, " + sampleTime.orElse("0") + ")" : expression;
    }

    @Override
    String show(String variable) {
        return "print(" + variable + ")";
    }
}
