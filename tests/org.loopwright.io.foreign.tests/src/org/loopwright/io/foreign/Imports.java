package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Output;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/** Opens files that a test writes, and checks their transfer functions. */
abstract class Imports {
    @TempDir
    Path folder;

    OpenedModel open(String name, byte[] content) {
        try {
            return ModelFiles.open(Files.write(folder.resolve(name), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    OpenedModel open(String name, String content) {
        return open(name, utf8(content));
    }

    OpenedModel open(Mdl model) {
        return open("m.mdl", model.model(""));
    }

    OpenedModel open(Xcos diagram, String... context) {
        return open("m.xcos", diagram.diagram(context));
    }

    void assertRefused(String words, String name, byte[] content) {
        String message =
                assertThrows(InputException.class, () -> open(name, content)).getMessage();
        assertTrue(message.contains(words) && message.contains(name), message);
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** From the first input to the first output, with parameters kept. */
    static void assertTransfer(String expected, OpenedModel model) {
        FlowGraph graph = FlowGraph.of(model.document(), Expansion.EXPRESSIONS);
        assertTransfer(
                expected,
                model,
                graph.inputs().get(0).name(),
                model.document().diagram().elements(Output.class).get(0).name());
    }

    static void assertTransfer(String expected, OpenedModel model, String from, String to) {
        FlowGraph graph = FlowGraph.of(model.document(), Expansion.EXPRESSIONS);
        assertEquals(
                RationalFunction.parse(expected),
                Solver.standard().transfer(graph, graph.signal(from), graph.signal(to)));
    }

    static void assertWarns(String words, OpenedModel model) {
        assertTrue(
                model.warnings().stream().anyMatch(warning -> warning.contains(words)),
                model.warnings().toString());
    }

    static String values(OpenedModel model) {
        return model.document().parameters().stream()
                .map(each -> each.name() + "=" + each.value())
                .collect(Collectors.joining(" "));
    }

    static Block onlyBlock(OpenedModel model) {
        List<Block> blocks = model.document().diagram().elements(Block.class);
        assertEquals(1, blocks.size());
        return blocks.get(0);
    }

    static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : new TreeMap<>(parts).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
