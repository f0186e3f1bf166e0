package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Subsystem;

/** What the user is told about an import. */
final class ImportReport {
    private static final int MOST_NAMES_IN_SUMMARY = 12;

    private final Netlist netlist;
    private final Document document;

    ImportReport(Netlist netlist, Document document) {
        this.netlist = netlist;
        this.document = document;
    }

    /** One warning for each thing to say, after the names of all blocks that it concerns. */
    List<String> warnings() {
        Map<String, List<ForeignBlock>> concerned = new LinkedHashMap<>();
        netlist.parts()
                .forEach(part -> part.warnings().stream()
                        .distinct()
                        .forEach(warning -> concerned
                                .computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(part)));
        List<String> warnings = new ArrayList<>();
        concerned.forEach((warning, parts) -> warnings.add(String.join(", ", names(parts)) + ": " + warning));
        if (document.diagram().elements(Output.class).isEmpty()) {
            warnings.add("No signal reaches a sink, so the diagram has no output. Add one, or choose a named signal.");
        }
        return warnings;
    }

    String summary(String program) {
        List<String> sentences = new ArrayList<>();
        Diagram top = document.diagram();
        sentences.add("Imported from " + program + ": "
                + Stream.of(
                                count(top.elements(Input.class).size(), "input"),
                                        count(top.elements(Output.class).size(), "output"),
                                count(all(Block.class).count(), "block"),
                                        count(all(Junction.class).count(), "summing junction"),
                                count(all(Subsystem.class).count(), "subsystem"),
                                        count(all(Note.class).count(), "note"))
                        .filter(text -> !text.startsWith("0 ") || text.endsWith("blocks"))
                        .collect(Collectors.joining(", "))
                + (document.sampleTime().isEmpty() ? "" : "; sample time " + document.sampleTime()) + ".");
        list(
                sentences,
                "Marked symbols",
                all(Block.class)
                        .filter(Block::isForeign)
                        .map(block -> block.name().isEmpty() ? block.foreignType() : block.name())
                        .toList());
        list(
                sentences,
                "Parameters without a value",
                document.parameters().stream()
                        .filter(parameter -> parameter.value().isEmpty())
                        .map(Parameter::name)
                        .toList());
        Map<String, List<ForeignBlock>> omitted = new TreeMap<>();
        for (ForeignBlock part : netlist.parts()) {
            if (part.behaviour() instanceof Behaviour.Omitted reason) {
                omitted.computeIfAbsent(reason.kind(), key -> new ArrayList<>()).add(part);
            }
        }
        omitted.forEach((kind, parts) -> list(sentences, "Left out (" + kind + ")", names(parts)));
        sentences.add("Not imported: the shapes of input signals, initial conditions and solver settings.");
        return String.join("\n", sentences);
    }

    /** Blocks that have the same name, or none, are counted. */
    private List<String> names(List<ForeignBlock> parts) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        parts.forEach(part -> counts.merge(netlist.path(part), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(name -> name.getKey() + (name.getValue() > 1 ? " (" + name.getValue() + " blocks)" : ""))
                .toList();
    }

    private <T extends Element> Stream<T> all(Class<T> type) {
        return document.diagrams().stream().flatMap(page -> page.elements(type).stream());
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static void list(List<String> sentences, String heading, List<String> names) {
        int more = names.size() - MOST_NAMES_IN_SUMMARY;
        if (!names.isEmpty()) {
            sentences.add(heading + ": "
                    + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES_IN_SUMMARY)))
                    + (more > 0 ? " and " + more + " more." : "."));
        }
    }
}
