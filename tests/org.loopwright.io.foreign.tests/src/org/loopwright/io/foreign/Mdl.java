package org.loopwright.io.foreign;

import java.util.stream.Stream;

/** Writes small models in Simulink's brace format. Blocks are put in a row, so that they need no positions. */
final class Mdl {
    private final StringBuilder text = new StringBuilder();
    private int x;

    /** Settings are "Key=value", or a section in braces as it stands. */
    Mdl block(String type, String name, String... settings) {
        text.append("Block {\n BlockType ")
                .append(type)
                .append("\n Name \"")
                .append(name)
                .append("\"\n");
        text.append(" Position [").append(x).append(", 0, ").append(x + 30).append(", 30]\n");
        x += 60;
        for (String setting : settings) {
            text.append(setting.endsWith("}\n") ? setting : " " + setting.replaceFirst("=", " \"") + "\"\n");
        }
        return raw("}\n");
    }

    Mdl subsystem(String name, Mdl inner, String... settings) {
        return block(
                "SubSystem",
                name,
                Stream.concat(Stream.of(settings), Stream.of(inner.system())).toArray(String[]::new));
    }

    /** Wires each end to the next. An end is a name, with ":n" for a port other than the first. */
    Mdl chain(String... ends) {
        for (int i = 1; i < ends.length; i++) {
            raw("Line {\n" + end("Src", i == 1 ? ends[0] : ends[i - 1].split(":")[0]) + end("Dst", ends[i]) + "}\n");
        }
        return this;
    }

    Mdl raw(String more) {
        text.append(more);
        return this;
    }

    /** A sheet with the input u and the output y. */
    static Mdl ports() {
        return new Mdl().block("Inport", "u").block("Outport", "y");
    }

    /** One block, named B, from u to y. */
    static Mdl through(String type, String... settings) {
        return ports().block(type, "B", settings).chain("u", "B", "y");
    }

    private static String end(String side, String end) {
        String[] parts = (end + ":1").split(":");
        return " " + side + "Block \"" + parts[0] + "\"\n " + side + "Port " + parts[1] + "\n";
    }

    String system() {
        return "System {\n" + text + "}\n";
    }

    String model(String head) {
        return "Model {\n Name \"test\"\n" + head + "\n" + system() + "}\n";
    }
}
