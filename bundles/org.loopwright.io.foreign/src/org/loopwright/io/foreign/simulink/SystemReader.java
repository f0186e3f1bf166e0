package org.loopwright.io.foreign.simulink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.Expressions;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Frame;
import org.loopwright.io.foreign.sheet.Timing;
import org.loopwright.model.file.FileLimits;
import org.loopwright.model.snapshot.Point;

/** Reads one Simulink system: its blocks, lines and annotations. */
final class SystemReader {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;\\[\\]]+");
    private static final Pattern PLAIN_SUM = Pattern.compile("(Sum|Add|Subtract)\\d*");

    private final Defaults defaults;
    private final Workspace workspace;
    private final int depth;
    private final ForeignSheet sheet = new ForeignSheet();
    private final LineReader lines = new LineReader(sheet);

    SystemReader(Defaults defaults, Workspace workspace, int depth) {
        ImportLimits.check(depth, FileLimits.SUBSYSTEM_DEPTH, "Subsystems are nested too deeply");
        this.defaults = defaults;
        this.workspace = workspace;
        this.depth = depth;
    }

    /** The numbers of a list such as {@code [10, 20; 30, 40]}. */
    static List<Integer> numbers(String list) {
        return SEPARATOR
                .splitAsStream(list)
                .filter(number -> !number.isEmpty())
                .map(ImportLimits::coordinate)
                .toList();
    }

    ForeignSheet read(FileNode system) {
        Map<FileNode, ForeignBlock> parts = new LinkedHashMap<>();
        Map<Integer, ForeignBlock> inports = new HashMap<>();
        for (FileNode block : system.children("Block")) {
            if (!block.get("BlockType").equals("InportShadow")) {
                ForeignBlock part = sheet.add(part(block));
                parts.put(block, part);
                lines.register(block, part);
                if (block.get("BlockType").equals("Inport")) {
                    inports.put(block.whole("Port", 1), part);
                }
            }
        }
        system.children("Block").stream()
                .filter(block -> !parts.containsKey(block) && inports.containsKey(block.whole("Port", 1)))
                .forEach(duplicate -> lines.register(duplicate, inports.get(duplicate.whole("Port", 1))));
        system.children("Line").forEach(lines::read);
        parts.forEach((block, part) -> part.read(() -> behaviour(block, part)));
        system.children("Annotation").forEach(this::annotate);
        return sheet;
    }

    private ForeignBlock part(FileNode block) {
        String type = type(block);
        boolean plainSum = type.equals("Sum")
                && (block.get("ShowName").equals("off")
                        || PLAIN_SUM.matcher(block.get("Name")).matches());
        ForeignBlock part = new ForeignBlock(plainSum ? "" : block.get("Name"), type, frame(block));
        Optional<FileNode> counts = block.child("PortCounts");
        List<Integer> ports = counts.map(each -> List.of(each.whole("in", 0), each.whole("out", 0)))
                .orElse(numbers(block.get("Ports")));
        if (counts.isPresent() || block.find("Ports").isPresent()) {
            return part.withPorts(ports.isEmpty() ? 0 : ports.get(0), ports.size() < 2 ? 0 : ports.get(1));
        }
        return SimulinkTypes.find(type).isPresent() ? part : part.withPorts(1, 1);
    }

    /** The block type or, for a link into a library, the name of the block there. */
    private static String type(FileNode block) {
        String path = ForeignText.oneLine(block.get("SourceBlock"));
        if (path.isEmpty()) {
            return block.get("BlockType");
        }
        // A block of the user's own library may bear the name of a standard one.
        return SimulinkTypes.isStandardLibrary(path)
                ? path.replaceFirst("^.*[^/]/(?!/)", "").replace("//", "/")
                : path;
    }

    private static Frame frame(FileNode block) {
        List<Integer> box = new ArrayList<>(numbers(block.get("Position")));
        box.addAll(List.of(0, 0, 0, 0));
        int turn = List.of("right", "down", "left", "up").indexOf(block.get("Orientation"));
        Frame.Facing facing = turn >= 0
                ? Frame.Facing.values()[turn]
                : Frame.Facing.of(
                        block.whole("BlockRotation", 0),
                        block.get("BlockMirror").equals("on"));
        return new Frame(
                new Point((box.get(0) + box.get(2)) / 2, (box.get(1) + box.get(3)) / 2),
                Math.abs(box.get(2) - box.get(0)),
                Math.abs(box.get(3) - box.get(1)),
                facing);
    }

    private Behaviour behaviour(FileNode block, ForeignBlock part) {
        if (block.get("Commented").equals("on")) {
            sheet.caption("Commented out: " + part.title(), part.frame().centre());
            return new Behaviour.Omitted("commented out");
        } else if (block.get("Commented").equals("through")) {
            sheet.caption("Commented through: " + part.title(), part.frame().centre());
            return new Behaviour.Pass(0);
        }
        Optional<Mask> mask = Mask.of(block);
        Workspace inside = mask.map(each -> each.within(workspace, part.name())).orElse(workspace);
        Optional<FileNode> system = block.child("System");
        Optional<String> otherFile = block.find("ReferencedSubsystem").or(() -> block.find("ModelNameDialog"));
        if (system.isEmpty() && otherFile.isPresent()) {
            return part.marked("its content is in another file, " + ForeignText.oneLine(otherFile.get()));
        } else if (system.isEmpty()) {
            BlockParameters settings = new BlockParameters(
                    block, defaults, block.get("SourceBlock").isEmpty() ? inside : workspace, part);
            return SimulinkTypes.find(part.type())
                    .map(type -> settings.heldIfSampled(type.apply(settings)))
                    .orElseGet(part::unknown);
        } else if (mask.filter(each -> each.type().equals("Sigbuilder block")).isPresent()) {
            return new Behaviour.Source(0);
        }
        Optional<String> obstacle = obstacle(block, system.get());
        if (obstacle.isPresent()) {
            return part.marked(obstacle.get());
        }
        ForeignSheet inner = new SystemReader(defaults, inside, depth + 1).read(system.get());
        BlockParameters settings = new BlockParameters(block, defaults, inside, part);
        if (settings.isOn("TreatAsAtomicUnit")) {
            Timing timing = settings.sampledTiming("SystemSampleTime", "-1");
            timing.period().ifPresent(period -> runAt(timing, inner));
        }
        return new Behaviour.Group(inner);
    }

    /** An atomic subsystem with a sample time reads its inputs only then, and its blocks inherit it. */
    private static void runAt(Timing timing, ForeignSheet inner) {
        inner.parts().stream()
                .filter(part -> part.behaviour() instanceof Behaviour.Inlet)
                .toList()
                .forEach(inlet -> {
                    Frame frame = inlet.frame();
                    ForeignBlock hold = new ForeignBlock(
                            "", "ZeroOrderHold", new Frame(frame.port(0, 1, true), 0, 0, frame.facing()));
                    inner.insertBehind(inlet, hold.become(hold.timed(timing, new Behaviour.Gain(Expressions.ONE))));
                });
    }

    /** Why the blocks inside a subsystem do not say what it does. */
    private static Optional<String> obstacle(FileNode block, FileNode system) {
        if (!Set.of("", "NONE").contains(block.get("SFBlockType"))
                || block.get("MaskType").equals("Stateflow")) {
            return Optional.of("it holds a chart or MATLAB code");
        } else if (block.get("Variant").equals("on")) {
            return Optional.of("it has variants");
        } else if (system.children("Block").stream().anyMatch(SystemReader::isBusElement)) {
            return Optional.of("its ports are elements of buses");
        }
        return system.children("Block").stream()
                .map(inner -> inner.get("BlockType"))
                .filter(type ->
                        type.matches("(Enable|Trigger|Action|Reset)Port|(For|While)Iterator|ForEach|EventListener"))
                .findFirst()
                .map(type -> "its " + type + " block decides when it runs");
    }

    private static boolean isBusElement(FileNode block) {
        return Stream.concat(Stream.of(block), block.child("ListType", "InterfaceData").stream())
                .anyMatch(settings -> !settings.get("Element").isEmpty());
    }

    private void annotate(FileNode annotation) {
        String text = annotation.find("Name").orElse(annotation.get("Text"));
        List<Integer> box = numbers(annotation.get("Position"));
        Point centre = box.size() >= 4
                ? frame(annotation).centre()
                : box.size() >= 2 ? new Point(box.get(0), box.get(1)) : new Point(0, 0);
        sheet.caption(annotation.get("Interpreter").equals("rich") ? ForeignText.withoutMarkup(text) : text, centre);
    }
}
