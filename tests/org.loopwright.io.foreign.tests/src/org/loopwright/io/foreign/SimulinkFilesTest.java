package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;

class SimulinkFilesTest extends Imports {
    static final String ROOT = """
        <?xml version="1.0" encoding="utf-8"?>
        <System>
          <Block BlockType="Step" Name="Set&#xA;point" SID="1"><P Name="Position">[0, 0, 30, 30]</P></Block>
          <Block BlockType="SubSystem" Name="Sub" SID="2"><PortCounts in="1" out="1"/><P Name="Position">[60, 0, 90, 30]</P>
            <P Name="UserData" Ref="bdmxdata:UserData_2"/>
            <Mask><MaskParameter Name="k" Type="edit"><Value>4</Value></MaskParameter></Mask><System Ref="system_2"/></Block>
          <Block BlockType="Scope" Name="Scope" SID="3"><P Name="Ports">[1]</P><P Name="Position">[120, 0, 150, 30]</P></Block>
          <Line><P Name="Src">1#out:1</P><P Name="Dst">2#in:1</P></Line>
          <Line><P Name="Src">2#out:1</P><Branch><P Name="Dst">3#in:1</P></Branch></Line>
          <Annotation><P Name="Name">&lt;html&gt;&lt;p&gt;a &amp;lt; b&lt;/p&gt;</P><P Name="Interpreter">rich</P></Annotation>
        </System>""";
    static final String INNER = """
        <System>
          <Block BlockType="Inport" Name="i" SID="4"/><Block BlockType="Outport" Name="o" SID="5"/><Block BlockType="Gain" Name="G" SID="7"/>
          <Block BlockType="Reference" Name="PI" SID="6"><P Name="SourceBlock">simulink/Continuous/PID Controller</P>
            <InstanceData><P Name="Controller">PI</P><P Name="P">k</P><P Name="I">1</P></InstanceData></Block>
          <Line><P Name="Src">4#out:1</P><P Name="Dst">6#in:1</P></Line><Line><P Name="Src">6#out:1</P><P Name="Dst">7#in:1</P></Line>
          <Line><P Name="Src">7#out:1</P><P Name="Dst">5#in:1</P></Line>
        </System>""";
    private static final String MODEL =
            "<ModelInformation><Model><System Ref='system_root'/></Model></ModelInformation>";
    private static final String DIAGRAM = "simulink/blockdiagram.xml";

    static Map<String, byte[]> parts() {
        return new HashMap<>(Map.of(
                DIAGRAM,
                utf8(MODEL),
                "simulink/systems/system_root.xml",
                utf8(ROOT),
                "simulink/systems/system_2.xml",
                utf8(INNER)));
    }

    static String textPackage() {
        return "# MathWorks OPC Text Package\nModel {\n Version 10.4\n}\n__MWOPC_PACKAGE_BEGIN__ R2021b\n__MWOPC_PART_BEGIN__ /metadata/thumbnail.png BASE64\nAAAA\n"
                + "__MWOPC_PART_BEGIN__ /" + DIAGRAM + "\n" + MODEL
                + "\n__MWOPC_PART_BEGIN__ /simulink/systems/system_root.xml\n" + ROOT
                + "\n__MWOPC_PART_BEGIN__ /simulink/systems/system_2.xml\n" + INNER + "\n__MWOPC_PACKAGE_END__\n";
    }

    @Test
    void archiveWithOnePartForEachSystem() {
        OpenedModel model = open("My Model.SLX", zip(parts()));
        assertTransfer("4+1/s", model, "Set point", "Scope");
        assertEquals(
                "a < b", model.document().diagram().elements(Note.class).get(0).text());
    }

    @Test
    void olderArchiveAndTextPackageGiveTheSameDocument() {
        String whole = MODEL.replace(
                "<System Ref='system_root'/>",
                ROOT.substring(ROOT.indexOf("<System>")).replace("<System Ref=\"system_2\"/>", INNER));
        Document expected = open("m.slx", zip(parts())).document();
        assertEquals(expected, open("m.slx", zip(Map.of(DIAGRAM, utf8(whole)))).document());
        assertEquals(expected, open("m.mdl", textPackage()).document());
        assertEquals(
                expected, open("m.mdl", textPackage().replace("\n", "\r\n")).document());
    }

