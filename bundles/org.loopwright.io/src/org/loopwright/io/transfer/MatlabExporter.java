package org.loopwright.io.transfer;

import java.util.Optional;

/** A script for MATLAB's Control System Toolbox that also runs in Octave with its control package. */
public final class MatlabExporter extends ToolboxExporter {
    private static final String RESERVED = """
            break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments endclassdef
            endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch endwhile
            for function global if otherwise parfor persistent return spmd switch try until unwind_protect
            unwind_protect_cleanup while ans delay exist pkg ss tf""";

    private static final String IN_OCTAVE = "if exist('OCTAVE_VERSION', 'builtin')";

    /** Makes the exporter. */
    public MatlabExporter() {
        super(new Script.Language("%", ";", "^", "", "pi", "round", Script::floating, RESERVED));
    }

    @Override
    void load(Script script) {
        script.line(IN_OCTAVE + ", pkg('load', 'control'); end");
    }

    @Override
    String variable(Optional<String> sampleTime) {
        return sampleTime.map(time -> "tf('z', " + time + ")").orElse("tf('s')");
    }

    @Override
    void defineDelay(Script script) {
        script.line(IN_OCTAVE, "Octave " + PADE_REMARK)
                .line("    delay = @(T) tf(" + PADE_COEFFICIENTS + ".*(-T).^(6:-1:0), ...")
                .line("                    " + PADE_COEFFICIENTS + ".*T.^(6:-1:0));")
                .line("else")
                .line("    delay = @(T) exp(-T*s);")
                .line("end");
    }

    @Override
    String system(String expression, boolean constant, Optional<String> sampleTime) {
        return constant ? "tf(" + expression + ", 1" + asLastArgument(sampleTime) + ")" : expression;
    }

    @Override
    String show(String variable) {
        return variable;
    }
}
