package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;

/** Compiles the exported C with gcc, and runs it. */
class CodeTest {
    private static final MathContext DIGITS = new MathContext(50);
    private static final String FIFTH_ORDER = "40(s+2)(s+7)(s^2+3s+90)/(s(s+0.5)(s+30)(s^2+4s+400))";
    private static final String DRIVER = """
            #include <stdio.h>
            #include "ctl.h"
            int main(void)
            {
                ctl_state state;
                double u;
                ctl_reset(&state);
                while (scanf("%lf", &u) == 1) {
                    printf("%.17g\\n", (double) ctl_step(&state, u));
                }
                return 0;
            }
            """;

    private final Path folder;

    CodeTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @CsvSource({"--type=double, 1e-11", "'--limits=-1e6,1e6', 1e-11", "--type=float, 1e-6"})
    void aFastSampledControllerFollowsARecursionOfFiftyDigits(String option, double tolerance) throws Exception {
        code("--system", FIFTH_ORDER, "--period", "1e-5", "--method", "tustin", option)
                .text();
        Random random = new Random(5);
        double[] input = IntStream.range(0, 20_000)
                .mapToDouble(k -> 1 + Math.sin(k / 700.0) + random.nextGaussian() / 4)
                .toArray();
        RationalFunction exact =
                RationalFunction.parse(FIFTH_ORDER).substitute("s", RationalFunction.parse("2e5(z-1)/(z+1)"));
        assertFollows(exact, input, tolerance);
    }

