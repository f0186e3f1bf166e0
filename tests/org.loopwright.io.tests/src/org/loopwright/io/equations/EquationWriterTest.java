package org.loopwright.io.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.ModelException;

class EquationWriterTest {
    private static Document read(String text, Diagram.Kind kind) {
        return EquationReader.read(text, "m.eqs", kind).document();
    }

    @Test
    void aTidyFileComesBackAsItWas() {
        String text = """
                input R, D
                output Y
                sample 0.1
                param K = 10 in 0 .. 50
                param H
                block G = 1/(z*(z + 2))
                E = R - H*Y
                Y = G*(K*E + D)
                """;
        assertEquals(text, EquationWriter.toText(read(text, Diagram.Kind.BLOCKS)));
    }

    @Test
    void randomDiagramsKeepTheirTransferFunctionAndTheirModes() {
        Random random = new Random(8);
        for (int i = 0; i < 60; i++) {
            StringBuilder text = new StringBuilder("input x0\noutput x3\nblock C = (s-1)/(s+5)\nblock G = 1/(s-1)\n");
            for (int signal = 1; signal <= 3; signal++) {
                text.append("x" + signal + " = 1/s*x" + (signal - 1) + " - " + term(random, 3) + "\n");
            }
            LinearSystem original =
                    Study.of(read(text.toString(), Diagram.Kind.BLOCKS)).symbolic();
            String written = EquationWriter.toText(read(text.toString(), Diagram.Kind.BLOCKS));
            LinearSystem again = Study.of(read(written, Diagram.Kind.BLOCKS)).symbolic();
            assertEquals(original.transfer(), again.transfer(), written);
            assertTrue(original.characteristic().divide(again.characteristic()).isConstant(), written);
            String asGraph = EquationWriter.toText(read(text.toString(), Diagram.Kind.GRAPH));
            assertEquals(
                    original.transfer(),
                    Study.of(read(asGraph, Diagram.Kind.GRAPH)).symbolic().transfer(),
                    asGraph);
        }
    }

    private static String term(Random random, int depth) {
        String gain = List.of("C*", "G*", "G*C*", "(G*C)*", "(-2)*", "(s+3)*", "3/(s+2)*", "K*")
                .get(random.nextInt(8));
        if (depth == 0 || random.nextInt(3) == 0) {
            return gain + "x" + random.nextInt(4);
        }
        return gain + "(" + term(random, depth - 1) + (random.nextBoolean() ? "" : " - " + term(random, 0)) + ")";
    }

    @Test
    void namesAndNotesThatAreNoEquationsComeOutHarmless() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.block("Transfer Fcn #1", "K/(s+1)");
        builder.wire(builder.input("Step 1 = <b>"), block);
        builder.wire(block, builder.output("K"));
        builder.note("first\nY = 0\u2028param K = 1");
        String text = EquationWriter.toText(new Document(builder.build()));
        assertEquals("# first\n# Y = 0\n# param K = 1\ninput Step_1_b\noutput K_2\nK_2 = K/(s + 1)*Step_1_b\n", text);
    }

    @Test
    void anUnfinishedDiagramIsRefused() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        builder.block("G", "");
        assertThrows(ModelException.class, () -> EquationWriter.toText(new Document(builder.build())));
    }
}
