package org.loopwright.io.foreign.xcos;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ForeignText;

/** The cells of one Xcos diagram. Links join ports, which stand beside their block and point to it. */
final class Cells {
    /** A port, counted from 0 among those of its kind on its block. */
    record Socket(FileNode block, String kind, int index) {}

    /** A link, the right way round even if it was drawn from the input. */
    record Link(FileNode cell, Socket from, Socket to, boolean reversed) {}

    private record Side(FileNode block, String kind) {}

    private final List<FileNode> cells;
    private final Map<String, FileNode> blocks = new LinkedHashMap<>();
    private final Map<String, Socket> sockets = new HashMap<>();
    private final Map<Side, Integer> counts = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();

    Cells(FileNode diagram) {
        cells = diagram.child("mxGraphModel")
                .flatMap(model -> model.child("root"))
                .map(FileNode::children)
                .orElse(List.of());
        for (FileNode cell : cells) {
            if (cell.get("id").endsWith("#identifier")) {
                labels.put(reference(cell, "parent"), ForeignText.withoutMarkup(cell.get("value")));
            } else if (!cell.kind().matches("mxCell|.*(Port|Link)")) {
                blocks.put(cell.get("id"), cell);
            }
        }
        // Older releases write a port inside the link that uses it.
        cells.stream()
                .flatMap(cell -> Stream.concat(Stream.of(cell), cell.children().stream()))
                .filter(cell -> cell.kind().endsWith("Port") && blocks.containsKey(reference(cell, "parent")))
                .sorted(Comparator.comparingInt(port -> port.whole("ordering", 0)))
                .forEach(this::addSocket);
    }

    private void addSocket(FileNode port) {
        Side side = new Side(blocks.get(reference(port, "parent")), port.kind());
        sockets.computeIfAbsent(
                port.get("id"), id -> new Socket(side.block(), side.kind(), counts.merge(side, 1, Integer::sum) - 1));
    }

    private static String reference(FileNode cell, String role) {
        return cell.find(role)
                .orElseGet(() ->
                        cell.child("as", role).map(child -> child.get("id")).orElse(""));
    }

    /** The name of the function that defines a block. Some kinds of block have a tag of their own in its place. */
    static String type(FileNode block) {
        return block.find("interfaceFunctionName")
                .filter(name -> !name.isEmpty())
                .orElse(
                        switch (block.kind()) {
                            case "SplitBlock" -> "SPLIT_f";
                            case "SuperBlock" -> "SUPER_f";
                            case "TextBlock" -> "TEXT_f";
                            case "ExplicitInBlock" -> "IN_f";
                            case "ExplicitOutBlock" -> "OUT_f";
                            case "AfficheBlock" -> "AFFICH_m";
                            default ->
                                block.get("style").matches("\\w++(;.*)?")
                                        ? block.get("style").split(";")[0]
                                        : block.kind();
                        });
    }

    Collection<FileNode> blocks() {
        return blocks.values();
    }

    int ports(FileNode block, String kind) {
        return counts.getOrDefault(new Side(block, kind), 0);
    }

    String label(FileNode cell) {
        return labels.getOrDefault(cell.get("id"), "");
    }

    /** The links from ports of one kind to ports of another. */
    List<Link> links(String outputKind, String inputKind) {
        List<Link> links = new ArrayList<>();
        for (FileNode cell : cells) {
            if (sockets.containsKey(reference(cell, "source")) && sockets.containsKey(reference(cell, "target"))) {
                Socket source = sockets.get(reference(cell, "source"));
                Socket target = sockets.get(reference(cell, "target"));
                Link link = source.kind().equals(outputKind)
                        ? new Link(cell, source, target, false)
                        : new Link(cell, target, source, true);
                if (link.from().kind().equals(outputKind) && link.to().kind().equals(inputKind)) {
                    links.add(link);
                }
            }
        }
        return links;
    }
}
