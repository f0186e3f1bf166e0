package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredWorking;
import org.loopwright.analysis.starred.TransformLegend;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;

/** The working in named transforms, against the sampled system, which takes the samples of every signal instead. */
class StarredWorkingTest {
    private static final String LOOP = "block G = 3/(s+1); block H = 2/(s+2); Y = G*zoh()*(R - H*Y)";
    private static final String UNSAMPLED = "block G1 = 1/(s+1); block G2 = 2/s; X = G1*(R - Y); Y = G2*zoh()*X";

    private static Run run(String equations, Object... arguments) {
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.add(1, "-");
        return Run.withInput("input R; output Y; " + equations, all.toArray());
    }

    private static void assertHolds(String text, String... lines) {
        for (String line : lines) {
            assertTrue(text.contains(line), () -> "no " + line + " in " + text);
        }
    }

    /** The value of each name for a unit step, from the legend as it is printed. */
    private static Map<String, RationalFunction> valuesForStep(TransformLegend legend, LinearSystem system) {
        Map<String, RationalFunction> values = new HashMap<>(legend.values());
        Map<String, RationalFunction> inS = new HashMap<>(Map.of("R", RationalFunction.parse("1/s")));
        for (Text equation : legend.equations()) {
            String[] sides = equation.plain().split(" = ");
            if (sides[0].endsWith("(s)")) {
                inS.put(sides[0].replace("(s)", ""), RationalFunction.parse(sides[sides.length - 1]));
            } else if (sides[1].startsWith("Z{R(s)")) {
                RationalFunction signal = RationalFunction.parse(sides[1].substring(2, sides[1].length() - 1))
                        .substitute(inS);
                values.put(
                        sides[0],
                        system.sampledData()
                                .orElseThrow()
                                .transform()
                                .behind(Hold.IMPULSE, signal, RationalFunction.ZERO)
                                .orElseThrow());
            }
        }
        values.put("R(z)", RationalFunction.parse("z/(z-1)"));
        values.put("K", RationalFunction.parse("0.75"));
        values.replaceAll((name, value) -> value.substitute("z", RationalFunction.parse("3.7")));
        return values;
    }

    @Test
    void theNamedResultOfARandomLoopHasTheValueOfTheSystem() {
        int without = 0;
        int loops = 20;
        for (int seed = 0; seed < loops; seed++) {
            String equations = SampledLoops.equations(seed);
            Study study = Study.of(SampledLoops.read(equations, Diagram.Kind.values()[seed % 2]));
            PulseTransfers pulses = PulseTransfers.of(study, Expansion.VALUES).orElseThrow();
            StarredWorking working = pulses.working("R", "Y");
            assertEquals(working.named(), working.mason().transfer(), equations);
            LinearSystem system = study.numeric();
            double expected;
            if (working.obstacle().isPresent()) {
                without++;
                assertEquals(working.named(), working.response().toRationalFunction(), equations);
                assertThrows(InputException.class, system::transfer);
                expected = SampledLoops.at(system.sampledData()
                        .orElseThrow()
                        .driven(system.graph().signal("R"), RationalFunction.parse("1/s"))
                        .transformOf(system.graph().signal("Y"), RationalFunction.ZERO));
            } else {
                expected = SampledLoops.at(system.transfer());
            }
            assertEquals(
                    expected,
                    working.named()
                            .substitute(valuesForStep(pulses.legend(), system))
                            .doubleValue(),
                    1e-10 * Math.abs(expected),
                    equations);
        }
        assertTrue(without > 2 && without < loops / 2, without + " have no pulse transfer function");
    }

    @Test
    void bareBlocksGiveTheTextbooksSteps() {
        assertHolds(
                run("sample T; Y = G*sampler()*K*(R - H*Y)", "reduce").text(),
                "E is the input of block sampler()",
                "E(s) = K R(s) - K G(s) H(s) E*(s)",
                "E*(s) = K R*(s) - K GH*(s) E*(s)",
                "Y(z)/R(z) = K G(z)/(1 + K GH(z))",
                "GH(z) = Z{G(s) H(s)}",
                "G and H are taken as blocks in s. K is taken as a plain gain.");
    }

    @Test
    void aParameterIsAPlainGainUnlessItsValueIsInS() {
        assertHolds(run("sample T; param H; Y = G*zoh()*(R - H*Y)", "tf").text(), "Y/R = G(z)/(1 + H G(z))");
        assertHolds(run("sample T; param P = 1/s; Y = P*zoh()*R", "tf").text(), "Y/R = T/(z - 1)");
    }

