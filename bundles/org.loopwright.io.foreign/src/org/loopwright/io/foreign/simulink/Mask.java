package org.loopwright.io.foreign.simulink;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.script.Workspace;

/**
 * The mask of a block, in any of the three forms that releases have written.
 *
 * @param variables the text of each variable's value
 */
record Mask(String type, Map<String, String> variables, String initialisation) {
    private static final Pattern VARIABLE = Pattern.compile("(?<!\\w)(\\w++)\\s*+=\\s*+([@&])(\\d{1,4});?");

    static Optional<Mask> of(FileNode block) {
        if (block.find("MaskValueString")
                .or(() -> block.find("MaskInitialization"))
                .or(() -> block.find("MaskType"))
                .isPresent()) {
            return Optional.of(flat(block));
        }
        return block.child("Mask")
                .or(() -> block.child("PropName", "MaskObject"))
                .or(() -> block.child("$PropName", "MaskObject"))
                .map(Mask::nested);
    }

    /** Values are numbered, as in {@code K=@1;}, in a list of variables or, in the oldest files, in the code. */
    private static Mask flat(FileNode block) {
        String[] values = block.get("MaskValueString").split("\\|", -1);
        Map<String, String> variables = new LinkedHashMap<>();
        VARIABLE.matcher(block.get("MaskVariables") + ";" + block.get("MaskInitialization"))
                .results()
                .forEach(match -> {
                    int index = Integer.parseInt(match.group(3)) - 1;
                    variables.put(
                            match.group(1),
                            match.group(2).equals("@") && index >= 0 && index < values.length
                                    ? switched(values[index])
                                    : "");
                });
        return new Mask(
                block.get("MaskType"),
                variables,
                VARIABLE.matcher(block.get("MaskInitialization")).replaceAll(""));
    }

    private static Mask nested(FileNode mask) {
        Map<String, String> variables = new LinkedHashMap<>();
        for (FileNode parameter : mask.subtree()) {
            if (parameter.find("Name").isPresent()
                    && (parameter.find("Value").isPresent()
                            || parameter.get("Type").equals("edit"))) {
                boolean evaluated = !parameter.get("Evaluate").equals("off")
                        && !parameter.get("Type").equals("popup");
                variables.put(parameter.get("Name"), evaluated ? switched(parameter.get("Value")) : "");
            }
        }
        return new Mask(mask.get("Type"), variables, mask.get("Initialization"));
    }

    private static String switched(String value) {
        return value.equals("on") ? "1" : value.equals("off") ? "0" : value;
    }

    /** The workspace under the mask. */
    Workspace within(Workspace outside, String owner) {
        Workspace inside = outside.inner(owner);
        variables.forEach(inside::declare);
        inside.learn(initialisation);
        return inside;
    }
}
