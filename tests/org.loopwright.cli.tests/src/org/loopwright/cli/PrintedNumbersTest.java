package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;

/** What is printed, typed back in, is the same system. */
class PrintedNumbersTest {

    @Test
    void aDifferenceEquationKeepsItsIntegrator() {
        String text = Run.of(
                        "discretize",
                        "--system",
                        "3000*(1+s/30000)^2/(s*(1+s/900000)*(1+s/1500000))",
                        "--period",
                        "2e-6",
                        "--method",
                        "tustin")
                .text();
        String feedback = find("y\\[k] = (.*y\\[k-3])", text).replaceAll("y\\[k-(\\d)]", "*z^(-$1)");
        assertEquals(
                new RootCount(2, 1, 0, false),
                roots(RationalFunction.parse("1-(" + feedback + ")").numerator()));
    }

    @Test
    void matricesKeepTheirEigenvalues() {
        for (String form : List.of("controllable", "observable")) {
            String text = Run.of(
                            "state-space",
                            "--system",
                            "1/((z-1)(z-17/19)(z-999998/999999))",
                            "--sample",
                            "1",
                            "--form",
                            form)
                    .text();
            ExactMatrix a = ExactMatrix.parse(find("(?s) A = (\\[.*?])", text).replaceAll("\\s", ""));
            assertEquals(new RootCount(2, 1, 0, false), roots(a.characteristicPolynomial("z")));
        }
    }

    @Test
    void aPrintedGainPlacesThePoles() {
        String system = "ss([0 1 0;0 0 1;1/7 -3/11 5/13],[0;0;1],[1 0 0],0)";
        String text = Run.of("design", "place", "--system", system, "--sample", "1", "--poles", "0.9999,0.9998,0.9997")
                .text();
        ExactMatrix closed = ExactMatrix.parse("[0 1 0;0 0 1;1/7 -3/11 5/13]")
                .subtract(ExactMatrix.parse("[0;0;1]").multiply(ExactMatrix.parse(find(" K = (\\[.*?])", text))));
        assertEquals(new RootCount(3, 0, 0, false), roots(closed.characteristicPolynomial("z")));
    }

    @Test
    void aSlowPoleIsNotPrintedAsOne() {
        String[] system = {"--system", "1/((z-29999999/30000001)(z-0.5))", "--sample", "1"};
        String stability =
                Run.of("stability", system[0], system[1], system[2], system[3]).text();
        assertTrue(stability.contains("0.9999999333"), stability);
        assertEquals(new RootCount(2, 0, 0, false), roots(RationalFunction.parse(find("P\\(z\\) . (.*)", stability))));
        String response =
                Run.of("response", system[0], system[1], system[2], system[3]).text();
        assertEquals(
                new RootCount(2, 1, 0, false),
                roots(RationalFunction.parse(find("Y\\(z\\) = (.*)", response)).denominator()));
    }

    @Test
    void longNumbersAreShortenedUnlessAllAreAskedFor() {
        String system = "1/(z-(1+1/7^350)/3)";
        assertTrue(Run.of("tf", "--system", system, "--sample", "1")
                .out()
                .startsWith("Y/R = 1/(z - 0.33333)\n\nCertainty: numeric."));
        assertEquals(
                "numeric",
                Run.of("tf", "--system", system, "--sample", "1", "--json")
                        .json()
                        .get("certainty")
                        .getAsString());
        assertEquals(
                RationalFunction.parse(system),
                RationalFunction.parse(find(
                        "Y/R = (.*)",
                        Run.of("tf", "--system", system, "--sample", "1", "--exact")
                                .text())));
    }

    @Test
    void aReportTakesAForm(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("servo.tex");
        Run.withInput(
                        "input R\noutput Y\nparam K = 25\nparam B = 6\nY = K/(s*(s+B))*(R-Y)\n",
                        "report",
                        "-",
                        file,
                        "--form",
                        "standard",
                        "--sections",
                        "tf")
                .text();
        String latex = Files.readString(file);
        assertTrue(latex.contains("\\zeta = \\frac{B}{2 \\sqrt{K}}") && latex.contains("\\zeta = 0.6"), latex);
    }

    @Test
    void pairsThatAreZeroShareOneLine() {
        String model = "input A, B\noutput X, Y\nX = A/s\nY = 0*B + 0*A\n";
        assertEquals(
                "X/A = 1/s\nY/A = X/B = Y/B = 0\n",
                Run.withInput(model, "tf", "-").out());
        assertEquals(
                4,
                Run.withInput(model, "tf", "-", "--json")
                        .json()
                        .getAsJsonArray("transfers")
                        .size());
    }

    private static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertTrue(matcher.find(), text);
        return matcher.group(1);
    }

    private static RootCount roots(RationalFunction polynomial) {
        return Polynomial.of(polynomial, "z").countRoots(Boundary.UNIT_CIRCLE);
    }
}
