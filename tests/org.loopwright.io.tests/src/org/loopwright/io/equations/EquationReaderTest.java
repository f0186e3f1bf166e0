package org.loopwright.io.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.convert.Conversions;

class EquationReaderTest {
    private static final String MOTOR = """
            # A motor under proportional control
            input R, D
            output Y
            param K = 10
            block G = 1/(s*(s+2))
            E = R - H*Y
            Y = G*(K*E + D)
            """;
    private static final RationalFunction MOTOR_TRANSFER = RationalFunction.parse("10/(s^2+2*s+10*H)");

    private static Document read(String text, Diagram.Kind kind) {
        return EquationReader.read(text, "m.eqs", kind).document();
    }

    private static List<String> gains(String equation) {
        return read("input R; block C = 2; block G = 3; " + equation, Diagram.Kind.BLOCKS)
                .diagram()
                .elements(Block.class)
                .stream()
                .map(block -> block.name().isEmpty() ? block.expression() : block.name())
                .toList();
    }

    @Test
    void aDifferentialEquationKeepsItsGainWhereItIsSubtractedConvertedOrSaved() {
        String text = "input R; output Y; block H = T*y' + y = K*u; Y = R - H*Y";
        Document blocks = read(text, Diagram.Kind.BLOCKS);
        for (Document document : List.of(
                blocks,
                read(text, Diagram.Kind.GRAPH),
                Conversions.toGraph(blocks),
                Conversions.toBlocks(Conversions.toGraph(blocks)),
                read(EquationWriter.toText(blocks), Diagram.Kind.BLOCKS))) {
            assertEquals(
                    RationalFunction.parse("(T*s+1)/(T*s+1+K)"),
                    Study.of(document).symbolic().transfer());
        }
    }

    @Test
    void bracketsAreStructure() {
        Diagram diagram = read(MOTOR, Diagram.Kind.BLOCKS).diagram();
        assertEquals(
                List.of("H", "K", "G"),
                diagram.elements(Block.class).stream().map(Block::name).toList());
        assertEquals(2, diagram.elements(Junction.class).size());
        assertEquals(1, diagram.elements(TakeOff.class).size());
        assertEquals(List.of(), Validator.validate(read(MOTOR, Diagram.Kind.BLOCKS)));
    }

    @Test
    void declaredAndNonlinearGainsAreBlocksOfTheirOwn() {
        assertEquals(List.of("C", "G"), gains("Y = G*C*R"));
        assertEquals(List.of("G*C"), gains("Y = (G*C)*R"));
        assertEquals(List.of("(s + 1)/(s + 2)"), gains("Y = (s+1)*R/(s+2)"));
        assertEquals(List.of("1/s"), gains("Y = R/s"));
        assertEquals(List.of("2", "relay(1)", "K"), gains("Y = K*relay(1)*2*R"));
    }

