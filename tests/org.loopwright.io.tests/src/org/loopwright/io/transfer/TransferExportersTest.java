package org.loopwright.io.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class TransferExportersTest {
    private static TransferExporter exporter(String id) {
        return Formats.transfers().stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow()
                .create();
    }

    private static Study study(String declarations) {
        return Study.of(
                EquationReader.read(declarations, "test", Diagram.Kind.BLOCKS).document());
    }

    private static String export(String id, String function, String declarations) {
        return exporter(id)
                .write(Transfers.of(
                        study(declarations),
                        List.of(new Transfers.Transfer("R", "Y", RationalFunction.parse(function)))));
    }

    static void assertLines(String script, String... starts) {
        int from = 0;
        for (String start : starts) {
            from = ("\n" + script).indexOf("\n" + start, from);
            assertTrue(from >= 0, () -> "no line, in order, starts with " + start + " in\n" + script);
        }
    }

    @Test
    void theEightFormatsAreInstalled() {
        assertEquals(
                List.of("text", "latex", "mathml", "matlab", "python", "sympy", "julia", "scilab"),
                Formats.transfers().stream().map(Format::id).toList());
    }

    @Test
    void symbolsGetIdentifiersThatTheLanguageAllows() {
        String function = "lambda*end/(s+ω+omega)";
        String values = "param lambda = 2, end = 1/3, ω = 4";
        assertLines(
                export("matlab", function, values),
                "omega = 1;  % omega has no value",
                "end_ = 1/3;",
                "lambda = 2;",
                "omega_ = 4;  % ω",
                "s = tf('s');",
                "Y_R = end_*lambda/(s + omega + omega_);");
        assertLines(
                export("python", function, values),
                "end = 1/3",
                "lambda_ = 2",
                "Y_R = end*lambda_/(s + omega + omega_)");
        assertLines(
                export("sympy", function, values),
                "lambda_ = sp.Symbol('lambda')",
                "values = {end: sp.Integer(1)/3, lambda_: sp.Integer(2)");
        assertLines(export("julia", function, values), "end_ = 1.0/3.0");
    }

    @Test
    void aStandInNeverDividesByZero() {
        assertLines(export("matlab", "1/(a-1)", ""), "a = 2;", "Y_R = tf(");
    }

    @Test
    void keptBlockNamesAreDefined() {
        assertLines(export("scilab", "G/(1+G)", "block G = 1/s"), "Y_R = syslin(\"c\", 1/(s + 1));");
        assertLines(export("sympy", "G/(1+G)", "block G = 1/s"), "values = {G: 1/s}");
    }

    @Test
    void delaysAndSampleTimesCarryOver() {
        assertLines(
                export("matlab", "exp(-2s)/(s+exp(-2s))", ""),
                "    delay = @(T) exp(-T*s);",
                "Y_R = (delay(2))/(s + delay(2));");
        assertLines(export("sympy", "exp(-0.5s)", ""), "Y_R = sp.exp(-sp.Rational(1, 2)*s)");
        assertLines(export("python", "1/(z-0.5)", "sample T; param T = 0.1"), "z = control.tf([1, 0], [1], 0.1)");
        assertLines(export("scilab", "z", "sample 0.1"), "Y_R = syslin(0.1, (z)/z^0);");
    }

    @Test
    void aStateModelKeepsClearOfSymbolsNamedLikeItsMatrices() {
        StateSpace matrices =
                StateSpace.of(Expression.parse("ss([0 1;-2 -B],[0;1],[1 0],0)")).orElseThrow();
        StateModel model = new StateModel(matrices, List.of("x", "v"), List.of("f"), List.of("x"));
        Study study = study("param B = 3");
        assertLines(
                exporter("matlab").write(model, study),
                "B = 3;",
                "% States: x, v",
                "A = [0, 1; -2, -B];",
                "B_ = [0; 1];",
                "sys = ss(A, B_, C, D);");
        assertLines(
                exporter("sympy").write(model, study),
                "A = sp.Matrix([[sp.Integer(0), sp.Integer(1)], [-sp.Integer(2), -B]])");
    }

    @Test
    void polynomialsThatDoublesCannotHoldBecomeSections() {
        String cluster = "K*1e-16/((z-1)(z-a)(z-0.9998)(z-0.9997))";
        assertLines(
                export("matlab", cluster, "sample 0.0001; param a = 0.9999, K = 1"),
                "a = 0.9999;",
                "Y_R = ss([1], [1e-4], [1], [0], 1e-4);",
                "Y_R = ss([a], [1e-4], [1], [0], 1e-4)*Y_R;",
                "Y_R = (K)*Y_R;");
        String closed = "1/((z-1)(z-0.9999)(z-0.9998)(z-0.9997) + 1e-17*K)";
        assertLines(
                export("python", closed, "sample 1; param K = 2"), "# They hold for K = 2 only", "Y_R = control.ss(");
        assertLines(export("python", "1/((z-1)^2(z-0.9999)^3 + 1e-22*K)", "sample 1"), "# WARNING", "Y_R = ");
    }

    @Test
    void aCompanionMatrixThatDoublesCannotHoldBecomesSections() {
        String companion = "ss([0 1 0 0; 0 0 1 0; 0 0 0 1; -a^4, 4a^3, -6a^2, 4a], [0;0;0;1], [1 0 0 0], 0)";
        String triangle = "ss([a 1 0 0; 0 a 1 0; 0 0 a 1; 0 0 0 a], [0;0;0;1], [1 0 0 0], 0)";
        Map.of(companion, "sys = ss([a], ", triangle, "sys = ss(A, B, C, D, 1);")
                .forEach((text, line) -> {
                    StateSpace matrices = StateSpace.of(Expression.parse(text)).orElseThrow();
                    StateModel model =
                            new StateModel(matrices, List.of("p", "q", "r", "v"), List.of("u"), List.of("y"));
                    assertLines(exporter("matlab").write(model, study("sample 1; param a = 0.9999")), line);
                });
    }

    @Test
    void juliaRefusesAnImproperFunctionWithADelay() {
        for (String function : List.of("(s+1)*exp(-s)", "s^2*exp(-s)/(s+exp(-s))", "1/(1+s*exp(-s))")) {
            assertTrue(assertThrows(InputException.class, () -> export("julia", function, ""))
                    .getMessage()
                    .contains("improper"));
        }
        assertLines(export("julia", "s*exp(-s)/(s+2)", ""), "Y_R = s/(s + 2.0)*delay(1.0)");
    }

    @Test
    void aFormIsWrittenUnlessTheToolboxWouldChangeIt() {
        assertLines(inForm("2*exp(-3*s)/((s+1)*(s+2))"), "Y_R = 2/((s + 1)*(s + 2))*delay(3);");
        assertLines(inForm("1/(s+1) - 1/(s+2)"), "Y_R = 1/(s + 1) - 1/(s + 2);");
        assertLines(inForm("1/s + 1/s^2"), "% In the chosen form: 1/s + 1/s^2", "Y_R = (s + 1)/s^2;");
        assertLines(inForm("1e12/(s+1) - 1e12/(s+1.000000000001)"), "% In the chosen form");
    }

    private static String inForm(String text) {
        Expression form = Expression.parse(text);
        Transfers.Transfer transfer = new Transfers.Transfer("R", "Y", form.toRationalFunction(), Optional.of(form));
        return exporter("matlab").write(new Transfers(List.of(transfer), Map.of(), Optional.empty()));
    }

    @Test
    void aStateModelCarriesTheCaveatsOfItsResult() {
        StateSpace matrices = StateSpace.of(Expression.parse("ss(-1,1,1,0)")).orElseThrow();
        StateModel model = new Result(
                        List.of(),
                        List.of(),
                        new Json(),
                        Optional.of(new StateModel(matrices, List.of("x"), List.of("u"), List.of("y"))),
                        Assurance.of(Certainty.APPROXIMATED, "A stand-in."))
                .model()
                .orElseThrow();
        for (String id : List.of("matlab", "python", "sympy", "julia", "scilab")) {
            assertTrue(exporter(id).write(model, study("param K = 1")).contains(" A stand-in.\n"), id);
        }
    }

    @Test
    void namesOfSignalsStayText() throws Exception {
        Transfers transfers = new Transfers(
                List.of(new Transfers.Transfer("a\nsystem('x')", "<script>\\input{x}%", RationalFunction.ONE)),
                Map.of(),
                Optional.empty());
        for (String id : List.of("matlab", "python", "sympy", "julia", "scilab")) {
            assertTrue(
                    exporter(id)
                            .write(transfers)
                            .lines()
                            .filter(line -> line.contains("system(") || line.contains("<script"))
                            .allMatch(line -> line.matches("(%|#|//) From .*")),
                    id);
        }
        assertFalse(exporter("latex").write(transfers).contains("\\input"));
        byte[] mathMl = exporter("mathml").write(transfers).getBytes(StandardCharsets.UTF_8);
        assertEquals(
                0,
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(mathMl))
                        .getElementsByTagName("script")
                        .getLength());
    }
}
