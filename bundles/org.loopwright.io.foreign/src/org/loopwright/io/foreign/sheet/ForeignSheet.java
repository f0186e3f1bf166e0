package org.loopwright.io.foreign.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.model.snapshot.Point;

/** One level of a foreign diagram. */
public final class ForeignSheet {
    /** A text on the sheet. */
    public record Caption(String text, Point centre) {}

    private final List<ForeignBlock> parts = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Caption> captions = new ArrayList<>();

    public ForeignBlock add(ForeignBlock part) {
        parts.add(part);
        return part;
    }

    /** Adds a block that the file does not show, as a piece of one that it does. */
    public ForeignBlock add(String name, int x, int y, Behaviour behaviour) {
        return add(new ForeignBlock(name, name, Frame.at(new Point(x, y))).become(behaviour));
    }

    public void connect(Terminal from, Terminal to, String name, List<Point> corners) {
        from.part().withPorts(0, from.index() + 1);
        to.part().withPorts(to.index() + 1, 0);
        lines.add(new Line(from, to, ForeignText.oneLine(name), List.copyOf(corners)));
    }

    /** Connects the first output of a part to an input. */
    public void connect(ForeignBlock from, ForeignBlock to, int input) {
        connect(from.port(0), to.port(input), "", List.of());
    }

    /** Moves the lines that end at some inputs to other inputs, or removes them where the map gives none. */
    public void moveEnds(Map<Terminal, Optional<Terminal>> moves) {
        List<Line> old = List.copyOf(lines);
        lines.clear();
        old.forEach(line -> moves.getOrDefault(line.to(), Optional.of(line.to()))
                .ifPresent(end -> lines.add(new Line(line.from(), end, line.name(), line.corners()))));
    }

    /** Adds a part between another and all that its first output feeds. */
    public void insertBehind(ForeignBlock part, ForeignBlock added) {
        add(added).withPorts(1, 1);
        lines.replaceAll(line -> line.from().equals(part.port(0))
                ? new Line(added.port(0), line.to(), line.name(), line.corners())
                : line);
        connect(part, added, 0);
    }

    public void caption(String text, Point centre) {
        String printable = ForeignText.printable(text).strip();
        if (!printable.isEmpty()) {
            captions.add(new Caption(printable, centre));
        }
    }

    public List<ForeignBlock> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    public List<Caption> captions() {
        return Collections.unmodifiableList(captions);
    }
}