    @Test
    void inAGraphEachTermIsOneBranch() {
        Diagram graph = read("input r\nx = a*r + b*r - c*x", Diagram.Kind.GRAPH).diagram();
        assertEquals(
                List.of("a", "b", "-c"),
                graph.connections(Branch.class).stream().map(Branch::gain).toList());
        assertEquals(2, graph.elements().size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INPUT R, D;\nOutput Y;\nPARAM K = 10;\nBlock G = 1/(s*(s+2));\nE = R - H*Y;\nY = G*(K*E + D);",
                "\n\tinputs: R(s) D(s)\r\routput\tY(s)\rE(s)\t=\tR(s) − H(s) Y(s)\rY(s) = G(s) [K E(s) + D(s)]\rblock G(s) = 1/(s² + 2s)\rparameter K=10,0",
                "İNPUT R\noutput Y\nparam K = 10 in 0..50, T = 2 % gains\nE = R // error\n  - H*Y\nY = K/(s(s+T)) E",
                "input R\noutput Y\nY = 10/(s*(s +\n  2))(R - H·Y)\n\u001A",
                "input 输入\noutput выход\nσφάλμα = 输入 - H*выход\nвыход = 10/(s(s+2))*σφάλμα",
                "input input\noutput output\nblock = input - H*output\nsample = block\noutput = 10/(s(s+2))*sample",
                "input R; output Y; Y = x; x = e1*10/(s(s+2)); e1 = -(H*Y - R) + 0",
                "input R; output Y; R = -H*Y; Y = 10/(s(s+2))*R"
            })
    void asPeopleTypeIt(String text) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            assertEquals(MOTOR_TRANSFER, Study.of(read(text, kind)).withValues().transfer(), kind.name());
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void asPeopleSaveIt(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + MOTOR.replace("s*(s+2)", "s² + 2·s").replace("E", "Größe").replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("MY MOTOR.EQS"), text.getBytes(charset));
        assertEquals(
                MOTOR_TRANSFER,
                Study.of(ModelFiles.open(file).document()).withValues().transfer());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = R*Y | line 3, column 7 | not linear",
                "Y = 1/R | line 3, column 7 | divisor",
                "Y = exp(R) | line 3, column 9 | inside exp",
                "Y = R + 5 | line 3, column 9 | no signal in \"5\"",
                "Y = G*r | line 3, column 5 | Did you mean R?",
                "Y = G*(R\\nW = R | line 3 | (",
                "Y = R\\nY = 2*R | line 4, column 1 | already defined on line 3",
                "2*Y = R | line 3, column 1 | one name",
                "Y = | line 3, column 3 | Nothing follows",
                "Y R | line 3, column 1 | Expected an equation",
                "y = R | line 2, column 8 | Did you mean y?",
                "Y = R\\nparam Y = 1 | line 4, column 7 | also the name of a signal",
                "Y = R\\nblock G = 2*Y | line 4, column 13 | cannot hold the signal Y",
                "Y = R\\ns = R | line 4, column 1 | transform variable",
                "Y = R\\nsample | line 4, column 7 | missing",
                "Y = 1/2s*R | line 3, column 5 | two readings"
            })
    void aFaultNamesItsPlaceAndItsCause(String lines, String place, String cause) {
        String message = assertThrows(
                        InputException.class,
                        () -> read("input R\noutput Y\n" + lines.replace("\\n", "\n"), Diagram.Kind.BLOCKS))
                .getMessage();
        assertTrue(message.startsWith("m.eqs, " + place) && message.contains(cause), message);
    }

    @Test
    void onlyAnUndeclaredNameIsTakenForAProduct() {
        String text = "input R\nY = 1/(Ts+1)*R";
        assertTrue(EquationReader.read(text, "m.eqs", Diagram.Kind.BLOCKS)
                .warnings()
                .get(0)
                .matches("m.eqs, line 2, column 8: .*T\\*s.*"));
        assertEquals(
                List.of(),
                EquationReader.read(text + "\nparam Ts", "m.eqs", Diagram.Kind.BLOCKS)
                        .warnings());
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        String text = IntStream.rangeClosed(1, 10_000)
                .mapToObj(i -> "x" + i + " = 2*x" + (i - 1) + "\n")
                .collect(Collectors.joining("", "input x0\n", ""));
        assertEquals(
                10_000,
                read(text, Diagram.Kind.BLOCKS).diagram().elements(Block.class).size());
    }

    @Test
    void aDamagedFileEndsInAResultOrAMessageWithItsPlace() {
        Random random = new Random(7);
        String noise = "=()[]+-*/^,;:#.\n\r\t s0eRY²−\0\uD835";
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(MOTOR + "param T = 1 in 0..2\nsample 0.1 s\n");
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(4),
                        random.nextBoolean() ? "" : String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
            try {
                read(
                        text.substring(0, i % 5 == 0 ? random.nextInt(text.length()) : text.length()),
                        Diagram.Kind.values()[i % 2]);
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s)m.eqs, line \\d+, column \\d+: .+"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 500, "only " + refused);
    }

    @Test
    void warnsOnlyIfTheCodePageIsGuessed() {
        String text = "input R\noutput Y\nY = Verstärker*R\n";
        ParsedEquations guessed =
                EquationReader.read(text.getBytes(Charset.forName("windows-1252")), "m.eqs", Diagram.Kind.BLOCKS);
        ParsedEquations known =
                EquationReader.read(text.getBytes(StandardCharsets.UTF_8), "m.eqs", Diagram.Kind.BLOCKS);
        assertEquals(known.document(), guessed.document());
        assertEquals(List.of(), known.warnings());
        assertEquals(
                List.of("m.eqs is not in UTF-8 and was read as windows-1252. If letters look wrong, save it as UTF-8."),
                guessed.warnings());
    }
}
