package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loopwright.io.foreign.Xcos.exprs;
import static org.loopwright.io.foreign.Xcos.stored;

import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Subsystem;

class XcosTest extends Imports {
    /** Writes itself as Scilab's types do, and fails the test if it is ever read back as an object. */
    static class Stored implements Externalizable {
        private static final long serialVersionUID = 1L;
        private final transient Object[] content;

        Stored(Object... content) {
            this.content = content;
        }

        @Override
        public void writeExternal(ObjectOutput out) throws IOException {
            out.writeInt(0);
            for (Object item : content) {
                out.writeObject(item);
            }
            out.writeObject(null);
            out.writeBoolean(false);
        }

        @Override
        public void readExternal(ObjectInput in) {
            throw new AssertionError("deserialised");
        }
    }

    /** Lists are told by the end of their class name. */
    static final class StoredList extends Stored {
        private static final long serialVersionUID = 1L;

        StoredList(Object... content) {
            super(content);
        }
    }

    static byte[] dictionary() {
        String[] row = {"1+s"};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new StoredList(
                    new ArrayList<>(List.of(1.5)),
                    new Stored((Object) new String[][] {row}),
                    new Stored((Object) new boolean[][] {{true}}),
                    new Stored((Object) new String[][] {{"k"}, row}),
                    new Stored(new double[][] {{-1, 1, 4, 0}}, new double[0][])));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] zipped(byte[] dictionary) {
        Xcos diagram = Xcos.through(
                "CLR",
                "<ScilabString as='exprs' binary='true' position='3'/><ScilabDouble as='realParameters' binary='true' position='4'/>");
        return zip(Map.of("content.xml", utf8(diagram.diagram()), "dictionary/dictionary.ser", dictionary));
    }

    static Xcos loop(String sum, int inputs, String... texts) {
        return Xcos.ends()
                .block(sum, "e", inputs, 1, exprs(texts))
                .block("CLR", "g", 1, 1, exprs("1", "s"))
                .cell("SplitBlock", "", "f", 1, 3)
                .links("u.o1 e.i1", "e.o1 g.i1", "g.o1 f.i1", "f.o1 y.i1", "e.i2 f.o2");
    }

    @Test
    void zippedParametersAreReadFromTheDictionary() {
        OpenedModel model = open("m.ZCOS", zipped(dictionary()));
        assertTransfer("k/(s+1)", model);
        assertEquals("k=4", values(model));
        assertRefused("dictionary.ser is", "m.zcos", zipped(Arrays.copyOf(dictionary(), 150)));
    }

    @Test
    void everyKindOfSum() {
        assertTransfer("1/(s+1)", open(loop("BIGSOM_f", 2, "[1;-1]")));
        assertTransfer("2/(s+0.5)", open(loop("BIGSOM_f", 2, "[2 -0.5]")));
        assertTransfer("1/(s+1)", open(loop("SUMMATION", 2, "[1;-1]")));
        assertTransfer("-1/(s-1)", open(loop("SUMMATION", 2, "1", "[-1;1]")));
        assertTransfer("1/(s-1)", open(loop("SUMMATION", 2, "1", "2", "0")));
        assertTransfer("1/(s-1)", open(loop("SUM_f", 3)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "CLR¦1.5D+02¦s*(s+5)*(s+10)^2 -> 150/(s*(s+5)*(s+10)^2)",
                "CLR¦%s¦poly([1 2],\"s\",\"c\") -> s/(2s+1)",
                "GAINBLK¦2^3^2/%pi -> 512/pi",
                "CLSS¦[0 1;-2 -3]¦[0;1]¦[1 0]¦0 -> 1/(s^2+3s+2)",
                "INTEGRAL_m¦0¦0¦0 -> 1/s",
                "DERIV -> s",
                "TIME_DELAY¦0.5 -> exp(-s/2)",
                "SATURATION¦2¦-1 -> saturation(-1,2)",
                "DEADBAND¦1¦-1 -> deadzone(1)",
                "BACKLASH¦0¦3 -> backlash(3)",
                "HYSTHERESIS¦0.1¦-0.1¦2¦-2 -> relay(2,0,0.1)",
                "DLR¦z¦z-0.5 -> z/(z-0.5)",
                "DOLLAR_f¦0 -> 1/z",
                "REGISTER¦0;0;0 -> 1/z^3",
                "GRANDEUR_PHYSIQUE¦E -> GRANDEUR_PHYSIQUE",
            })
    void block(String block, String transfer) {
        String[] words = block.split("¦");
        assertTransfer(transfer, open(Xcos.through(words[0], exprs(Arrays.copyOfRange(words, 1, words.length)))));
    }

    @Test
    void contextGivesValuesAndStoredNumbersFillTheGaps() {
        assertEquals(
                "T=0.5",
                values(open(
                        Xcos.through("CLR", exprs("1", "den")),
                        "T = 0.5 // seconds",
                        "s = poly(0,\"s\"); den = 1+T*s;")));
        assertEquals("kp=2.5", values(open(Xcos.through("GAINBLK", exprs("2*kp"), stored(5)))));
        assertEquals("K=6 T=2", values(open(Xcos.through("CLR", exprs("K", "1+T*s"), stored(-0.5, 1, 3, 0)))));
        OpenedModel polynomials = open(Xcos.through("CLR", exprs("num", "den"), stored(0, -2, 1, -3, 0, 1, 5, 4, 1)));
        assertTransfer("1+(4s+5)/(s^2+3s+2)", polynomials);
        assertWarns("does not define num, den", polynomials);
    }

    @Test
    void productDividesByAConstant() {
        assertTransfer(
                "1/4",
                open(Xcos.ends()
                        .block("PRODUCT", "p", 2, 1, exprs("[1;-1]"))
                        .block("CONST_m", "c", 0, 1, exprs("4"))
                        .links("u.o1 p.i1", "c.o1 p.i2", "p.o1 y.i1")));
    }

    @Test
    void pidGainsAreToldByWhatTheyFeed() {
        Xcos inner = new Xcos()
                .block("GAINBLK", "d", 1, 1, exprs("4"))
                .block("GAINBLK", "p", 1, 1, exprs("2"))
                .block("GAINBLK", "i", 1, 1, exprs("3"))
                .block("DERIV", "D", 1, 1)
                .block("INTEGRAL_m", "I", 1, 1)
                .block("SUMMATION", "S", 3, 1)
                .links("d.o1 D.i1", "i.o1 I.i1", "S.i1 p.o1");
        assertTransfer("2+3/s+4s", open(Xcos.through("PID", inner.as("SuperBlockDiagram"))));
    }

    @Test
    void sampleTimeComesFromAClockStoredAsAList() {
        String clock = typed(
                "realParameters",
                "objs",
                "<Array>" + typed("", "gui graphics", exprs("EVTDLY_c") + typed("", "exprs", exprs("0.25", "0")))
                        + "</Array>");
        OpenedModel model = open(Xcos.through("DLR", exprs("1", "z"))
                .block("CLOCK_c", "k", 0, 0, clock)
                .triggers("k", "b"));
        assertEquals("0.25", model.document().sampleTime());
        assertEquals(List.of(), model.warnings());
    }

    private static String typed(String role, String fields, String values) {
        return "<Array as='" + role + "'>" + exprs(("type " + fields).split(" ")) + values + "</Array>";
    }

    @Test
    void superBlocksLabelsAndCaptions() {
        Xcos inner = new Xcos()
                .cell("ExplicitInBlock", "", "i", 0, 1, exprs("1"))
                .block("GAINBLK", "g", 1, 1, exprs("k"))
                .cell("ExplicitOutBlock", "", "o", 1, 0, exprs("1"))
                .links("i.o1 g.i1", "g.o1 o.i1");
        OpenedModel model = open(
                Xcos.ends()
                        .cell(
                                "SuperBlock",
                                "style='SUPER_f;mirror=true'",
                                "b",
                                1,
                                1,
                                inner.as("SuperBlockDiagram", "k=2*k"))
                        .cell("TextBlock", "value='&lt;html&gt;One&lt;br&gt;two'", "t", 0, 0)
                        .raw("<mxCell id='y#identifier' parent='y' value='Speed'/>")
                        .links("u.o1 b.i1", "b.o1 y.i1"),
                "k=3");
        assertTransfer("2*k", model, "Step", "Speed");
        assertTrue(model.document().diagram().elements(Subsystem.class).get(0).flipped());
        assertEquals(
                "One\ntwo",
                model.document().diagram().elements(Note.class).get(0).text());
    }

    @Test
    void doctypeAndOtherXmlAreRefused() {
        assertRefused("DOCTYPE", "m.xcos", utf8("<!DOCTYPE a [<!ENTITY e 'x'>]><XcosDiagram title='&e;'/>"));
        assertRefused("not an Xcos diagram", "m.xcos", utf8("<html/>"));
        assertRefused("damaged at line 3", "m.xcos", utf8("\n<XcosDiagram>\n<a"));
    }
}
