package org.loopwright.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes models of any size in each format that Loopwright reads. */
enum SampleFormat {
    LOOP("loop"),
    EQS("eqs"),
    MDL("mdl"),
    MDL_PACKAGE("mdl"),
    SLX("slx"),
    XCOS("xcos"),
    ZCOS("zcos"),
    SFG("sfg"),
    JSON("json");

    private static final int PITCH = 90;

    private final String ending;

    SampleFormat(String ending) {
        this.ending = ending;
    }

    Path file(Path folder) {
        return folder.resolve("model." + ending);
    }

    /** Writes an input, a row of blocks 1/(s + pole) and an output. */
    Path chain(Path folder, int blocks, String pole) throws IOException {
        // Names differ with the poles, so that no run finds them typeset by an earlier one.
        String body = (ends(blocks) + repeat(blocks, block().replace("$pole", pole)))
                .replace("$G", "G" + Math.floorMod(pole.hashCode(), 1000) + "_");
        return switch (this) {
            case SFG, JSON ->
                write(
                        folder,
                        "\"nodes\": [{\"id\": 0}" + repeat(blocks, ",{\"id\": $n, \"x\": $x}") + "], \"branches\": ["
                                + body.substring(1) + "]");
            case ZCOS ->
                write(
                        folder,
                        body,
                        IntStream.rangeClosed(0, blocks)
                                .mapToObj(i ->
                                        new ScilabString(new String[][] {{"1"}, {"s+" + pole.replace("$n", "" + i)}}))
                                .toList());
            default -> write(folder, body);
        };
    }

    /** Writes a file whose top diagram holds this text. */
    Path write(Path folder, String body) throws IOException {
        return write(folder, body, List.of());
    }

    /** The same, with the dictionary of a {@code .zcos} file. */
    Path write(Path folder, String body, List<?> dictionary) throws IOException {
        String text = root().replace("$body", body);
        return switch (this) {
            case SLX -> zip(file(folder), Map.of("simulink/blockdiagram.xml", utf8(text)));
            case ZCOS ->
                zip(file(folder), Map.of("content.xml", utf8(text), "dictionary/dictionary.ser", serial(dictionary)));
            case MDL_PACKAGE ->
                Files.writeString(
                        file(folder),
                        "# MathWorks OPC Text Package\n__MWOPC_PART_BEGIN__ /simulink/blockdiagram.xml\n" + text);
            default -> Files.writeString(file(folder), text);
        };
    }

