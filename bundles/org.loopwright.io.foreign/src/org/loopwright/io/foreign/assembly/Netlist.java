package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Line;
import org.loopwright.io.foreign.sheet.Terminal;

/** All sheets of a foreign model, indexed so that a signal can be followed either way, across subsystems and tags. */
final class Netlist {
    private final ForeignSheet top;
    private final List<ForeignBlock> parts = new ArrayList<>();
    private final Map<ForeignBlock, ForeignSheet> sheets = new HashMap<>();
    private final Map<ForeignSheet, ForeignBlock> owners = new HashMap<>();
    private final Map<Terminal, Line> feeds = new HashMap<>();
    private final Map<Terminal, Terminal> relays = new HashMap<>();
    private final Set<Terminal> wired = new HashSet<>();
    private final Map<ForeignBlock, Set<ForeignBlock>> readers = new HashMap<>();

    Netlist(ForeignSheet top) {
        this.top = top;
        index(top);
        Tags tags = new Tags(this);
        parts.forEach(part -> findRelays(part, tags));
        relays.forEach((output, input) ->
                feed(input).ifPresent(line -> addReader(line.from().part(), output.part())));
    }

    private void index(ForeignSheet sheet) {
        for (Line line : sheet.lines()) {
            if (feeds.putIfAbsent(line.to(), line) != null) {
                line.to().part().warn("several lines end at one input; only the first is kept.");
            }
            wired.add(line.from());
            addReader(line.from().part(), line.to().part());
        }
        for (ForeignBlock part : sheet.parts()) {
            parts.add(part);
            sheets.put(part, sheet);
            if (part.behaviour() instanceof Behaviour.Group group) {
                owners.put(group.sheet(), part);
                index(group.sheet());
            }
        }
        ImportLimits.check(parts.size(), ImportLimits.BLOCKS, "The file has too many blocks");
    }

    private void addReader(ForeignBlock source, ForeignBlock reader) {
        readers.computeIfAbsent(source, key -> new LinkedHashSet<>()).add(reader);
    }

    private void findRelays(ForeignBlock part, Tags tags) {
        Behaviour behaviour = part.behaviour();
        if (behaviour instanceof Behaviour.Inlet inlet) {
            owner(part)
                    .ifPresent(owner -> relays.put(
                            part.port(0), owner.withPorts(inlet.index() + 1, 0).port(inlet.index())));
        } else if (behaviour instanceof Behaviour.Outlet outlet) {
            owner(part)
                    .ifPresent(owner ->
                            relays.put(owner.withPorts(0, outlet.index() + 1).port(outlet.index()), part.port(0)));
        } else if (behaviour instanceof Behaviour.From from) {
            tags.sender(part, from.tag())
                    .ifPresentOrElse(
                            sender -> relays.put(part.port(0), sender.port(0)),
                            () -> part.warn("no Goto block with the tag " + from.tag() + " reaches it."));
        } else if (behaviour instanceof Behaviour.Pass || behaviour instanceof Behaviour.Fork) {
            int first = behaviour instanceof Behaviour.Pass pass ? pass.first() : 0;
            IntStream.range(0, part.outputs()).forEach(i -> relays.put(part.port(i), part.port(first + i)));
        }
    }

    ForeignSheet top() {
        return top;
    }

    List<ForeignBlock> parts() {
        return parts;
    }

    ForeignSheet sheetOf(ForeignBlock part) {
        return sheets.get(part);
    }

    /** The subsystem that holds a part. */
    Optional<ForeignBlock> owner(ForeignBlock part) {
        return Optional.ofNullable(owners.get(sheetOf(part)));
    }

    /** The part's name after those of the subsystems round it. */
    String path(ForeignBlock part) {
        return owner(part).map(owner -> path(owner) + "/").orElse("") + part.title();
    }

    /** The line that ends at an input. */
    Optional<Line> feed(Terminal input) {
        return Optional.ofNullable(feeds.get(input));
    }

    /** The input, perhaps on another sheet, whose signal an output merely repeats. */
    Optional<Terminal> relayed(Terminal output) {
        return Optional.ofNullable(relays.get(output));
    }

    boolean isWired(Terminal output) {
        return wired.contains(output);
    }

    /** The parts whose outputs depend directly on this one's. */
    Set<ForeignBlock> readers(ForeignBlock part) {
        return readers.getOrDefault(part, Set.of());
    }

    /** The output at which the signal of an input arises, behind all that merely repeat it. */
    Optional<Terminal> origin(Terminal input) {
        Set<Terminal> seen = new HashSet<>();
        Optional<Terminal> output = feed(input).map(Line::from);
        while (output.isPresent() && relays.containsKey(output.get())) {
            output = seen.add(output.get()) ? feed(relays.get(output.get())).map(Line::from) : Optional.empty();
        }
        return output;
    }
}