    @Test
    void randomControllersFollowTheirDifferenceEquations() throws Exception {
        Random random = new Random(11);
        for (int trial = 0; trial < 6; trial++) {
            StringBuilder system = new StringBuilder("3/(z-1)^" + trial % 3 + "/z^" + random.nextInt(3));
            for (int i = 0; i <= trial; i++) {
                system.append("*").append(factors(random)).append("/").append(factors(random));
            }
            code("--system", system, trial % 2 == 0 ? "--limits=-1e30,1e30" : "--type=double")
                    .text();
            assertFollows(
                    RationalFunction.parse(system.toString()),
                    random.doubles(200).toArray(),
                    1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "2.5",
                "1/z^3",
                "(1+2/z+3/z^2)/6",
                "z/(z-1)",
                "(z^2-z+0.5)/((z-0.2)(z-0.9))",
                "(3z^2-4z+1.2)/(z^2(z-1)^2)",
                "(1-exp(-0.1))/((z-1)(z-exp(-0.1)))",
                "0.2z^29/(z^30-0.8z^29-0.2)",
                "1/(z-20)"
            })
    void theTestProgramPasses(String system) throws Exception {
        for (List<String> options : List.of(List.of("--type=double"), List.of("--type=float", "--limits=-1,2"))) {
            code(Stream.concat(Stream.of("--system", system), options.stream()).toArray())
                    .text();
            assertTrue(compileAndRun("", "-DCTL_TEST", "ctl.c").contains("samples are right"));
        }
    }

    @Test
    void theTestProgramNoticesAWrongCoefficient() throws Exception {
        code("--system", "1/(z-0.75)").text();
        Path source = folder.resolve("ctl.c");
        Files.writeString(source, Files.readString(source).replace("0.25 * y1", "0.250001 * y1"));
        compile("-DCTL_TEST", "ctl.c");
        assertEquals(1, execute("", folder.resolve("program").toString()).status());
    }

    @Test
    void theOutputLeavesALimitAsSoonAsTheErrorTurns() throws Exception {
        code("--system", "0.5+0.125z/(z-1)", "--limits=-1,1").text();
        double[] output = outputs(
                IntStream.range(0, 1001).mapToDouble(k -> k < 1000 ? 1 : -1).toArray());
        assertArrayEquals(new double[] {0.625, 0.75, 0.875, 1, 1}, Arrays.copyOf(output, 5));
        assertEquals(-0.125, output[1000]);
    }

    @Test
    void aGainWithItsHoldIsThatGain() throws Exception {
        code("--system", "3*zoh()", "--sample", "0.1").text();
        assertArrayEquals(new double[] {3, -6}, outputs(1, -2));
    }

    @Test
    void aPoleThatFloatMovesIsWarnedOf() {
        String resonator = "1/(z^2-1.3z+0.9999999)";
        assertTrue(code("--system", resonator, "--type=float").err().contains("Rounding to float moves the pole"));
        assertEquals("", code("--system", resonator).err());
        assertEquals("", code("--system", "1/(z^2-1.3z+1)", "--type=float").err());
        code("--system", "1e-50/(z-0.5)", "--type=float").assertRefused(1, "a float cannot hold");
    }

    @Test
    void namesAndCommentsAreHarmless() throws Exception {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.block("a */ oops /* ??/ \\\n#error ω %s", "z/(z-0.5)");
        builder.wire(builder.input("E"), block);
        builder.wire(block, builder.output("U"));
        Path model = folder.resolve("odd.loop");
        ModelFiles.save(new Document(builder.build()).withSampleTime("0.1"), model);
        Run run = Run.of("code", model, "--name", "2 ω-loop;", "--out", folder.resolve("my loop.c"), "--json");
        assertEquals("ctl_2_omega_loop", run.json().get("name").getAsString());
        assertTrue(compileAndRun("", "-DCTL_2_OMEGA_LOOP_TEST", "my loop.c").contains("samples are right"));
    }

    @Test
    void theControllerOfASampledLoopIsFoundWithItsValues() throws Exception {
        Path model = Files.writeString(
                folder.resolve("loop.eqs"),
                "input R\noutput Y\nsample 0.1\nparam K = 2\nblock D = K*z/(z-1)\nblock G = 1/(s+1)\nU = D*(R - Y)\nY = G*U\n");
        assertEquals(
                "y[k] = y[k-1] + 2 u[k]",
                code(model, "--json").json().get("equation").getAsString());
        assertTrue(Run.of("difference-equation", model).text().contains("y[k] = y[k-1] + 2 u[k]"));
        code(model, "--block", "D", "--set", "K=3").text();
        assertArrayEquals(new double[] {3, 6}, outputs(1, 1));
        code(model, "--period", "0.2").assertRefused(1, "another period");
    }

    @ParameterizedTest
    @CsvSource({
        "z^2/(z-1), yet to come",
        "1/s, needs a period",
        "K/(z-1), --set K=1",
        "saturation(1)/(z-1), block of its own",
        "1/(s*z), both s and z"
    })
    void whatCannotRunIsRefusedAndNothingIsWritten(String system, String reason) {
        code("--system", system).assertRefused(1, reason);
        assertFalse(Files.exists(folder.resolve("ctl.c")));
    }

    /** Returns two real roots or a pair, inside the unit circle. */
    private static String factors(Random random) {
        int a = random.nextInt(130) - 65;
        int b = 1 + random.nextInt(65);
        return random.nextBoolean()
                ? "((z-(" + a + "/101))^2+(" + b + "/101)^2)"
                : "((z-(" + a + "/103))*(z-" + b + "/67))";
    }

    private void assertFollows(RationalFunction exact, double[] input, double tolerance) throws Exception {
        Polynomial above = Polynomial.of(exact.numerator(), "z");
        Polynomial below = Polynomial.of(exact.denominator(), "z");
        int order = below.degree();
        Function<Polynomial, List<BigDecimal>> byLag = polynomial -> IntStream.rangeClosed(0, order)
                .mapToObj(lag -> polynomial
                        .coefficient(order - lag)
                        .divide(below.leadingCoefficient())
                        .toBigDecimal(DIGITS))
                .toList();
        List<BigDecimal> b = byLag.apply(above);
        List<BigDecimal> a = byLag.apply(below);
        List<BigDecimal> u = Arrays.stream(input).mapToObj(BigDecimal::valueOf).toList();
        List<BigDecimal> y = new ArrayList<>();
        for (int k = 0; k < input.length; k++) {
            BigDecimal sum = b.get(0).multiply(u.get(k));
            for (int lag = 1; lag <= Math.min(k, order); lag++) {
                sum = sum.add(b.get(lag).multiply(u.get(k - lag)))
                        .subtract(a.get(lag).multiply(y.get(k - lag)));
            }
            y.add(sum.round(DIGITS));
        }
        double[] expected = y.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertArrayEquals(expected, outputs(input), tolerance * peak, exact::toText);
    }

    private Run code(Object... arguments) {
        return Run.of(Stream.concat(
                        Stream.of("code", "--name", "ctl", "--out", folder.resolve("ctl.c")), Stream.of(arguments))
                .toArray());
    }

    private double[] outputs(double... input) throws Exception {
        Files.writeString(folder.resolve("driver.c"), DRIVER);
        String text = Arrays.stream(input).mapToObj(Double::toString).collect(Collectors.joining("\n"));
        return compileAndRun(text, "driver.c", "ctl.c")
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private String compileAndRun(String input, String... arguments) throws Exception {
        compile(arguments);
        return execute(input, folder.resolve("program").toString()).text();
    }

    private void compile(String... arguments) throws Exception {
        Stream<String> strict = Stream.of("gcc -std=c99 -Wall -Wextra -Werror -pedantic -o program".split(" "));
        execute("", Stream.concat(strict, Stream.of(arguments)).toArray(String[]::new))
                .text();
    }

    private Run execute(String input, String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("input.txt"), input).toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), printed, printed);
    }
}
