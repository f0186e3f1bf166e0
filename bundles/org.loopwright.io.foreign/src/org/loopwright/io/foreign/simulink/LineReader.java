package org.loopwright.io.foreign.simulink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Terminal;
import org.loopwright.model.snapshot.Point;

/** Reads Simulink's lines. Each point where one branches becomes a fork, and offsets become corners. */
final class LineReader {
    private static final Pattern END = Pattern.compile("([^#]*)#(?:in:|out:)?(.*)");

    /** A block's port by its number or, as for {@code enable}, by its name. */
    private record End(ForeignBlock part, String port) {}

    /** A line or a branch, with where it starts. */
    private record Run(FileNode section, Terminal from, Point start, String name) {}

    private final ForeignSheet sheet;
    private final Map<String, ForeignBlock> byName = new HashMap<>();
    private final Map<String, ForeignBlock> bySid = new HashMap<>();

    LineReader(ForeignSheet sheet) {
        this.sheet = sheet;
    }

    void register(FileNode block, ForeignBlock part) {
        byName.put(block.get("Name"), part);
        bySid.put(block.get("SID"), part);
    }

    void read(FileNode line) {
        Optional<End> source = end(line, "Src");
        if (line.get("LineType").equals("Connection")
                || source.filter(end -> end.port().toLowerCase(Locale.ROOT).contains("conn"))
                        .isPresent()) {
            source.ifPresent(end -> end.part().warn("its physical connections are not imported."));
            return;
        }
        if (source.isEmpty()) {
            line.subtree()
                    .forEach(branch -> end(branch, "Dst")
                            .ifPresent(end -> end.part().warn("a line into it comes from no block.")));
            return;
        }
        // The state port repeats the output.
        ForeignBlock part = source.get().part();
        int index = number(source.get()).orElse(0);
        Point start = part.frame().port(index, Math.max(index + 1, part.outputs()), true);
        Deque<Run> runs = new ArrayDeque<>(List.of(
                new Run(line, part.port(index), start, line.get("Name").startsWith("<") ? "" : line.get("Name"))));
        while (!runs.isEmpty()) {
            follow(runs.pop(), runs);
        }
    }

    private void follow(Run run, Deque<Run> runs) {
        List<Integer> offsets = SystemReader.numbers(run.section().get("Points"));
        List<Point> corners = new ArrayList<>();
        Point point = run.start();
        for (int i = 0; i + 1 < offsets.size(); i += 2) {
            point = new Point(
                    ImportLimits.coordinate(point.x() + offsets.get(i)),
                    ImportLimits.coordinate(point.y() + offsets.get(i + 1)));
            corners.add(point);
        }
        List<FileNode> branches = run.section().children("Branch");
        Optional<End> target = end(run.section(), "Dst");
        if (branches.isEmpty()) {
            target.ifPresent(end -> sheet.connect(run.from(), input(end), run.name(), corners));
            return;
        }
        ForeignBlock fork = sheet.add("", point.x(), point.y(), new Behaviour.Fork());
        sheet.connect(run.from(), fork.port(0), run.name(), corners.subList(0, Math.max(0, corners.size() - 1)));
        target.ifPresent(end -> sheet.connect(fork.port(0), input(end), "", List.of()));
        for (FileNode branch : branches) {
            runs.add(new Run(branch, fork.port(0), point, ""));
        }
    }

    /** Ports that have names come after those that have numbers. */
    private static Terminal input(End end) {
        return end.part().port(number(end).orElse(end.part().inputs()));
    }

    private static Optional<Integer> number(End end) {
        return Optional.of(FileNode.whole(Optional.of(end.port()), 0) - 1).filter(index -> index >= 0);
    }

    private Optional<End> end(FileNode line, String side) {
        Matcher bySidAndPort = END.matcher(line.get(side));
        if (bySidAndPort.matches()) {
            return Optional.ofNullable(bySid.get(bySidAndPort.group(1)))
                    .map(part -> new End(part, bySidAndPort.group(2)));
        }
        Optional<ForeignBlock> part = line.find(side + "Block").flatMap(name -> Optional.ofNullable(byName.get(name)));
        return part.map(found -> new End(found, line.find(side + "Port").orElse("1")));
    }
}
