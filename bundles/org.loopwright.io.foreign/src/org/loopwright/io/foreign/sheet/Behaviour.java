package org.loopwright.io.foreign.sheet;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;

/** What a foreign block does. The tables of block types map each type to one of these. */
public sealed interface Behaviour {
    /**
     * A signal from outside.
     *
     * @param width the number of channels, or 0 if that follows from what the signal feeds
     * @param constant its value, if it never changes
     */
    record Source(int width, Optional<Expression> constant) implements Behaviour {
        public Source(int width) {
            this(width, Optional.empty());
        }
    }

    /** Shows or stores each of its inputs. */
    record Sink() implements Behaviour {}

    /** Ends a signal that nobody looks at. */
    record Terminator() implements Behaviour {}

    /** An input port of its sheet, counted from 0; {@code width} is as for a source. */
    record Inlet(int index, int width) implements Behaviour {}

    /** An output port of its sheet, counted from 0. */
    record Outlet(int index) implements Behaviour {}

    /**
     * Acts on each channel of its first input separately.
     *
     * @param gains one for all channels, or one for each
     * @param mark if the gains are only the linear part of the block, the words that the marked symbol shows
     */
    record Gain(List<Expression> gains, String mark) implements Behaviour {
        public Gain(Expression gain) {
            this(List.of(gain), "");
        }
    }

    /** A call of {@code ss} between one input vector and one output vector. */
    record Coupled(Expression system) implements Behaviour {}

    /** Adds its inputs channel by channel or, if it has only one, the channels of that. */
    record Sum(List<Boolean> negative) implements Behaviour {}

    /** Multiplies its inputs, which is linear if all but one are constants. */
    record Product(List<Boolean> divides) implements Behaviour {}

    /** Joins its inputs into one vector. */
    record Mux() implements Behaviour {}

    /** Splits a vector; outputs with a size below 1 share what the others leave. */
    record Demux(List<Integer> sizes) implements Behaviour {}

    /** Picks channels, counted from 0, from a vector of at least the given width. */
    record Select(List<Integer> channels, int width) implements Behaviour {}

    /** Picks signals from a bus by name, one for each output. A name such as {@code motor.speed} leads into an inner bus. */
    record Members(List<String> names) implements Behaviour {}

    /** Passes its inputs, from a given one on, to its outputs unchanged. */
    record Pass(int first) implements Behaviour {}

    /** A point where a line branches. */
    record Fork() implements Behaviour {}

    /** How far the tag of a {@link Goto} reaches. */
    enum Reach {
        LOCAL,
        SCOPED,
        GLOBAL
    }

    /** Sends its input to the {@link From} blocks of its tag. */
    record Goto(String tag, Reach reach) implements Behaviour {}

    /** Receives the signal of a {@link Goto}. */
    record From(String tag) implements Behaviour {}

    /** Makes a scoped tag known on its sheet and below. */
    record TagScope(String tag) implements Behaviour {}

    /** A subsystem. */
    record Group(ForeignSheet sheet) implements Behaviour {}

    /**
     * A block that stays as a marked symbol.
     *
     * @param label what the symbol shows
     * @param symbol the workspace variable that holds the system or the matrix, if the block is known to be one
     */
    record Opaque(String label, Optional<Expression> symbol) implements Behaviour {
        public Opaque(String label) {
            this(label, Optional.empty());
        }
    }

    /** Takes no part in the signal flow; {@code kind} says why in the summary, as in "commented out". */
    record Omitted(String kind) implements Behaviour {}
}