    @Test
    void symbolsReadAsInTheTables() {
        assertHolds(
                run("sample T; Y = K/(s*(s+a))*sampler()*R", "tf").text(),
                "Y/R = K(1 - exp(-a T))z/(a(z - 1)(z - exp(-a T)))");
        assertHolds(run("sample T; Y = 1/s^2*zoh()*R", "tf").text(), "(z - 1)^2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "K*(1-exp(-a*T))*z^2/(a^2*(z-1)^2*(z-exp(-a*T)))",
                "-K*T*(z+exp(T))/(z*(z-exp(2*T))+K)",
                "(exp(-0.5)-exp(-1))*z/(3*(z-exp(-0.5))*(z-exp(-1)))",
                "K*z-K*exp(-T)",
                "-T^2*(z+1)/(2*(z-1)^2)"
            })
    void theFormOfTheTablesIsTheSameFunction(String text) {
        RationalFunction function = RationalFunction.parse(text);
        assertEquals(
                function,
                RationalFunction.parse(
                        PulseTransfers.form(function).orElseThrow().toText()));
    }

    @Test
    void oneBlockBehindTwoKindsOfHoldGetsTwoNames() {
        assertHolds(
                run("sample T; X = G*sampler()*R; Y = G*zoh()*X", "tf").text(),
                "G(z) = Z{G(s)}",
                "Gh0G(z) = Z{Gh0(s) G(s)}");
    }

    @Test
    void anInputThatIsNotSampledStaysInsideItsTransform() {
        String result = "Y(z) = G2(z) RG1(z)/(1 + G1G2(z))";
        run("sample 0.5; " + UNSAMPLED, "tf").assertRefused(1, "block G1", result);
        run("sample 0.5; " + UNSAMPLED, "reduce", "--format", "matlab").assertRefused(1, "block G1");
        assertHolds(run("sample 0.5; " + UNSAMPLED, "reduce").text(), result, "RG1(z) = Z{R(s) G1(s)}");
        assertHolds(run("sample 0.5; " + UNSAMPLED, "mason").text(), result, "P1 = RG1(z) G2(z)");
        String disturbed = "input N; sample 1; Y = (1/s)*(N + zoh()*(R - Y))";
        assertHolds(run(disturbed, "tf").text(), "Y/R = 1/z", "no pulse transfer function from N");
        run(disturbed, "reduce", "--format", "matlab").assertRefused(1, "from N", "--from R --to Y");
    }

    @Test
    void everyResultSaysHowSureItIsAndWhenItHolds() {
        for (String command : List.of("tf", "mason", "reduce")) {
            assertEquals(
                    "exact",
                    run("sample 0.5; " + LOOP, command, "--json")
                            .json()
                            .get("certainty")
                            .getAsString());
            var rounded =
                    run("sample 0.5; " + LOOP, command, "--values", "--json").json();
            assertEquals("numeric", rounded.get("certainty").getAsString());
            assertHolds(rounded.get("sampling").getAsString(), "sampling instants");
        }
        var verdict = run("sample 0.5; " + LOOP, "stability", "--json").json();
        assertEquals("numeric", verdict.get("certainty").getAsString());
        assertHolds(verdict.get("sampling").getAsString(), "sampling instants");
        assertHolds(run("sample 0.5; " + LOOP, "tf", "--format", "matlab").text(), "sampling instants");
    }

    @Test
    void anAnalysisSaysThatItTakesABareBlockAsAGain() {
        var result = run("sample 1; Y = (1/s)*G*zoh()*(R - Y)", "stability", "--range", "G", "--json")
                .json();
        assertEquals("approximated", result.get("certainty").getAsString());
        assertHolds(result.get("caveats").toString(), "G has no expression");
    }

    @Test
    void aScriptOfTheDiagramIsRefused() {
        run("sample 0.5; " + LOOP, "script", "--format", "matlab").assertRefused(1, "pulse transfer function");
    }

    @Test
    void aHoldBehindAHoldDrawsAWarning() {
        String hold = "sample 0.5; block P = (1 - exp(-0.5*s))/(s*(s+1)); ";
        assertHolds(run(hold + "Y = P*K*(z/(z-1))*R", "tf").err(), "held twice");
        assertHolds(run(hold + "Y = P*zoh()*R", "mason").err(), "held twice");
        assertEquals("", run(hold + "Y = P*sampler()*(z/(z-1))*R", "tf").err());
    }

    @Test
    void theReportHasTheWorking(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("report.tex");
        run("sample T; Y = G*zoh()*(R - H*Y)", "report", file).text();
        assertHolds(Files.readString(file), "Star the equations", "Sampled graph", "G H(z)", "E^{*}(s)");
    }
}
