package org.loopwright.io.foreign.xcos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Frame;
import org.loopwright.model.file.FileLimits;
import org.loopwright.model.snapshot.Point;

/** Reads one level of an Xcos diagram. Of the event wiring, only the period of the clock behind each block is kept. */
final class DiagramReader {
    private static final String INPUT = "ExplicitInputPort";
    private static final String OUTPUT = "ExplicitOutputPort";
    private static final Pattern ROTATION = Pattern.compile("rotation=(-?\\d{1,3})");

    private final List<ScilabValue> dictionary;
    private final Workspace workspace;
    private final int depth;
    private final ForeignSheet sheet = new ForeignSheet();
    private final Map<FileNode, XcosBlock> blocks = new LinkedHashMap<>();
    private final Map<FileNode, FileNode> triggers = new HashMap<>();

    DiagramReader(List<ScilabValue> dictionary, Workspace workspace, int depth) {
        ImportLimits.check(depth, FileLimits.SUBSYSTEM_DEPTH, "Subsystems are nested too deeply");
        this.dictionary = dictionary;
        this.workspace = workspace;
        this.depth = depth;
    }

    ForeignSheet read(FileNode diagram) {
        diagram.child("as", "context")
                .ifPresent(context -> workspace.learn(context.children().stream()
                        .map(line -> line.get("value"))
                        .collect(Collectors.joining("\n"))));
        Cells cells = new Cells(diagram);
        cells.links("CommandPort", "ControlPort")
                .forEach(link ->
                        triggers.putIfAbsent(link.to().block(), link.from().block()));
        for (FileNode cell : cells.blocks()) {
            if (Cells.type(cell).equals("TEXT_f")) {
                sheet.caption(
                        cell.get("value").matches("(?s).*</?[a-zA-Z]+[ />].*")
                                ? ForeignText.withoutMarkup(cell.get("value"))
                                : cell.get("value"),
                        frame(cell).centre());
            } else {
                XcosBlock unnamed = new XcosBlock(
                        cell,
                        dictionary,
                        workspace,
                        new ForeignBlock("", Cells.type(cell), frame(cell)),
                        Optional::empty);
                ForeignBlock part = new ForeignBlock(
                        cells.label(cell).isBlank() ? XcosTypes.name(unnamed) : cells.label(cell),
                        Cells.type(cell),
                        frame(cell));
                blocks.put(
                        cell,
                        new XcosBlock(
                                cell,
                                dictionary,
                                workspace,
                                sheet.add(part.withPorts(cells.ports(cell, INPUT), cells.ports(cell, OUTPUT))),
                                () -> period(cell)));
            }
        }
        cells.links(OUTPUT, INPUT).stream()
                .filter(link -> blocks.containsKey(link.from().block())
                        && blocks.containsKey(link.to().block()))
                .forEach(link -> connect(link, cells.label(link.cell())));
        blocks.forEach((cell, block) -> block.part().read(() -> behaviour(block, cells)));
        return sheet;
    }

    private void connect(Cells.Link link, String name) {
        List<Point> corners = new ArrayList<>();
        link.cell()
                .child("mxGeometry")
                .flatMap(geometry -> geometry.child("as", "points"))
                .ifPresent(points -> points.children()
                        .forEach(point -> corners.add(new Point(
                                ImportLimits.coordinate(point.get("x")), ImportLimits.coordinate(point.get("y"))))));
        if (link.reversed()) {
            Collections.reverse(corners);
        }
        ForeignBlock from = blocks.get(link.from().block()).part();
        sheet.connect(
                from.port(from.type().equals("SPLIT_f") ? 0 : link.from().index()),
                blocks.get(link.to().block()).part().port(link.to().index()),
                name,
                corners);
    }

    private Behaviour behaviour(XcosBlock block, Cells cells) {
        FileNode cell = block.cell();
        ForeignBlock part = block.part();
        boolean physical = cells.ports(cell, "ImplicitInputPort") + cells.ports(cell, "ImplicitOutputPort") > 0;
        if (part.inputs() + part.outputs() == 0 && part.type().endsWith("SPLIT_f")) {
            return new Behaviour.Fork();
        } else if (part.inputs() + part.outputs() == 0
                && !physical
                && cells.ports(cell, "CommandPort") + cells.ports(cell, "ControlPort") > 0) {
            return new Behaviour.Omitted("clocks and events");
        } else if (physical) {
            part.warn("its physical connections are not imported.");
        }
        Optional<FileNode> inner =
                cell.child("SuperBlockDiagram").filter(diagram -> part.type().matches("SUPER_f|DSUPER"));
        if (inner.isEmpty()) {
            return XcosTypes.find(part.type()).map(type -> type.apply(block)).orElseGet(part::unknown);
        }
        Workspace inside = workspace.inner(part.name());
        ScilabValue mask = block.value("exprs");
        List<String> names = mask.item(1).item(0).texts();
        IntStream.range(0, names.size())
                .forEach(i -> inside.declare(names.get(i), mask.item(0).text(i)));
        return new Behaviour.Group(new DiagramReader(dictionary, inside, depth + 1).read(inner.get()));
    }

    /** Follows the event links back through their forks. */
    private Optional<Expression> period(FileNode cell) {
        Set<FileNode> seen = new HashSet<>();
        FileNode source = triggers.getOrDefault(cell, cell);
        while (Cells.type(source).endsWith("SPLIT_f") && seen.add(source)) {
            source = triggers.getOrDefault(source, source);
        }
        Optional<Expression> period = Optional.ofNullable(blocks.get(source)).flatMap(XcosTypes::clockPeriod);
        if (period.isEmpty() && triggers.containsKey(cell)) {
            Optional.ofNullable(blocks.get(cell))
                    .ifPresent(
                            block -> block.part()
                                    .warn(
                                            "its events do not come straight from a clock, so it was given the sample time of the diagram."));
        }
        return period;
    }

    private static Frame frame(FileNode cell) {
        FileNode box = cell.child("mxGeometry").orElse(cell);
        int width = ImportLimits.coordinate(box.get("width"));
        int height = ImportLimits.coordinate(box.get("height"));
        Matcher rotation = ROTATION.matcher(cell.get("style"));
        return new Frame(
                new Point(
                        ImportLimits.coordinate(box.get("x")) + width / 2,
                        ImportLimits.coordinate(box.get("y")) + height / 2),
                width,
                height,
                Frame.Facing.of(
                        rotation.find() ? Integer.parseInt(rotation.group(1)) : 0,
                        cell.get("style").contains("mirror=true")));
    }
}
