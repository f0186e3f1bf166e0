package org.loopwright.io.foreign.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.model.file.FileLimits;

/** A foreign block. Reading fills it in, and conversion may still change its behaviour. */
public final class ForeignBlock {
    private final String name;
    private final String type;
    private final Frame frame;
    private final List<String> warnings = new ArrayList<>(0);
    private Behaviour behaviour;
    private Timing timing = Timing.STATIC;
    private int inputs;
    private int outputs;

    /** The name may be empty; the type is as the source program calls it. */
    public ForeignBlock(String name, String type, Frame frame) {
        this.name = ForeignText.oneLine(name);
        this.type = ForeignText.oneLine(type);
        this.frame = frame;
        behaviour = new Behaviour.Opaque(this.type);
    }

    public String name() {
        return name;
    }

    public String type() {
        return type;
    }

    /** The name or, without one, the type. */
    public String title() {
        return !name.isEmpty() ? name : type.isEmpty() ? "Block" : type;
    }

    public Frame frame() {
        return frame;
    }

    public Behaviour behaviour() {
        return behaviour;
    }

    public ForeignBlock become(Behaviour newBehaviour) {
        behaviour = newBehaviour;
        return this;
    }

    /** Takes the behaviour that its parameters give. If they cannot be used, it stays as a marked symbol. */
    public void read(Supplier<Behaviour> reading) {
        try {
            behaviour = reading.get();
            Behaviours.checkReal(behaviour);
        } catch (InputException e) {
            if (!e.isBadInput()) {
                throw e;
            }
            warnings.clear();
            timing = Timing.STATIC;
            behaviour = marked(e.getMessage().replaceFirst("\\.$", ""));
        }
    }

    /** The behaviour of a marked symbol, with a warning that gives the reason, a clause in lower case. */
    public Behaviour marked(String reason) {
        warn("kept as a marked symbol, as " + reason + ".");
        return new Behaviour.Opaque(type);
    }

    /** The behaviour of a block of a type that no table holds. Without inputs it is a source, without outputs a sink. */
    public Behaviour unknown() {
        String reason = "Loopwright has no block of type " + type;
        if ((inputs == 0) == (outputs == 0)) {
            return marked(reason);
        }
        warn("kept as an " + (inputs == 0 ? "input" : "output") + ", as " + reason
                + ". Any link that it has besides its lines is missing.");
        return inputs == 0 ? new Behaviour.Source(0) : new Behaviour.Sink();
    }

    public Timing timing() {
        return timing;
    }

    /** Sets the timing, and returns the behaviour for use in an expression. */
    public Behaviour timed(Timing newTiming, Behaviour timedBehaviour) {
        timing = newTiming;
        return timedBehaviour;
    }

    /** Adds a warning, which continues the block's name and a colon. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public int inputs() {
        return inputs;
    }

    public int outputs() {
        return outputs;
    }

    /** Makes sure of at least so many ports. */
    public ForeignBlock withPorts(int leastInputs, int leastOutputs) {
        ImportLimits.check(Math.max(leastInputs, leastOutputs), FileLimits.PORTS, title() + " has too many ports");
        inputs = Math.max(inputs, leastInputs);
        outputs = Math.max(outputs, leastOutputs);
        return this;
    }

    public Terminal port(int index) {
        return new Terminal(this, index);
    }
}
