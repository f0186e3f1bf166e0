package org.loopwright.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.ReductionStep;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Problem;

class LoopFilesTest {

    private static final String SAMPLE = Samples.text("format-1.loop");

    @Test
    void readsEveryFeatureOfFormatOne() {
        Document document = Samples.blocks();
        Diagram diagram = document.diagram();
        assertEquals(List.of(new Parameter("K", "1/3", "0", "1e2"), new Parameter("a", "")), document.parameters());
        assertEquals(List.of(new Definition("G1", "1/(z-a)")), document.definitions());
        assertEquals("0.1", document.sampleTime());
        assertEquals("w8", document.loopBreak());
        assertEquals(new Input("i1", "R").at(new Point(0, 100)), diagram.element("i1"));
        assertEquals(new Block("b3", "", "K*G1").withFlipped(true).at(new Point(300, -40)), diagram.element("b3"));
        assertEquals(2, diagram.element("b2").outputs());
        assertEquals(
                new Block("b1", "Sat", "").withForeignType("Saturate"),
                document.diagramOf("s1").element("b1"));
        assertEquals(
                new Note("c1", "<b> & \"°C\"\nsecond line").withWidth(240).at(new Point(200, 300)),
                diagram.element("c1"));
        assertEquals(new Port("b2", 1), diagram.connection("w5").target());
        assertEquals(new Port("b2", 1), diagram.connection("w6").source());
        assertEquals(
                new Wire(
                        "w9", Port.of("b3"), Port.of("j1"), "", true, List.of(new Point(150, -40), new Point(150, 20))),
                diagram.connection("w9"));

        Diagram graph = Samples.graph().diagram();
        assertEquals(new Node("n3", "Y", Node.Role.OUTPUT), graph.element("n3"));
        assertEquals(OptionalInt.of(0), ((Branch) graph.connection("e2")).bend());
        assertEquals(
                new Branch("e3", "n3", "n2", "-1/(s+1)").withName("-H").withBend(OptionalInt.of(-40)),
                graph.connection("e3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1.loop", "format-1-graph.loop", "format-2.loop"})
    void writesWhatItRead(String name) {
        String text = Samples.text(name);
        assertEquals(text, written(Samples.read(text).document()));
    }

    @Test
    void stepsHaveDiagramsOfTheirOwnAndOnlyTheyNeedFormat2() {
        Document document = Samples.read(Samples.text("format-2.loop")).document();
        ReductionStep last = document.reduction().orElseThrow().steps().get(1);

        assertEquals("1/(s+1)", ((Block) document.diagram().element("b2")).expression());
        assertEquals("C*G/(1 + C*G)", ((Block) last.diagram().element("b2")).expression());
        assertEquals(
                List.of("negative-feedback", true, 1, List.of("b2")),
                List.of(last.rule(), last.automatic(), last.basis(), last.made()));
        assertTrue(written(document.withReduction(Optional.empty())).contains("urn:loopwright:model:1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model:2|model:1|18|does not belong",
                "basis=\"1\"|basis=\"2\"|57|earlier step",
                "</reduction>|</reduction><reduction/>|58|does not belong"
            })
    void damagedStepsAreRefused(String from, String to, int line, String cause) {
        String message = refusal(Samples.text("format-2.loop").replace(from, to));
        assertTrue(message.startsWith("a.loop:" + line + ":") && message.contains(cause), message);
    }

    @Test
    void aMoveChangesOneLine() {
        Document document = Samples.blocks();
        Element moved = document.diagram().element("j1").at(new Point(110, 100));
        assertEquals(
                SAMPLE.replace("id=\"j1\" x=\"100\"", "id=\"j1\" x=\"110\""),
                written(document.withDiagram(document.diagram().with(moved))));
    }

    @Test
    void anyTextCanBeSaved() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        builder.note(" a\tb\r\n]]> 制御 \uD83D\uDE00 \u0007\uD800 ");
        Diagram read =
                Samples.read(written(new Document(builder.build()))).document().diagram();
        assertEquals(
                " a\tb\r\n]]> 制御 \uD83D\uDE00    ",
                read.elements(Note.class).get(0).text());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAnyUsualEncoding(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "\r\n"
                + SAMPLE.replace("\n", "\r\n\r\n").replace("  ", "\t");
        assertEquals(
                Samples.blocks(),
                LoopFiles.read(text.getBytes(Charset.forName(charset)), "a.loop")
                        .document());
    }

    @Test
    void anAssumedCodePageIsReported() {
        List<Problem> problems = LoopFiles.read(SAMPLE.getBytes(Charset.forName("windows-1252")), "a.loop")
                .problems();
        assertTrue(problems.size() == 1
                && !problems.get(0).isError()
                && problems.get(0).message().contains("windows-1252"));
    }

    @Test
    void aStrayByteSpoilsOnlyItself() {
        byte[] bytes = "ω_n ζ ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertEquals("ω_n ζ \uFFFD", DecodedText.of(bytes).text());
    }

    @Test
    void honoursADeclaredCodePage() {
        String text = SAMPLE.replace("UTF-8", "windows-1251").replace("Régulateur", "Регулятор");
        Loaded loaded = LoopFiles.read(text.getBytes(Charset.forName("windows-1251")), "a.loop");
        assertEquals("Регулятор", loaded.document().diagram().element("s1").name());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model:1|model:3|2|newer version",
                "urn:loopwright:model:1|urn:other|2|not a Loopwright file",
                "<loop:Document|<!DOCTYPE a [<!ENTITY b 'c'>]><loop:Document|2|DOCTYPE",
                "id=\"t1\"|id=\"t1\" href=\"other.loop#t1\"|19|another file",
                "id=\"t1\"|id=\"j1\"|19|already used in line 8",
                "id=\"t1\"|name=\"t1\"|19|id is missing",
                "id=\"t1\"|id=\"t1\" colour=\"red\"|19|colour",
                "loop:TakeOff|loop:Splitter|19|Splitter",
                "loop:TakeOff|loop:Node|19|mixed",
                "x=\"400\"|x=\"far\"|19|far",
                "x=\"400\"|x=\"2000000000\"|19|limit",
                "inputs=\"2\"|inputs=\"5000\"|18|limit is 1,000",
                "150,20|150|29|route"
            })
    void refusalNamesLineAndCause(String from, String to, int line, String cause) {
        String message = refusal(SAMPLE.replace(from, to));
        assertTrue(message.startsWith("a.loop:" + line + ":") && message.contains(cause), message);
    }

    @Test
    void aTruncatedFileSaysWhereItEnds() {
        String message = refusal(SAMPLE.substring(0, SAMPLE.indexOf("id=\"t1\"")));
        assertTrue(message.startsWith("a.loop:19:") && message.contains("cut short"), message);
    }

    @Test
    void theNumberOfItemsHasALimit() {
        assertTrue(refusal(SAMPLE.replace("<definitions", "<parameters/>".repeat(FileLimits.ITEMS) + "<definitions"))
                .contains("limit is 500,000"));
    }

    @Test
    void nestingHasALimit() {
        assertEquals(
                FileLimits.SUBSYSTEM_DEPTH + 1,
                Samples.read(nested(FileLimits.SUBSYSTEM_DEPTH))
                        .document()
                        .diagrams()
                        .size());
        assertTrue(refusal(nested(FileLimits.SUBSYSTEM_DEPTH + 1)).contains("limit is 100"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gone", "b1", "other.loop#o2", "i1", "w3"})
    void aDanglingWireIsLeftOutAndReported(String target) {
        Loaded loaded = Samples.read(SAMPLE.replace("target=\"o2\"", "target=\"" + target + "\""));
        assertEquals(
                Samples.blocks().diagram().toBuilder().remove("w7").build(),
                loaded.document().diagram());
        assertEquals(1, loaded.problems().size());
        assertTrue(loaded.problems().get(0).message().startsWith("a.loop:27: The wire 'w7'"));
        assertEquals("t1", loaded.problems().get(0).ids().get(0));
    }

    @Test
    void aMutatedFileGivesADocumentOrAMessage() {
        Random random = new Random(1);
        String[] words = SAMPLE.split("(?<=[\\s\"<>:])|(?=[\"<>:])");
        for (int trial = 0; trial < 700; trial++) {
            List<String> parts = new ArrayList<>(trial % 3 == 0 ? SAMPLE.lines().toList() : List.of(words));
            parts.set(
                    random.nextInt(parts.size()),
                    random.nextInt(4) == 0 ? "" : parts.get(random.nextInt(parts.size())));
            try {
                Document document = Samples.read(String.join("", parts)).document();
                assertEquals(document, Samples.read(written(document)).document());
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s)a\\.loop:\\d+:\\d+: .*"), e.getMessage());
            }
        }
    }

    private static String nested(int depth) {
        Ids ids = new Ids();
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS, ids);
        builder.input("u");
        for (int level = 0; level < depth; level++) {
            Diagram inner = builder.build();
            builder = new DiagramBuilder(Diagram.Kind.BLOCKS, ids);
            builder.subsystem("S", inner);
        }
        return written(new Document(builder.build()));
    }

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> Samples.read(text)).getMessage();
    }

    private static String written(Document document) {
        return new String(LoopFiles.toBytes(document), StandardCharsets.UTF_8);
    }
}
