package org.loopwright.io.foreign.sheet;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.Span;
import org.loopwright.io.foreign.script.Systems;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.model.file.FileLimits;

/** The linear behaviours that Simulink and Xcos have in common. */
public final class Behaviours {
    public static final Expression S = Expressions.symbol("s");
    public static final Expression Z = Expressions.symbol("z");
    public static final Expression INTEGRATOR = Expressions.divide(Expressions.ONE, S);
    public static final Expression PERIOD = Expressions.symbol(Timing.PERIOD);

    private static final int ROW = 60;

    private Behaviours() {}

    /** One gain for each entry of a vector. */
    public static Behaviour.Gain each(ValueMatrix values, UnaryOperator<Expression> gain) {
        if (values.vector().isEmpty()) {
            throw new InputException("a parameter is empty");
        }
        return new Behaviour.Gain(values.map(gain).entries(), "");
    }

    /** A matrix that multiplies the input vector. */
    public static Behaviour matrix(ValueMatrix gain) {
        return gain.entries().size() <= 1
                ? each(gain, entry -> entry)
                : new Behaviour.Coupled(Systems.matrixGain(gain));
    }

    public static Expression delay(Expression time) {
        return Expressions.call("exp", Expressions.negate(Expressions.multiply(time, S)));
    }

    /** A delay by some samples. */
    public static Expression shift(Expression samples) {
        Expression power = Expressions.isOne(samples) ? Z : new Expression.Power(Z, samples, Span.NONE);
        return Expressions.divide(Expressions.ONE, power);
    }

    /** The sum of those products whose first factor is not zero: the terms of a controller. */
    public static Expression terms(List<Expression> gains, List<Expression> actions) {
        return Expressions.sum(IntStream.range(0, gains.size())
                .filter(i -> !Expressions.isZero(gains.get(i)))
                .mapToObj(i -> Expressions.multiply(gains.get(i), actions.get(i)))
                .toList());
    }

    /** A summing junction if all weights are 1 or -1, and otherwise a subsystem with a gain on each input. */
    public static Behaviour weightedSum(List<Expression> weights) {
        List<Expression.Term> terms =
                weights.stream().map(Expressions::unsigned).toList();

        if (weights.size() <= 1) {
            return each(ValueMatrix.row(weights), weight -> weight);
        } else if (terms.stream().allMatch(term -> Expressions.isOne(term.value()))) {
            return new Behaviour.Sum(
                    terms.stream().map(Expression.Term::negative).toList());
        }
        ForeignSheet sheet = new ForeignSheet();
        return summed(sheet, weights, i -> sheet.add("u" + (i + 1), 0, ROW * i, new Behaviour.Inlet(i, 0)));
    }

    /** A subsystem that adds some channels of its one input, counted from 0, each times its weight. */
    public static Behaviour combination(List<Integer> channels, List<Expression> weights) {
        ForeignSheet sheet = new ForeignSheet();
        ForeignBlock input = sheet.add("u", 0, 0, new Behaviour.Inlet(0, 0));
        return summed(sheet, weights, i -> {
            ForeignBlock channel = sheet.add("", 50, ROW * i, new Behaviour.Select(List.of(channels.get(i)), 0));
            sheet.connect(input, channel, 0);
            return channel;
        });
    }

    /** A subsystem that adds a constant to its input. Like any source, the constant is an input of the diagram. */
    public static Behaviour offset(String name, int width) {
        ForeignSheet sheet = new ForeignSheet();
        return summed(
                sheet,
                List.of(Expressions.ONE, Expressions.ONE),
                i -> i == 0
                        ? sheet.add("u", 0, 0, new Behaviour.Inlet(0, 0))
                        : sheet.add(name, 0, ROW, new Behaviour.Source(width)));
    }

    private static Behaviour summed(ForeignSheet sheet, List<Expression> weights, IntFunction<ForeignBlock> signals) {
        List<Expression.Term> terms =
                weights.stream().map(Expressions::unsigned).toList();
        ForeignBlock sum = sheet.add(
                "",
                200,
                0,
                new Behaviour.Sum(terms.stream().map(Expression.Term::negative).toList()));
        for (int i = 0; i < terms.size(); i++) {
            ForeignBlock signal = signals.apply(i);
            if (!Expressions.isOne(terms.get(i).value())) {
                ForeignBlock gain = sheet.add(
                        "", 100, ROW * i, new Behaviour.Gain(terms.get(i).value()));
                sheet.connect(signal, gain, 0);
                signal = gain;
            }
            sheet.connect(signal, sum, i);
        }
        sheet.connect(sum, sheet.add("y", 280, 0, new Behaviour.Outlet(0)), 0);
        return new Behaviour.Group(sheet);
    }

    /** The output sizes of a Demux, whose parameter is either those or their number. */
    public static List<Integer> sizes(List<Integer> parameter) {
        if (parameter.isEmpty() || parameter.stream().anyMatch(size -> size > FileLimits.PORTS)) {
            throw new InputException("its number of outputs is out of range");
        }
        return parameter.size() == 1 ? Collections.nCopies(Math.max(1, parameter.get(0)), 0) : parameter;
    }

    /** Picks the channels with some indexes, of which {@code first} is the lowest that there can be. */
    public static Behaviour select(List<Integer> indexes, int first, int width) {
        if (indexes.isEmpty() || indexes.stream().anyMatch(index -> index < first)) {
            throw new InputException("it does not pick fixed channels of a vector");
        }
        return new Behaviour.Select(indexes.stream().map(index -> index - first).toList(), width);
    }

    /** The gains that a behaviour holds. */
    public static List<Expression> expressions(Behaviour behaviour) {
        if (behaviour instanceof Behaviour.Gain gain) {
            return gain.gains();
        } else if (behaviour instanceof Behaviour.Coupled coupled) {
            return List.of(coupled.system());
        }
        return behaviour instanceof Behaviour.Opaque opaque
                ? opaque.symbol().stream().toList()
                : List.of();
    }

    static void checkReal(Behaviour behaviour) {
        if (behaviour instanceof Behaviour.Group group) {
            group.sheet().parts().stream()
                    .map(ForeignBlock::behaviour)
                    .filter(inner -> !(inner instanceof Behaviour.Group))
                    .forEach(Behaviours::checkReal);
        }
        for (Expression gain : expressions(behaviour)) {
            if (!(gain instanceof Expression.Literal)
                    && !gain.symbols().stream().allMatch(name -> Names.isName(name) || name.equals(Timing.PERIOD))) {
                throw new InputException("a parameter is not a finite real number");
            }
        }
    }
}
