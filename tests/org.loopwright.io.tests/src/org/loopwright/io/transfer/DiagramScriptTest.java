package org.loopwright.io.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loopwright.io.transfer.TransferExportersTest.assertLines;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;

/** The scripts are run in the real tools by releng/peers/scripts.py. */
class DiagramScriptTest {
    private static final String IDEAL_PID = "block C = 2 + 1/s + 0.1s; block G = exp(-0.2s)/(s+1)^2; Y = G*C*(R - Y)";

    private static Study study(String equations, Diagram.Kind kind) {
        return Study.of(EquationReader.read("input R; output Y; " + equations, "test", kind)
                .document());
    }

    private static Study study(String equations) {
        return study(equations, Diagram.Kind.BLOCKS);
    }

    private static String script(String id, Study study) {
        DiagramExporter exporter = (DiagramExporter) Formats.scripts().stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow()
                .create();
        return new DiagramScript(exporter, new ScriptedDiagram(study)).text("");
    }

    @Test
    void theTableOfLinksIsTheSameSystemAsTheDiagram() {
        for (String equations : List.of(
                IDEAL_PID,
                "param K = 2; block M = (1 - exp(-3s))/(5s+1); U = K*(R - Y - M*U); Y = exp(-3s)/(5s+1)*U",
                "block C = 0.3/(1 - 0.5exp(-2s)/(0.1s+1)); Y = 1/(s+1)*(C*(R - Y))",
                "block P = ss([0 1;-2 -3],[0;1],[1 0],0); U = R - 2*V; V = 1/s*(U - 3*Y); Y = -P*V",
                "sample 0.1; block C = (1 - 0.5z^-1)/(1 - z^-1); Y = z^-2*(C*(R - Y))")) {
            for (Diagram.Kind kind : Diagram.Kind.values()) {
                Study study = study(equations, kind).brokenAt("Y");
                ScriptedDiagram diagram = new ScriptedDiagram(study);
                NamedValues names = new NamedValues(study.document());
                LinkTable table = new LinkTable(
                        diagram.wires(), diagram.loop().orElseThrow().connectionIds(), names);
                SolvedLinks links = new SolvedLinks(table, names);
                ScriptLink closing = table.closing().orElseThrow();
                Map<RationalFunction, RationalFunction> expected = Map.of(
                        links.transfer(
                                diagram.inputs().get(0).index(),
                                diagram.outputs().get(0).index(),
                                true),
                        study.withValues().transfer(),
                        links.transfer(closing.to().get(0), closing.from().get(0), false),
                        study.withValues().loop().gain().negate());
                expected.forEach((solved, ours) -> assertTrue(
                        solved.substitute(links.polynomials())
                                .substitute(study.values())
                                .subtract(ours)
                                .isZero(),
                        equations));
            }
        }
    }

    @Test
    void parametersComeFirstAndBlocksStayAsTheyWereWritten() {
        Study study = study("param Kp = 2*a, a = 3, Ti = 5; block C = Kp*(1 + 1/(Ti*s)); block G = 1/s + 1/s^2;"
                + " E = R - Y; U = C*E; Y = G*U");
        assertLines(
                script("matlab", study),
                "a = 3;",
                "Kp = 2*a;",
                "C = Kp*(1 + 1/(Ti*s));",
                "G = (s + 1)/s^2;",
                "    'E', 'U', C",
                "Y_R = ",
                "L = -",
                "S = ",
                "T = -");
    }

    @Test
    void theUsersNamesGiveWayOnlyToTheLanguageAndTheHelpers() {
        Study study = study("param T = 2, sum = 3, links = 4; Y = sum*links/(T*s + 1)*(R - Y)");
        assertLines(script("scilab", study), "T = 2;", "sum_ = 3;", "links_ = 4;", "L_loop = ", "T_loop = ");
    }

    @Test
    void namesStayText() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.block("a\nrun('x')", "1/s");
        builder.wire(builder.input("'); run('y"), block);
        builder.wire(block, builder.output("\"$(run(z))"));
        Study study = Study.of(new Document(builder.build()));
        assertEquals(4, Formats.scripts().size());
        for (String id : Formats.scripts().stream().map(Format::id).toList()) {
            assertFalse(script(id, study).replaceAll("(%|#|//) .*", "").contains("run("), id);
        }
    }

    @Test
    void delaysAreExactOrComeWithAnExactResponse() {
        Study study = study("param D = 2; block G = exp(-D*s)/(s+1); E = R - Y; Y = G*E");
        assertLines(script("python", study), "    (\"E\", \"Y\", G, D),", "def delay(T):", "def L_exact(w)");
        assertFalse(script("julia", study).contains("Pade"));
    }

    @Test
    void anImproperBlockGivesFormulas() {
        assertLines(script("python", study("block C = 1 + s; Y = C*(R - Y)")), "Y_R = C_num/(C_den + C_num)");
        assertTrue(script("julia", study(IDEAL_PID)).contains("*feedback(tf(1.0), "));
        assertThrows(InputException.class, () -> script("julia", study("Y = s*exp(-s)*R")));
    }

    @Test
    void manyBlocksWithAnImproperOneGiveFormulasInTheParameters() {
        String lags = "X = 1/(s+1)*(1/(s+1)*(1/(s+1)*(1/(s+1)*(V)))); V = 1/s*(1/s*(1/s*(1/s*(R))));";
        assertLines(
                script("matlab", study("param K = 2; " + lags + " Y = K*s^4*X")),
                "% The links are solved for the parameters",
                "Y_R = K/(s^4 + 4*s^3 + 6*s^2 + 4*s + 1);");
    }

    @Test
    void timeConstantsFarApartGiveFormulasWhereTheToolboxNeedsThem() {
        Study study = study("block G = 1/((1e-7s + 1)(1e4s + 1)); Y = G*(R - Y)");
        assertLines(script("python", study), "# The time constants", "Y_R = G_num/(G_den + G_num)");
        assertLines(script("matlab", study), "closed_loop = interconnect(");
    }

    @Test
    void whatStandsInIsSaid() {
        String script = script("matlab", study("Y = G*(R + saturation(2)*Y)"));
        assertLines(script, "% Symbols with no value have stand-ins: G = 2.", "s = tf('s');", "G = 2;");
        assertTrue(script.contains("saturation(2)"));
        assertLines(
                script("matlab", study("F = 2*Y; Y = 1/s*(R - F)").opening(List.of("F"))),
                "% The diagram is opened at F.",
                "% There are none.");
    }

    @Test
    void aSampledDataLoopIsRefused() {
        assertThrows(InputException.class, () -> script("matlab", study("sample 0.1; Y = 1/s*zoh()*(R - Y)")));
    }
}
