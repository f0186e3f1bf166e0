package org.loopwright.io.foreign.assembly;

import java.util.List;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.system.Hold;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Frame;
import org.loopwright.io.foreign.sheet.Timing;

/** Writes a block's timing into its gain, for a diagram in which blocks in s and in z meet. */
final class Holds {
    private static final Expression HOLD = Expressions.call(Hold.ZERO_ORDER.function());

    private Holds() {}

    /** Makes a block sample and hold. A gain in z does so by itself. */
    static void sample(ForeignBlock part, ForeignSheet sheet) {
        List<Expression> gains = Behaviours.expressions(part.behaviour());
        if (part.behaviour() instanceof Behaviour.Gain && gains.stream().allMatch(Holds::isLinear)) {
            rewrite(part, gain -> isInZ(gain) ? gain : Expressions.multiply(gain, HOLD));
        } else if (!(part.behaviour() instanceof Behaviour.Coupled && hasStates(gains.get(0)))) {
            behind(part, sheet);
        }
    }

    /** Puts a zero-order hold with the block's timing into the lines that leave it. */
    static ForeignBlock behind(ForeignBlock part, ForeignSheet sheet) {
        Frame frame = part.frame();
        ForeignBlock hold =
                new ForeignBlock("", "zero-order hold", new Frame(frame.port(0, 1, true), 0, 0, frame.facing()));
        hold.become(hold.timed(part.timing().as(Timing.Kind.SAMPLED), new Behaviour.Gain(HOLD)));
        sheet.insertBehind(part, hold);
        return hold;
    }

    /** Beside a sample time, a state-space model is in z unless its own is given as 0. */
    static void keepContinuous(ForeignBlock part) {
        rewrite(part, Holds::continuous);
    }

    static void rewrite(ForeignBlock part, UnaryOperator<Expression> change) {
        if (part.behaviour() instanceof Behaviour.Gain gain) {
            part.become(new Behaviour.Gain(gain.gains().stream().map(change).toList(), gain.mark()));
        } else if (part.behaviour() instanceof Behaviour.Coupled coupled) {
            part.become(new Behaviour.Coupled(change.apply(coupled.system())));
        }
    }

    private static Expression continuous(Expression gain) {
        if (hasStates(gain)) {
            List<Expression> m = gain.children();
            return Expressions.call("ss", m.get(0), m.get(1), m.get(2), m.get(3), Expressions.ZERO);
        }
        return gain.withChildren(gain.children().stream().map(Holds::continuous).toList());
    }

    private static boolean hasStates(Expression gain) {
        return gain instanceof Expression.Call call
                && call.function().equals("ss")
                && !(call.arguments().get(0) instanceof Expression.Matrix a
                        && a.rows().isEmpty());
    }

    private static boolean isLinear(Expression gain) {
        return gain.nodes().stream()
                .noneMatch(node -> node instanceof Expression.Call call && Functions.isNonlinear(call.function()));
    }

    /** By its value, as z may cancel. */
    private static boolean isInZ(Expression gain) {
        return gain.symbols().contains("z")
                && InputException.unlessBadInput(
                                () -> gain.toRationalFunction("z").dependsOn("z"))
                        .orElse(true);
    }
}
