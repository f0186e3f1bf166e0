package org.loopwright.io.foreign.simulink;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.loopwright.io.foreign.file.FileNode;

/** The parameter values that a file lists once for each block type, and then leaves out of the blocks. */
final class Defaults {
    private final Map<String, FileNode> byType = new HashMap<>();

    Defaults(FileNode model) {
        model.children("BlockParameterDefaults")
                .forEach(list -> list.children().forEach(block -> byType.put(block.get("BlockType"), block)));
    }

    Optional<String> find(String type, String key) {
        return Optional.ofNullable(byType.get(type)).flatMap(block -> block.find(key));
    }
}