    @Test
    void defaultsOfTheFileComeFirstAndAreNoBlocks() {
        Map<String, byte[]> parts = parts();
        parts.put(
                "simulink/bddefaults.xml",
                utf8(
                        "<D><BlockParameterDefaults><Block BlockType='Gain'><P Name='Gain'>2</P></Block></BlockParameterDefaults></D>"));
        assertTransfer("8+2/s", open("m.slx", zip(parts)));
        assertEquals(
                "3",
                onlyBlock(open(
                                "m.mdl",
                                Mdl.through("Gain")
                                        .model("BlockParameterDefaults { Block { BlockType Gain Gain \"3\" } }")))
                        .expression());
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,'',LF", "UTF-8,\uFEFF,CRLF", "UTF-16LE,\uFEFF,CRLF", "UTF-8,'',CR"})
    void encodingsLineEndsAndContinuedTexts(String charset, String mark, String ends) {
        String text = Mdl.ports()
                .block("Gain", "Усилитель", "Gain=12\"\n \"34")
                .chain("u", "Усилитель", "y")
                .model("SavedCharacterEncoding \"windows-1251\"");
        Block block = onlyBlock(open(
                "m.mdl",
                (mark + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")))
                        .getBytes(Charset.forName(charset))));
        assertEquals("Усилитель 1234", block.name() + " " + block.expression());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE"})
    void localeChangesNothing(String tag) {
        Locale usual = Locale.getDefault();
        OpenedModel expected = open("m.slx", zip(parts()));
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertEquals(expected, open("m.slx", zip(parts())));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void damageIsPlaced() {
        String model = Mdl.through("Gain").model("");
        assertRefused("line 8: it ends inside a Block", "m.mdl", utf8(model.substring(0, model.indexOf(" Position"))));
        assertRefused("not a Simulink model", "m.mdl", utf8("{UTF-8}\nstock = INTEG(flow, 0)"));
        assertRefused("empty", "m.mdl", new byte[0]);
        assertRefused("cut short", "m.slx", Arrays.copyOf(zip(parts()), 200));
        Map<String, byte[]> parts = parts();
        parts.put("simulink/systems/system_2.xml", utf8(INNER.substring(0, 30)));
        assertRefused("system_2.xml is damaged at line 2", "m.slx", zip(parts));
        parts.put("simulink/systems/system_2.xml", utf8(ROOT));
        assertRefused("two subsystems refer", "m.slx", zip(parts));
        parts.remove("simulink/systems/system_2.xml");
        assertRefused("system_2.xml is missing", "m.slx", zip(parts));
    }

    @Test
    void eachLimitIsNamed() {
        assertRefused("limit is 64 MB", "m.slx", zip(Map.of(DIAGRAM, new byte[ImportLimits.UNPACKED_BYTES + 1])));
        assertRefused("limit is 2,000", "m.mdl", utf8("Model {" + "A {".repeat(2000)));
        assertRefused("limit is 100,000", "m.mdl", utf8("Model {" + "Block {}".repeat(100_001)));
        assertRefused(
                "limit is 1,000",
                "m.mdl",
                utf8(Mdl.through("Sum", "Inputs=1001").model("")));
        assertRefused(
                "limit is 1,000",
                "m.mdl",
                utf8(Mdl.through("Mux").chain("B", "B:2").model("")));
        Mdl nested = new Mdl();
        for (int i = 0; i <= 100; i++) {
            nested = new Mdl().subsystem("S", nested);
        }
        assertRefused("limit is 100", "m.mdl", utf8(nested.model("")));
    }

    @Test
    void valueThatDoublesWithEachAssignmentIsGivenUp() {
        String code = "InitFcn \"a=1+x;" + "a=a*a;".repeat(100) + "\"";
        assertTrue(values(open("m.mdl", Mdl.through("Gain", "Gain=a").model(code)))
                        .length()
                < 100_000);
    }
}
