package org.loopwright.io.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.algebra.Rational;
import org.loopwright.analysis.digital.DeltaSection;
import org.loopwright.analysis.digital.FilterStructure;
import org.loopwright.analysis.digital.NumberType;

/**
 * Writes the state and the arithmetic of one sample, with the coefficients as constants and no term that is zero.
 *
 * <p>Each state is a running sum. A float has too few digits for the small steps of fast sampling, so there each sum
 * carries what its last addition lost (Kahan's summation).
 */
final class StepFunction {
    private final String name;
    private final NumberType type;
    private final FilterStructure structure;
    private final Optional<OutputLimits> limits;
    private final int sums;

    StepFunction(String name, NumberType type, FilterStructure structure, Optional<OutputLimits> limits) {
        this.name = name;
        this.type = type;
        this.structure = structure;
        this.limits = limits;
        sums = structure.integrators().size()
                + structure.sections().stream().mapToInt(DeltaSection::order).sum();
    }

    /** Returns the members of the state's structure. */
    String members() {
        List<String> members = new ArrayList<>();
        if (structure.pastInputs() > 0) {
            members.add("past[" + structure.pastInputs() + "]; /* the latest inputs, newest first */");
        }
        if (sums > 0) {
            members.add("x[" + sums + "]; /* the states */");
        }
        if (isCompensated()) {
            members.add("lost[" + sums + "]; /* what rounding took from each, to be added next time */");
        }
        if (members.isEmpty()) {
            members.add("unused; /* a plain gain has no state, but C has no empty structure */");
        }
        return members.stream()
                .map(member -> "    " + type.word() + " " + member + "\n")
                .collect(Collectors.joining());
    }

    /** Returns the definitions of the functions. */
    String definitions() {
        return helpers()
                + fill("""
                        void NAME_reset(NAME_state *state)
                        {
                            const NAME_state rest = {.FIRST};
                            *state = rest;
                        }

                        REAL NAME_step(NAME_state *state, REAL u)
                        {
                        """.replace("FIRST", firstMember()))
                + body().stream()
                        .map(line -> line.isEmpty() ? "\n" : "    " + line + "\n")
                        .collect(Collectors.joining())
                + "}\n";
    }

    private String firstMember() {
        return structure.pastInputs() > 0 ? "past = {0}" : sums > 0 ? "x = {0}" : "unused = 0";
    }

    private boolean isCompensated() {
        return type == NumberType.FLOAT && sums > 0;
    }

    private String helpers() {
        String add = """
                /* Adds to a state without losing small steps. Options such as -ffast-math would undo this. */
                static void NAME_add(NAME_state *state, int i, REAL change)
                {
                    const REAL due = change + state->lost[i];
                    const REAL sum = state->x[i] + due;
                    state->lost[i] = due - (sum - state->x[i]);
                    state->x[i] = sum;
                }

                """;
        String allowed = """
                /* Anti-windup: the part of an integrator's change that does not push the output past a limit. */
                static REAL NAME_allowed(REAL change, REAL excess)
                {
                    if (change > 0 && excess > 0) {
                        return change > excess ? change - excess : 0;
                    }
                    if (change < 0 && excess < 0) {
                        return change < excess ? change - excess : 0;
                    }
                    return change;
                }

                """;
        return fill((isCompensated() ? add : "") + (structure.integrators().isEmpty() ? "" : allowed));
    }

    private String fill(String template) {
        return template.replace("REAL", type.word()).replace("NAME", name);
    }

