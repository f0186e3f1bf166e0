package org.loopwright.analysis.sampled;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.LoopChoiceException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class SampledDataSystemTest {
    private static final int SAMPLES = 12;
    private static final int STEPS = 200;

    private static Study study(String equations) {
        return Study.of(EquationReader.read("input R; output Y; " + equations, "test", Diagram.Kind.BLOCKS)
                .document());
    }

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    /**
     * A digital PI controller, a delay of a fraction of a sample or more, a motor in a continuous loop of its own, an
     * integrator and a sensor. The reference is stepped through in small steps, which share no code with the transform.
     */
    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomLoopMovesAsItsStepByStepSimulation(int seed) {
        Random random = new Random(seed * 7919L);
        double period = random.nextInt(1, 6) / 10.0;
        double kp = random.nextInt(1, 20) / 10.0;
        double ki = random.nextInt(0, 4) / 10.0;
        int a = random.nextInt(-1, 4);
        int gain = random.nextInt(1, 6);
        int sensor = random.nextInt(2, 9);
        int tenths = random.nextInt(0, 25);
        boolean firstOrder = seed % 4 == 0;
        Study study = study(
                ("sample %s; block C = %s + %s*z/(z-1); block D = exp(-%s*%d/10*s); block M = %d/(s+(%d)); block P = 1/s;"
                                + " block H = %d/(s+%d); E = R - H*Y; U = C*E; Q = %s*U; V = D*Q; W = M*(V - W); Y = P*W")
                        .formatted(
                                period,
                                kp,
                                ki,
                                period,
                                tenths,
                                gain,
                                a,
                                sensor,
                                sensor,
                                firstOrder ? "foh()" : "zoh()"));

        double[] control = new double[SAMPLES];
        double[] atSamples = new double[SAMPLES];
        double[] halfway = new double[SAMPLES];
        double[] x = new double[3];
        double sum = 0;
        double h = period / STEPS;
        for (int k = 0; k < SAMPLES; k++) {
            atSamples[k] = x[1];
            sum += 1 - x[2];
            control[k] = kp * (1 - x[2]) + ki * sum;
            for (int i = 0; i < STEPS; i++) {
                halfway[k] = i == STEPS / 2 ? x[1] : halfway[k];
                int late = k * STEPS + i - tenths * STEPS / 10;
                int j = Math.floorDiv(late, STEPS);
                double slope = j < 0 || !firstOrder ? 0 : control[j] - (j > 0 ? control[j - 1] : 0);
                double[][] rates = new double[5][3];
                double[] shares = {0, 0.5, 0.5, 1};
                for (int stage = 0; stage < 4; stage++) {
                    double u = j < 0 ? 0 : control[j] + slope * (late - j * STEPS + shares[stage]) / STEPS;
                    double[] at = x.clone();
                    for (int n = 0; n < 3; n++) {
                        at[n] += h * shares[stage] * rates[stage][n];
                    }
                    rates[stage + 1] = new double[] {gain * (u - at[0]) - a * at[0], at[0], sensor * (at[1] - at[2])};
                }
                for (int n = 0; n < 3; n++) {
                    x[n] += h / 6 * (rates[1][n] + 2 * rates[2][n] + 2 * rates[3][n] + rates[4][n]);
                }
            }
        }

        assertTransforms(study, period, atSamples, halfway);
    }

    private static void assertTransforms(Study study, double period, double[] atSamples, double[] halfway) {
        LinearSystem system = study.numeric();
        assertSeries(atSamples, system.transfer().multiply(study.timeBase().step()));
        DrivenSystem driven =
                system.sampledData().orElseThrow().driven(system.graph().signal("R"), RationalFunction.parse("1/s"));
        assertSeries(halfway, driven.transformOf(system.graph().signal("Y"), RationalFunction.parse(period + "/2")));
        assertResponse(study, atSamples, halfway);
        assertTrue(
                system.characteristic().divide(system.transfer().denominator()).isPolynomialIn("z"));
        assertEquals(system.loop().gain(), study.brokenAt("U").numeric().loop().gain());
        assertTrue(system.loop()
                .characteristic()
                .multiply(system.loop().gain().add(RationalFunction.ONE))
                .divide(system.characteristic())
                .isConstant());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "zoh() | K/(s+a) | K*(1-exp(-a*T))/(a*(z-exp(-a*T)))",
                "sampler() | 1/(s+a) | z/(z-exp(-a*T))",
                "sampler() | 1/s^2 | T*z/(z-1)^2",
                "zoh() | 1/s^2 | T^2*(z+1)/(2*(z-1)^2)",
                "sampler() | a/(s^2+a^2) | z*sin(a*T)/(z^2-2*z*cos(a*T)+1)",
                "sampler() | (1-exp(-T*s))/s^2 | T/(z-1)",
                "zoh() | exp(-2.5*T*s)/s | T*(z+1)/(2*z^3*(z-1))",
                "foh() | 1/s | T*(3*z-1)/(2*z*(z-1))",
                "zoh() | (s+2*a)/(s+a) | 1+(1-exp(-a*T))/(z-exp(-a*T))"
            })
    void symbolsGiveTheTablesAndWhatNumbersGive(String hold, String gain, String expected) {
        Study study = study("sample T; block G = " + gain + "; Y = G*" + hold + "*R");
        assertEquals(RationalFunction.parse(expected), study.symbolic().transfer());
        Map<String, RationalFunction> values = Map.of(
                "K",
                RationalFunction.of(3),
                "a",
                RationalFunction.of(2),
                "T",
                RationalFunction.parse("0.3"),
                "z",
                RationalFunction.parse("1.7"));
        RationalFunction numeric = study.assigning("K", "3")
                .assigning("a", "2")
                .assigning("T", "0.3")
                .numeric()
                .transfer();
        assertEquals(
                RationalFunction.parse(expected).substitute(values).doubleValue(),
                numeric.substitute(values).doubleValue(),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource({"1e-9", "1e-3", "1", "50"})
    void roundingMovesNoPoleAcrossTheCircle(String period) {
        LinearSystem system = study("sample " + period
                        + "; block G = 1/(s^2*(s^4+3*s^2+1)*(s^2+1e-9*s+4)*(s-1e-6)*(s+1e5)); Y = G*zoh()*R")
                .numeric();
        RootCount count = Polynomial.of(system.characteristic(), "z").countRoots(Boundary.UNIT_CIRCLE);
        assertEquals(List.of(3, 6, 1), List.of(count.inside(), count.on(), count.beyond()));
    }

    @Test
    void fastSamplingKeepsTheGainAndTheSamplingZeros() {
        RationalFunction sampled = study("sample 1e-6; block G = 6/((s+1)*(s+2)*(s^2+s+1)); Y = G*zoh()*R")
                .numeric()
                .transfer();
        assertEquals(RationalFunction.of(3), sampled.substitute("z", RationalFunction.ONE));
        // For a short period the zeros tend to those of z³ + 11z² + 11z + 1.
        assertEquals(
                11,
                Polynomial.of(sampled.numerator(), "z").monic().coefficient(1).doubleValue(),
                1e-3);
    }

    @Test
    void aModeThatTwoHoldsAndTwoSamplersShareCountsOnce() {
        LinearSystem system = study(
                        "sample 0.2; block P = 1/(s^2+s+3); block F = 1/(s+4); block G = 2/(s+5); V = zoh()*(R - Y); W = zoh()*(R - F*Y); Y = P*(V + G*W)")
                .numeric();
        assertEquals(4, system.characteristic().numeratorDegree("z"));
        assertThrows(
                LoopChoiceException.class,
                () -> study(
                                "sample 0.2; block P = 1/(s^2+s+3); block F = 1/(s+4); block G = 2/(s+5); V = zoh()*(R - Y); W = zoh()*(R - F*Y); Y = P*(V + G*W)")
                        .brokenAt("Y")
                        .numeric()
                        .loop());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "block G = 1/((s-0.1)^2 + pi^2); Y = G*zoh()*(-5)*(R - Y)",
                "param K = 0; block G = K/(s-1); Y = G*zoh()*(R - Y)",
                "block F = (s-1)/(s+1); block G = 1/(s-1); Y = G*F*zoh()*(R - Y)"
            })
    void aModeThatTheSamplesHideIsStillUnstable(String equations) {
        assertTrue(study("sample 1; " + equations).numeric().poleCount().unstable() > 0);
    }

    @Test
    void aDigitalBlockThatIsAPlainGainAtPresentStillSamples() {
        Study study = study("sample 1; param Ki = 0; block C = 3 + Ki*z/(z-1); block G = 1/s; Y = G*C*(R - Y)");
        assertEquals(RationalFunction.parse("3/(z+2)"), study.numeric().transfer());
    }

    @Test
    void anInputThatIsNotSampledHasAResponseButNoPulseTransferFunction() {
        LinearSystem system = study("sample 0.5; block G1 = 1/(s+1); block G2 = 2/s; X = G1*(R - Y); Y = G2*zoh()*X")
                .numeric();
        assertTrue(assertThrows(NoPulseTransferException.class, system::transfer)
                .getMessage()
                .contains("G1"));
        RationalFunction between = system.sampledData()
                .orElseThrow()
                .driven(system.graph().signal("R"), RationalFunction.parse("1/s"))
                .transformOf(system.graph().signal("Y"), RationalFunction.parse("0.25"));
        assertEquals(1.496994169403376, series(between)[4], 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "block G = 1/s; Y = G*zoh()*R | no sample time",
                "sample 1; block G = zoh()/s*(1/(s+1)); Y = G*R | block of its own",
                "sample 1; block G = 1/(s*z); Y = G*R | both s and z",
                "sample 1; block G = exp(-s)/s; Y = G*(zoh()*R - Y) | endlessly many poles",
                "sample 1; block G = s+1; Y = zoh()*G*zoh()*R | impulse",
                "sample 1; block G = 1/(s^3+a*s+1); Y = G*zoh()*R | a has no value"
            })
    void whatCannotBeSampledIsRefused(String equations, String reason) {
        String message = assertThrows(
                        InputException.class,
                        () -> study(equations).withValues().transfer())
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static void assertResponse(Study study, double[] atSamples, double[] halfway) {
        double period = study.period();
        TimeResponse response = CompiledSystem.of(study).stepResponse();
        for (int k = 0; k < SAMPLES; k++) {
            assertEquals(atSamples[k], response.at(k * period), 1e-8 * Math.max(1, Math.abs(atSamples[k])));
            assertEquals(halfway[k], response.at((k + 0.5) * period), 1e-8 * Math.max(1, Math.abs(halfway[k])));
        }
    }

    private static void assertSeries(double[] expected, RationalFunction transform) {
        double[] actual = series(transform);
        for (int k = 0; k < SAMPLES; k++) {
            assertEquals(expected[k], actual[k], 1e-8 * Math.max(1, Math.abs(expected[k])), "sample " + k);
        }
    }

    /** Long division. */
    private static double[] series(RationalFunction transform) {
        Polynomial quotient = Polynomial.of(transform.numerator(), "z")
                .timesPower(SAMPLES)
                .divide(Polynomial.of(transform.denominator(), "z"));
        return IntStream.range(0, SAMPLES)
                .mapToDouble(k -> quotient.coefficient(SAMPLES - k).doubleValue())
                .toArray();
    }
}