    /** The pattern for each number $n from 1, with the number $before it and a coordinate $x. */
    static String repeat(int count, String pattern) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> pattern.replace("$n", "" + n)
                        .replace("$before", "" + (n - 1))
                        .replace("$x", "" + PITCH * n))
                .collect(Collectors.joining());
    }

    /** A Simulink block, given its settings as keys and values in turn. */
    String simulinkBlock(String type, String name, String... settings) {
        StringBuilder text = new StringBuilder(
                (this == MDL ? "Block { BlockType %s Name \"%s\"" : "<Block BlockType='%s' Name='%s'>")
                        .formatted(type, name));
        for (int i = 0; i < settings.length; i += 2) {
            text.append((this == MDL ? " %s \"%s\"" : "<P Name='%s'>%s</P>").formatted(settings[i], settings[i + 1]));
        }
        return text + (this == MDL ? " }\n" : "</Block>\n");
    }

    private String simulinkLine(String from, String to) {
        return (this == MDL
                        ? "Line { SrcBlock \"%s\" DstBlock \"%s\" }\n"
                        : "<Line><P Name='SrcBlock'>%s</P><P Name='DstBlock'>%s</P></Line>\n")
                .formatted(from, to);
    }

    private String root() {
        return switch (this) {
            case LOOP -> """
                <loop:Document xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:loop="urn:loopwright:model:1">
                <diagram>$body</diagram></loop:Document>""";
            case EQS -> "$body";
            case MDL -> "Model { System {\n$body} }";
            case MDL_PACKAGE, SLX -> "<ModelInformation><Model><System>$body</System></Model></ModelInformation>";
            case XCOS, ZCOS -> "<XcosDiagram><mxGraphModel><root>$body</root></mxGraphModel></XcosDiagram>";
            case SFG, JSON -> "{$body}";
        };
    }

    private String ends(int blocks) {
        String beyond = "" + PITCH * (blocks + 1);
        return switch (this) {
            case LOOP -> """
                <elements xsi:type="loop:Input" id="b0" name="u"/><elements xsi:type="loop:Output" id="y" name="y"/>
                <connections xsi:type="loop:Wire" id="w0" source="b%s" target="y"/>
                """.formatted(blocks);
            case EQS -> "input x0\noutput x" + blocks + "\n";
            case MDL, MDL_PACKAGE, SLX ->
                simulinkBlock("Inport", "$G0", "Position", "[0, 0, 0, 30]")
                        + simulinkBlock("Outport", "y", "Position", "[" + beyond + ", 0, " + beyond + ", 30]")
                        + simulinkLine("$G" + blocks, "y");
            case XCOS, ZCOS -> """
                <BasicBlock id="u" interfaceFunctionName="STEP"/><ExplicitOutputPort id="o0" parent="u"/>
                <BasicBlock id="y" interfaceFunctionName="CSCOPE"><mxGeometry x="%s"/></BasicBlock>
                <ExplicitInputPort id="i0" parent="y"/><ExplicitLink source="o%s" target="i0"/>
                """.formatted(beyond, blocks);
            case SFG, JSON -> "";
        };
    }

    private String block() {
        return switch (this) {
            case LOOP -> """
                <elements xsi:type="loop:Block" id="b$n" x="$x" y="0" expression="1/(s+$pole)"/>
                <connections xsi:type="loop:Wire" id="w$n" source="b$before" target="b$n"/>
                """;
            case EQS -> "x$n = x$before/(s+$pole)\n";
            case MDL, MDL_PACKAGE, SLX ->
                simulinkBlock("TransferFcn", "$G$n", "Position", "[$x, 0, $x, 30]", "Denominator", "[1 $pole]")
                        + simulinkLine("$G$before", "$G$n");
            case XCOS, ZCOS ->
                """
                <BasicBlock id="b$n" interfaceFunctionName="CLR"><mxGeometry x="$x"/><ScilabString as="exprs"%s</BasicBlock>
                <ExplicitInputPort id="i$n" parent="b$n"/><ExplicitOutputPort id="o$n" parent="b$n"/>
                <ExplicitLink source="o$before" target="i$n"/>
                """.formatted(
                                this == ZCOS
                                        ? " binary='true' position='$n'/>"
                                        : "><data value='1'/><data line='1' value='s+$pole'/></ScilabString>");
            case SFG, JSON -> ",{\"start\": $before, \"end\": $n, \"weight\": \"1/(s+$pole)\"}";
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Path zip(Path file, Map<String, byte[]> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file;
    }

    private static byte[] serial(List<?> dictionary) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new ScilabList(dictionary));
        }
        return bytes.toByteArray();
    }

    /** Writes itself as Scilab's values do: the content, and then no name. */
    private static class Stored implements Externalizable {
        private static final long serialVersionUID = 1L;

        private final transient List<?> content;

        Stored(List<?> content) {
            this.content = content;
        }

        @Override
        public void writeExternal(ObjectOutput out) throws IOException {
            for (Object item : content) {
                out.writeObject(item);
            }
            out.writeObject(null);
        }

        @Override
        public void readExternal(ObjectInput in) {
            throw new UnsupportedOperationException("Stored values are only written");
        }
    }

    /** A list in the dictionary of a {@code .zcos} file. */
    static final class ScilabList extends Stored {
        private static final long serialVersionUID = 1L;

        ScilabList(List<?> items) {
            super(items);
        }
    }

    private static final class ScilabString extends Stored {
        private static final long serialVersionUID = 1L;

        ScilabString(String[][] rows) {
            super(List.<Object>of((Object) rows));
        }
    }
}
