package org.loopwright.io.code;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.digital.FilterStructure;
import org.loopwright.analysis.digital.NumberType;

/**
 * Writes the test program. Its expected outputs come from the plain difference equation in long decimals, not from the
 * sections, so it checks the factoring as well as the compiler and the processor.
 */
final class SelfTest {
    private static final MathContext DIGITS = new MathContext(120);
    /** The input is a step, the opposite step, and a ragged stretch, each of this many samples. */
    private static final int STRETCH = 16;
    /** An unstable controller's test ends before a float would overflow. */
    private static final double LARGEST = 1e30;
    /** The allowed error, as a share of the largest output before the limits. */
    private static final double DOUBLE_TOLERANCE = 1e-9;

    private static final double FLOAT_TOLERANCE = 1e-4;
    private static final int NUMBERS_IN_A_LINE = 4;

    private final FilterStructure structure;
    private final NumberType type;

    SelfTest(FilterStructure structure, NumberType type) {
        this.structure = structure;
        this.type = type;
    }

    /** Some inputs, their outputs, and the largest value that went into an output. */
    private record Trial(List<Double> inputs, List<Double> outputs, double peak) {}

    String program(String name, Optional<OutputLimits> limits) {
        Trial trial = run(1, Optional.empty());
        if (limits.isPresent()) {
            double bound = Math.max(
                    Math.abs(limits.get().low().doubleValue()),
                    Math.abs(limits.get().high().doubleValue()));
            double reached =
                    trial.outputs().stream().mapToDouble(Math::abs).max().orElse(0);
            // Large enough to run into a limit.
            double size = reached == 0 ? 1 : Math.scalb(4.0, Math.getExponent(Math.min(LARGEST, bound / reached)));
            trial = run(size, limits);
        }
        double tolerance = trial.peak() * (type == NumberType.FLOAT ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE);
        return """
                #ifdef %1$s_TEST
                #include <stdio.h>

                /* The expected outputs are those of the difference equation, computed with %7$s digits. */
                int main(void)
                {
                    const %3$s input[] = {%4$s
                    };
                    const double expected[] = {%5$s
                    };
                    const double tolerance = %6$s;
                    const int count = (int) (sizeof input / sizeof input[0]);
                    %2$s_state state;
                    %2$s_reset(&state);
                    for (int k = 0; k < count; k++) {
                        const double y = (double) %2$s_step(&state, input[k]);
                        if (!(y - expected[k] <= tolerance && expected[k] - y <= tolerance)) {
                            printf("%2$s: sample %%d is %%.17g, but should be %%.17g\\n", k, y, expected[k]);
                            return 1;
                        }
                    }
                    printf("%2$s: all %%d samples are right\\n", count);
                    return 0;
                }
                #endif
                """.formatted(
                        name.toUpperCase(Locale.ROOT),
                        name,
                        type.word(),
                        table(trial.inputs(), type),
                        table(trial.outputs(), NumberType.DOUBLE),
                        String.format(Locale.ROOT, "%.1e", tolerance),
                        DIGITS.getPrecision());
    }

    private Trial run(double size, Optional<OutputLimits> limits) {
        List<BigDecimal> above = falling(structure.rest().numerator());
        List<BigDecimal> below = falling(structure.rest().denominator());
        List<Double> inputs = new ArrayList<>();
        List<Double> outputs = new ArrayList<>();
        List<BigDecimal> delayed = new ArrayList<>();
        List<BigDecimal> rest = new ArrayList<>();
        BigDecimal[] integrals = new BigDecimal[structure.integrators().size() + 1];
        Arrays.fill(integrals, BigDecimal.ZERO);
        double peak = 0;
        for (int k = 0; k < 3 * STRETCH + structure.pastInputs() + below.size() - 1; k++) {
            Cancellation.check();
            delayed.add(k < structure.delay() ? BigDecimal.ZERO : new BigDecimal(size * shape(k - structure.delay())));
            BigDecimal sum = BigDecimal.ZERO;
            for (int lag = 0; lag <= Math.min(k, below.size() - 1); lag++) {
                sum = sum.add(above.get(lag).multiply(delayed.get(k - lag)), DIGITS);
                sum = lag == 0 ? sum : sum.subtract(below.get(lag).multiply(rest.get(k - lag)), DIGITS);
            }
            rest.add(sum.divide(below.get(0), DIGITS));
            BigDecimal output = output(delayed.get(k), rest.get(k), integrals, limits);
            double largest = rest.get(k).abs().max(output.abs()).doubleValue();
            if (k > 0 && largest > LARGEST) {
                break;
            }
            peak = Math.max(peak, largest);
            inputs.add(size * shape(k));
            outputs.add(output.doubleValue());
        }
        return new Trial(inputs, outputs, peak);
    }

    /** Adds the integrals to the rest, and moves them on as far as the limits allow. */
    private BigDecimal output(
            BigDecimal input, BigDecimal rest, BigDecimal[] integrals, Optional<OutputLimits> limits) {
        BigDecimal[] changes = new BigDecimal[integrals.length];
        Arrays.fill(changes, BigDecimal.ZERO);
        for (int i = integrals.length - 2; i >= 0; i--) {
            changes[i] = decimal(structure.integrators().get(i))
                    .multiply(input)
                    .add(integrals[i + 1].add(changes[i + 1]), DIGITS);
        }
        BigDecimal wanted = rest.add(integrals[0]).add(changes[0]);
        BigDecimal output = limits.map(range -> wanted.max(decimal(range.low())).min(decimal(range.high())))
                .orElse(wanted);
        for (int i = 0; i < integrals.length; i++) {
            BigDecimal allowed = changes[i]
                    .subtract(wanted.subtract(output))
                    .max(changes[i].min(BigDecimal.ZERO))
                    .min(changes[i].max(BigDecimal.ZERO));
            integrals[i] = integrals[i].add(allowed, DIGITS);
        }
        return output;
    }

    /** The values are eighths, which every type holds exactly. */
    private static double shape(int sample) {
        return sample < STRETCH ? 1 : sample < 2 * STRETCH ? -1 : (sample * sample % 17 - 8) / 8.0;
    }

    /** Returns the coefficients from the power of the rest's order down. */
    private List<BigDecimal> falling(RationalFunction part) {
        Polynomial polynomial = Polynomial.of(part, "z");
        int order = structure.rest().denominatorDegree("z");
        return IntStream.rangeClosed(0, order)
                .mapToObj(lag -> decimal(polynomial.coefficient(order - lag)))
                .toList();
    }

    private static BigDecimal decimal(Rational value) {
        return value.toBigDecimal(DIGITS);
    }

    private static String table(List<Double> values, NumberType type) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> (i % NUMBERS_IN_A_LINE == 0 ? "\n        " : " ") + CText.literal(values.get(i), type))
                .collect(Collectors.joining(","));
    }
}
