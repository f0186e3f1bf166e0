package org.loopwright.io.foreign.simulink;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.script.Systems;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Nonlinearities;
import org.loopwright.io.foreign.sheet.Timing;

/** The parameters of one block: its own, else the file's defaults for its type, else the fallback that is passed in. */
record BlockParameters(FileNode block, Defaults defaults, Workspace workspace, ForeignBlock part) {

    /** A sample time, unless it is inherited, continuous or unreadable. */
    static Optional<Expression> period(String text, Workspace workspace) {
        return InputException.unlessBadInput(() -> workspace.read(text))
                .filter(read -> !text.strip().matches("auto|\\[?\\s*[iI]nf\\b.*"))
                .flatMap(read -> read.entries().stream().findFirst())
                .filter(Systems::isCoefficient)
                .filter(time -> workspace
                        .variables()
                        .number(time)
                        .filter(value -> value.signum() <= 0)
                        .isEmpty());
    }

    /** The timing of a sampled block, with a warning if its own sample time is lost. */
    Timing sampledTiming(String key, String fallback) {
        String text = text(key, fallback);
        if (InputException.unlessBadInput(() -> workspace.read(text)).isEmpty()) {
            part.warn("its sample time \"" + ForeignText.oneLine(text)
                    + "\" cannot be read, so it was given that of the diagram.");
        }
        Optional<Expression> period = period(text, workspace);
        List<Expression> entries = period.isPresent() ? workspace.read(text).entries() : List.of();
        return new Timing(Timing.Kind.SAMPLED, period, entries.size() > 1 ? entries.get(1) : Expressions.ZERO);
    }

    /**
     * A block without states that has a sample time acts only then, and holds its output. That of a source or a port
     * only tells the rate of the blocks that inherit it.
     */
    Behaviour heldIfSampled(Behaviour behaviour) {
        if (!part.timing().equals(Timing.STATIC)
                || part.outputs() == 0
                || behaviour instanceof Behaviour.Source
                || behaviour instanceof Behaviour.Opaque opaque
                        && opaque.symbol().isEmpty()) {
            return behaviour;
        }
        Timing own = sampledTiming("SampleTime", "-1");
        boolean port = behaviour instanceof Behaviour.Inlet;
        return own.period().isEmpty()
                ? behaviour
                : part.timed(own.as(port ? Timing.Kind.STATIC : Timing.Kind.HELD), behaviour);
    }

    String text(String key, String fallback) {
        return block.find(key)
                .or(() -> block.child("InstanceData").flatMap(data -> data.find(key)))
                .or(() -> defaults.find(block.get("BlockType"), key))
                .orElse(fallback);
    }

    boolean isOn(String key) {
        return text(key, "off").equals("on");
    }

    /** Whether a choice is anything but the plain one. */
    boolean differs(String key, String plain) {
        return !text(key, plain).equalsIgnoreCase(plain);
    }

    ValueMatrix grid(String key, String fallback) {
        String text = text(key, fallback);
        if (text(key + "Source", "Dialog").startsWith("Input")) {
            throw new InputException("its " + key + " comes from a signal");
        }
        return workspace.readQuoting("its " + key + " ", text);
    }

    Expression scalar(String key, String fallback) {
        return grid(key, fallback).scalar();
    }

    List<Integer> wholes(String key, String fallback) {
        return grid(key, fallback).entries().stream()
                .map(workspace.variables()::whole)
                .toList();
    }

    /** The variable, if a parameter is just one to which the file gives no value. It may be a number or anything else. */
    Optional<Expression> bareName(String key, String fallback) {
        if (text(key, fallback).contains("[")) {
            return Optional.empty();
        }
        ValueMatrix value = grid(key, fallback);
        return value.entries().stream()
                .findFirst()
                .filter(entry -> value.isScalar()
                        && entry instanceof Expression.Symbol
                        && !workspace.variables().unknownIn(entry).isEmpty());
    }

    /** The width that a parameter gives a signal: 0 if it may be any. */
    int width(String key) {
        return InputException.unlessBadInput(() -> bareName(key, "1").isPresent()
                        ? 0
                        : grid(key, "1").entries().size())
                .orElse(0);
    }

    Nonlinearities nonlinear() {
        return new Nonlinearities(part, workspace.variables());
    }

    Behaviour continuous(Behaviour behaviour) {
        return part.timed(Timing.CONTINUOUS, behaviour);
    }

    Behaviour sampled(String fallback, Behaviour behaviour) {
        return sampled("SampleTime", fallback, behaviour);
    }

    Behaviour sampled(String key, String fallback, Behaviour behaviour) {
        return part.timed(sampledTiming(key, fallback), behaviour);
    }

    /** What an integrator or a filter does beyond its linear part. */
    List<String> extras() {
        return Stream.of(
                        isOn("LimitOutput") || isOn("LimitIntegrator") || isOn("LimitX") || isOn("LimitDXDT")
                                ? "limits"
                                : "",
                        differs("ExternalReset", "none") ? "reset" : "",
                        isOn("WrapState") ? "wrapping" : "",
                        isOn("TrackingMode") ? "tracking" : "",
                        isOn("ShowEnablePort") ? "enable port" : "")
                .filter(extra -> !extra.isEmpty())
                .toList();
    }

    /** The gain, marked if the block does more than that. */
    Behaviour linear(Behaviour.Gain gain) {
        if (isOn("ShowSaturationPort")) {
            return part.marked("it has a saturation port");
        }
        return nonlinear().linearPart(gain, extras());
    }
}
