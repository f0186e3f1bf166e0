package org.loopwright.analysis.statespace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.statespace.sampling.DiscretizeAnalysis;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/**
 * Holds state-space models and sampled equivalents to a plain integration of a loop's differential equations, which
 * shares no code with them. The loop is a gain, a second-order plant with a zero, and a first-order sensor.
 */
class RungeKuttaAgreementTest {
    private static final int STEPS = 400;

    /** The plant is (c1 s + c0)/(s² + a1 s + a0) and the sensor h/(s + h). Their states are x, x' and the reading. */
    private record RandomLoop(int gain, int c1, int c0, int a1, int a0, int h, double period) {
        static RandomLoop of(int seed) {
            Random random = new Random(seed * 7919L);
            return new RandomLoop(
                    random.nextInt(1, 4),
                    random.nextInt(-1, 3),
                    random.nextInt(1, 5),
                    random.nextInt(0, 4),
                    random.nextInt(-1, 6),
                    random.nextInt(1, 9),
                    random.nextInt(1, 6) / 10.0);
        }

        /** @param scale multiplies every time */
        Study study(String scale) {
            String equations =
                    "input R; output Y; block G = (%d*s + %d)/(s^2 + %d*s + (%d)); block H = %d/(s + %d); E = R - H*Y; U = %d*E; Y = G*U"
                            .formatted(c1, c0, a1, a0, h, h, gain)
                            .replaceAll("\\bs\\b", "(" + scale + "*s)");
            return Study.of(
                    EquationReader.read(equations, "test", Diagram.Kind.BLOCKS).document());
        }

        double output(double[] x) {
            return c0 * x[0] + c1 * x[1];
        }

        double[] rates(double[] x, double control) {
            return new double[] {x[1], control - a1 * x[1] - a0 * x[0], h * (output(x) - x[2])};
        }
    }

    private interface Rates {
        double[] at(double[] state);
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theModelOfADiagramMovesAsItsBlocksDo(int seed) {
        RandomLoop loop = RandomLoop.of(seed);
        StateSpace model = new StateSpaceAnalysis()
                .run(loop.study("1"), Arguments.DEFAULTS)
                .model()
                .orElseThrow()
                .matrices();
        double[][] a = model.a().toDoubles();
        double[][] b = model.b().toDoubles();
        double[] state = integrate(
                x -> IntStream.range(0, a.length)
                        .mapToDouble(i -> dot(a[i], x) + b[i][0])
                        .toArray(),
                new double[a.length],
                1);
        double expected = loop.output(integrate(x -> loop.rates(x, loop.gain * (1 - x[2])), new double[3], 1));
        assertEquals(expected, dot(model.c().toDoubles()[0], state), 1e-8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSampledLoopHasTheSamplesOfTheRealOneAtAnyScale(int seed) {
        RandomLoop loop = RandomLoop.of(seed);
        String scale = List.of("1", "1e-6", "1e6").get(seed % 3);
        DiscretizeAnalysis analysis = new DiscretizeAnalysis();
        Offer blocks = analysis
                .run(loop.study(scale), Arguments.of(analysis.options(), Map.of("period", loop.period + "*" + scale)))
                .parts()
                .stream()
                .filter(part -> part instanceof Offer offer && offer.kind() == Offer.Kind.APPLY)
                .map(Offer.class::cast)
                .findFirst()
                .orElseThrow();
        double[] samples =
                stepSamples(Study.of(blocks.document().get()).numeric().transfer(), 12);

        double[] state = new double[3];
        for (double sample : samples) {
            assertEquals(loop.output(state), sample, 1e-7 * Math.max(1, Math.abs(sample)));
            double held = loop.gain * (1 - state[2]);
            state = integrate(x -> loop.rates(x, held), state, loop.period);
        }
    }

    /** Runs the difference equation. */
    private static double[] stepSamples(RationalFunction transfer, int count) {
        List<RationalFunction> below = transfer.denominator().coefficients("z");
        List<RationalFunction> above = transfer.numerator().coefficients("z");
        int order = below.size() - 1;
        double[] y = new double[count];
        for (int k = 0; k < count; k++) {
            for (int lag = 0; lag <= Math.min(k, order); lag++) {
                y[k] += order - lag < above.size()
                        ? above.get(order - lag).divide(below.get(order)).doubleValue()
                        : 0;
                y[k] -= lag > 0
                        ? below.get(order - lag).divide(below.get(order)).doubleValue() * y[k - lag]
                        : 0;
            }
        }
        return y;
    }

    private static double[] integrate(Rates rates, double[] start, double time) {
        double step = time / STEPS;
        double[] x = start;
        for (int i = 0; i < STEPS; i++) {
            double[] k1 = rates.at(x);
            double[] k2 = rates.at(plus(x, step / 2, k1));
            double[] k3 = rates.at(plus(x, step / 2, k2));
            double[] k4 = rates.at(plus(x, step, k3));
            x = plus(plus(plus(plus(x, step / 6, k1), step / 3, k2), step / 3, k3), step / 6, k4);
        }
        return x;
    }

    private static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        Arrays.setAll(sum, i -> x[i] + factor * y[i]);
        return sum;
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }
}
