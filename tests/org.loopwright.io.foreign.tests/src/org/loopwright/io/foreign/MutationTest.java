package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.io.foreign.script.Language;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Validator;

/** Damages small files at random. Each must open as a document that can be saved and checked, or get a message. */
class MutationTest extends Imports {
    private static final int RUNS = Integer.getInteger("loopwright.mutations", 80);
    private static final String CHARACTERS = "{}[]()<>\"'=;:,#|-+*/^.\\\n 0019esz\0";

    private void survives(String name, byte[] clean, UnaryOperator<byte[]> packing) {
        int opened = opened(name, clean, packing);
        assertTrue(opened > 0 && opened < RUNS, opened + " opened");
    }

    private int opened(String name, byte[] clean, UnaryOperator<byte[]> packing) {
        Random random = new Random(name.hashCode());
        int opened = 0;
        for (int run = 0; run < RUNS; run++) {
            byte[] damaged = mutated(clean, random);
            try {
                Document document = open(name, packing.apply(damaged)).document();
                Validator.validate(document);
                Path saved = Files.write(folder.resolve("saved.loop"), LoopFiles.toBytes(document));
                assertEquals(document, LoopFiles.read(saved).document());
                opened++;
            } catch (InputException refusal) {
                assertTrue(
                        refusal.getMessage().contains(name)
                                && !refusal.getMessage().matches("(?s).*(Exception|java\\.).*"),
                        refusal.getMessage());
            } catch (IOException | RuntimeException e) {
                fail("Run " + run + ":\n" + new String(damaged, StandardCharsets.UTF_8), e);
            }
        }
        return opened;
    }

    private static byte[] mutated(byte[] clean, Random random) {
        StringBuilder text = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.insert(at, CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
                default -> changeDigit(text, at, random);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** This keeps a file readable, and so reaches the wiring. */
    private static void changeDigit(StringBuilder text, int from, Random random) {
        IntStream.range(from, text.length())
                .filter(at -> Character.isDigit(text.charAt(at)))
                .findFirst()
                .ifPresent(at -> text.setCharAt(at, (char) ('0' + random.nextInt(5))));
    }

    @Test
    void braceFormat() {
        Mdl inner = Mdl.ports()
                .block("ZeroPole", "Z", "Zeros=[-1+2i -1-2i]", "Poles=p")
                .block("Goto", "T", "TagVisibility=global")
                .block("Scope", "Scope")
                .chain("u", "Z", "y")
                .chain("Z", "T")
                .chain("u", "Scope");
        Mdl model = Mdl.ports()
                .block("Mux", "M1", "Inputs=2")
                .block("From", "F")
                .block("StateSpace", "S1", "A=A'", "B=eye(2)", "C=[1 0;0 k^2]", "D=0")
                .block("Demux", "D1", "Outputs=[1 1]")
                .block("Sum", "S2", "Inputs=|+-")
                .block("Selector", "P1", "Indices=2:2")
                .block("Product", "M2")
                .block("Constant", "C1", "Value=2")
                .subsystem("S3", inner, "MaskVariables=p=@1;", "MaskValueString=-(1:3)")
                .block("BusSelector", "B1", "OutputSignals=signal2,signal1")
                .block("Fcn", "F1", "Expr=2*u(1)-u[2]/k")
                .block("Scope", "O1")
                .chain("M1", "B1", "O1")
                .chain("M1", "F1", "O1:2")
                .chain("u", "M1", "S1", "D1", "S2", "S3", "M2", "y")
                .chain("F", "M1:2")
                .chain("S1", "P1", "S2:2")
                .chain("C1", "M2:2");
        survives("m.mdl", utf8(model.model("InitFcn \"k=2; A=[0 1;-k -3];\"")), bytes -> bytes);
    }

    @Test
    void expressions() {
        Random random = new Random(8);
        for (int run = 0; run < 20 * RUNS; run++) {
            String code = new String(
                    mutated(
                            utf8(
                                    "v=[1 -2;3 4]'; p=conv([1 2],poly(-(1:2:3)))./2^-1; G=zpk([],[-1+2j -1-2j],v(1,2)); a=tf(p,[1 0])*ss(v,ones(2,1),[1 0],0)"),
                            random),
                    StandardCharsets.ISO_8859_1);
            Workspace workspace = new Workspace(Language.values()[run % 2]);
            workspace.learn(code);
            assertTrue(workspace.read("a").entries().size() <= Limits.MATRIX_SIZE * Limits.MATRIX_SIZE, code);
        }
    }

    @Test
    void packages() {
        survives("text.mdl", utf8(SimulinkFilesTest.textPackage()), bytes -> bytes);
        // Checksums catch nearly all damage to an archive.
        assertTrue(opened("m.slx", zip(SimulinkFilesTest.parts()), bytes -> bytes) < RUNS / 2);
    }

    @Test
    void xcos() {
        survives(
                "m.xcos",
                utf8(XcosTest.loop("BIGSOM_f", 2, "[2;-k]")
                        .block("CLR", "h", 1, 1, Xcos.exprs("a", "1+b*s"), Xcos.stored(-1, 1, 2, 0))
                        .diagram("k=1")),
                bytes -> bytes);
        survives("m.zcos", XcosTest.dictionary(), XcosTest::zipped);
    }

    @Test
    void graph() {
        survives("g.sfg", utf8(GraphImportTest.GRAPH), bytes -> bytes);
    }
}