    private List<String> body() {
        List<String> lines = new ArrayList<>();
        String output = structure.sections().isEmpty() ? taps() : sections(lines);
        List<Rational> integrators = structure.integrators();
        int first = sums - integrators.size();
        for (int k = integrators.size() - 1; k >= 0; k--) {
            if (k == integrators.size() - 1) {
                lines.add("/* The integral part, side by side with the rest. */");
            }
            Sum change = new Sum().plus(integrators.get(k), input(0));
            if (k + 1 < integrators.size()) {
                change.plus(Rational.ONE, "(" + state(first + k + 1) + " + change" + (k + 2) + ")");
            }
            lines.add(constant("change" + (k + 1), change.toString()));
        }
        output += integrators.isEmpty() ? "" : " + (" + state(first) + " + change1)";
        if (limits.isPresent()) {
            String low = number(limits.get().low());
            String high = number(limits.get().high());
            lines.add(constant("wanted", output));
            output = "wanted > " + high + " ? " + high + " : wanted < " + low + " ? " + low + " : wanted";
        }
        lines.add(constant("y", output));
        for (int k = 0; k < integrators.size(); k++) {
            lines.add(add(first + k, name + "_allowed(change" + (k + 1) + ", wanted - y)"));
        }
        remember(lines);
        lines.add("return y;");
        return lines;
    }

    private String taps() {
        Sum sum = new Sum();
        for (int lag = 0; lag < structure.taps().size(); lag++) {
            sum.plus(structure.taps().get(lag), input(lag));
        }
        return sum.toString();
    }

    /** Each section is in the transposed direct form II, with a running sum in place of each delay. */
    private String sections(List<String> lines) {
        String in = input(0);
        int first = 0;
        int count = 0;
        for (DeltaSection section : structure.sections()) {
            int order = section.order();
            String out = "y" + ++count;
            lines.add("/* Section " + count + ", of order " + order + " in z - 1"
                    + (section.below().coefficient(0).isZero() ? ", with an exact integrator" : "") + ". */");
            lines.add(constant(
                    out,
                    new Sum()
                            .plus(section.above().coefficient(order), in)
                            .plus(Rational.ONE, state(first))
                            .toString()));
            for (int i = 0; i < order; i++) {
                Sum change = new Sum()
                        .plus(section.above().coefficient(order - 1 - i), in)
                        .plus(section.below().coefficient(order - 1 - i).negate(), out)
                        .plus(i + 1 < order ? Rational.ONE : Rational.ZERO, state(first + i + 1));
                lines.add(add(first + i, change.toString()));
            }
            lines.add("");
            in = out;
            first += order;
        }
        return in;
    }

    private void remember(List<String> lines) {
        int past = structure.pastInputs();
        if (past > 1) {
            lines.addAll(List.of(
                    "for (int i = " + (past - 1) + "; i > 0; i--) {", "    state->past[i] = state->past[i - 1];", "}"));
        }
        if (past > 0) {
            lines.add("state->past[0] = u;");
        } else if (sums == 0) {
            lines.addAll(structure.rest().isZero() ? List.of("(void) state;", "(void) u;") : List.of("(void) state;"));
        }
    }

    private String input(int lag) {
        return structure.delay() + lag == 0 ? "u" : "state->past[" + (structure.delay() + lag - 1) + "]";
    }

    private static String state(int index) {
        return "state->x[" + index + "]";
    }

    private String add(int index, String change) {
        return isCompensated()
                ? name + "_add(state, " + index + ", " + change + ");"
                : state(index) + " += " + change + ";";
    }

    private String constant(String variable, String value) {
        return "const " + type.word() + " " + variable + " = " + value + ";";
    }

    private String number(Rational value) {
        return CText.literal(type.round(value), type);
    }

    /** A sum of products. */
    private final class Sum {
        private static final int TERMS_IN_A_LINE = 3;

        private final StringBuilder text = new StringBuilder();
        private int terms;

        Sum plus(Rational coefficient, String variable) {
            if (!coefficient.isZero()) {
                boolean negative = coefficient.signum() < 0;
                text.append(terms > 0 && terms % TERMS_IN_A_LINE == 0 ? "\n       " : "")
                        .append(terms == 0 ? negative ? "-" : "" : negative ? " - " : " + ")
                        .append(coefficient.abs().isOne() ? "" : number(coefficient.abs()) + " * ")
                        .append(variable);
                terms++;
            }
            return this;
        }

        @Override
        public String toString() {
            return terms == 0 ? number(Rational.ZERO) : text.toString();
        }
    }
}
