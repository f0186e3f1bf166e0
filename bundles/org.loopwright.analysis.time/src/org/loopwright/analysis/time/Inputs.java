package org.loopwright.analysis.time;

import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.signal.Excitation;

/** What the two analyses share about input signals and exact values. */
final class Inputs {
    static final Option INPUT = Option.of(
                    Option.Kind.TEXT,
                    "input",
                    "Input",
                    "step, impulse, ramp, parabola, sine, or an expression in t such as 2+3t, sin(2t) or u(t)-u(t-1).")
            .suggesting("step", "impulse", "ramp", "parabola", "sine")
            .orElse("step");

    private Inputs() {}

    static Excitation read(Study study, Arguments arguments) {
        return Excitation.parse(arguments.required(INPUT), study::evaluate);
    }
}
