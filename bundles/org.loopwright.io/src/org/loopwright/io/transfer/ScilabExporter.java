package org.loopwright.io.transfer;

import java.util.Optional;

/** A script for Scilab. */
public final class ScilabExporter extends ToolboxExporter {
    /** A variable hides a function from every function that is called, so with one named sum, disp never ends. */
    private static final String RESERVED = """
            abort break case catch continue do else elseif end endfunction for function if pause quit resume return
            select switch otherwise then try while ans delay disp horner poly simp_mode syslin SCI SCIHOME TMPDIR home PWD
            beta gamma rlist tlist mlist list size type typeof coeff degree varn ones zeros error
            sum prod cumsum diag eye inv det norm rank trace spec roots real imag conj sign round floor ceil int fix max min
            mean find length string part matrix or and isempty isreal argn lss clean format ascii strcat blanks simp""";

    /** Makes the exporter. */
    public ScilabExporter() {
        super(new Script.Language("//", ";", "^", "", "%pi", "round", Script::floating, RESERVED));
    }

    @Override
    void load(Script script) {
        script.line("simp_mode(%f);", "Scilab would cancel poles and zeros that are merely close.");
    }

    @Override
    String variable(Optional<String> sampleTime) {
        return sampleTime.isEmpty() ? "poly(0, \"s\")" : "poly(0, \"z\")";
    }

    @Override
    String stateSpace(String matrices, Optional<String> sampleTime) {
        return "syslin(" + sampleTime.orElse("\"c\"") + ", " + matrices + ")";
    }

    @Override
    void defineDelay(Script script) {
        script.line("function d = delay(T)", "Scilab " + PADE_REMARK)
                .line("    p = poly(" + PADE_COEFFICIENTS + "($:-1:1), \"s\", \"coeff\");")
                .line("    d = horner(p, -T*%s)/horner(p, T*%s);")
                .line("endfunction");
    }

    @Override
    String system(String expression, boolean constant, Optional<String> sampleTime) {
        // Dividing by a polynomial 1 makes a rational of a number or a polynomial.
        String variable = sampleTime.isEmpty() ? "s" : "z";
        String rational = !constant && expression.matches("(?s).*(/\\([^()]*\\b[sz]\\b|delay\\().*")
                ? expression
                : "(" + expression + ")/" + variable + "^0";
        return "syslin(" + sampleTime.orElse("\"c\"") + ", " + rational + ")";
    }

    @Override
    String show(String variable) {
        return "disp(" + variable + ");";
    }
}
