package org.loopwright.io.foreign.xcos;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.script.Workspace;

/** A block inside the small diagram that makes up a PID, a clock or a delay, with the types of the blocks that it feeds. */
record InnerBlock(String type, ScilabValue texts, ScilabValue stored, Set<String> feeds) {
    /** Since Scilab 6 the diagram is XML like any other; before, it was a Scilab list among the real parameters. */
    static List<InnerBlock> in(XcosBlock block) {
        return block.cell()
                .child("SuperBlockDiagram")
                .map(diagram -> inCells(block, new Cells(diagram)))
                .orElseGet(() -> inList(block.value("realParameters").field("objs")));
    }

    /** The first block whose type begins so. */
    static InnerBlock first(XcosBlock block, String type, Predicate<InnerBlock> condition) {
        return in(block).stream()
                .filter(inner -> inner.type.startsWith(type) && condition.test(inner))
                .findFirst()
                .orElseThrow(() -> new InputException("the file lacks its inner " + type + " block"));
    }

    private static List<InnerBlock> inCells(XcosBlock outer, Cells cells) {
        Map<FileNode, InnerBlock> blocks = new LinkedHashMap<>();
        for (FileNode cell : cells.blocks()) {
            XcosBlock block = new XcosBlock(cell, outer.dictionary(), outer.workspace(), outer.part(), Optional::empty);
            blocks.put(
                    cell,
                    new InnerBlock(
                            Cells.type(cell), block.value("exprs"), block.value("realParameters"), new HashSet<>()));
        }
        cells.links("ExplicitOutputPort", "ExplicitInputPort")
                .forEach(link -> blocks.get(link.from().block())
                        .feeds
                        .add(Cells.type(link.to().block())));
        return List.copyOf(blocks.values());
    }

    private static List<InnerBlock> inList(ScilabValue objects) {
        List<InnerBlock> all = objects.items().stream()
                .map(object -> new InnerBlock(
                        object.field("gui").text(0),
                        object.field("graphics").field("exprs"),
                        object.field("model").field("rpar"),
                        new HashSet<>()))
                .toList();
        for (ScilabValue link : objects.items()) {
            // An end is the number of the block, that of its port, and 1 for an input.
            List<Double> from = link.field("from").numbers();
            List<Double> to = link.field("to").numbers();
            boolean reversed = from.size() > 2 && from.get(2) == 1;
            at(all, reversed ? to : from)
                    .ifPresent(
                            source -> at(all, reversed ? from : to).ifPresent(target -> source.feeds.add(target.type)));
        }
        return all;
    }

    private static Optional<InnerBlock> at(List<InnerBlock> all, List<Double> end) {
        return end.stream()
                .findFirst()
                .map(Double::intValue)
                .filter(number -> number >= 1 && number <= all.size())
                .map(number -> all.get(number - 1));
    }

    /** The first parameter; a variable in it gets its last value. */
    Expression scalar(Workspace workspace) {
        Expression value = XcosBlock.read(texts.text(0), workspace).scalar();
        stored.numbers().stream()
                .findFirst()
                .ifPresent(number -> StoredValues.recover(value, number, workspace.variables()));
        return value;
    }
}
