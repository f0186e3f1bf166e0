package org.loopwright.analysis.time;

import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.time.input.Excitation;
import org.loopwright.analysis.wording.Spelling;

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

    /** Returns a value exactly where that is short, followed by its decimal where that differs. */
    static Text text(RationalFunction value) {
        if (!value.isConstant()) {
            return Text.of(value);
        }
        Text exact = Text.of(Spelling.PEOPLE.of(value, true));
        String rounded = Numbers.format(value.doubleValue());
        return exact.plain().matches("[-0-9.e]+")
                ? Text.plain(rounded)
                : Text.math(
                        exact.plain() + " ≈ " + rounded,
                        exact.latex() + " \\approx "
                                + Expressions.number(value.doubleValue(), Spelling.PEOPLE.digits())
                                        .toLatex());
    }
}
