package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.io.foreign.script.Variables;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Timing;

/**
 * Gives the diagram its one sample time, which is the commonest in the model. Blocks at another rate become marked
 * symbols. Beside continuous blocks, whatever samples gets a gain that says so.
 */
final class SampleRates {
    private final Netlist netlist;
    private final Variables variables;
    private final Inheritance signals;
    /** The blocks that sample, less those that have been marked. */
    private final List<ForeignBlock> sampled;

    private final boolean mixed;

    SampleRates(Netlist netlist, Variables variables) {
        this.netlist = netlist;
        this.variables = variables;
        signals = new Inheritance(netlist);
        sampled = new ArrayList<>(netlist.parts().stream()
                .filter(part -> part.timing().samples())
                .filter(part -> part.timing().kind() != Timing.Kind.HELD || signals.isRead(part))
                .toList());
        mixed = netlist.parts().stream().anyMatch(SampleRates::mayFlow);
    }

    /** Returns the sample time of the diagram, if it has one. The sheets may gain holds, which outdates the netlist. */
    Optional<Expression> settle(Optional<Expression> fixedStep) {
        Set<ForeignBlock> fedContinuously = signals.reached(SampleRates::mayFlow, SampleRates::isStatic);
        if (mixed) {
            for (ForeignBlock part : List.copyOf(sampled)) {
                if (!signals.isRead(part)) {
                    mark(part, part.timing(), "it is sampled, and feeds nothing");
                } else if (part.type().equals("Memory") && fedContinuously.contains(part)) {
                    mark(part, part.timing(), "it delays a continuous signal by one step of the solver");
                }
            }
        }
        if (mixed && onlyLogs(fedContinuously)) {
            List.copyOf(sampled)
                    .forEach(part -> mark(part, part.timing(), "it only logs samples of a model that stays in s"));
        }
        if (sampled.isEmpty()) {
            return Optional.empty();
        }
        Expression period = keepCommonestRate()
                .or(() -> netlist.parts().stream()
                        .filter(SampleRates::isStatic)
                        .flatMap(part -> part.timing().period().stream())
                        .findFirst())
                .or(() -> fixedStep)
                .orElseGet(this::unknownPeriod);
        sampled.forEach(part -> Holds.rewrite(part, gain -> gain.substitute(Map.of(Timing.PERIOD, period))));
        if (mixed) {
            writeHolds(period);
        }
        return Optional.of(period);
    }

    /** Whether mere holds, which drive nothing, stand beside an output that is continuous and has a transfer function in s. */
    private boolean onlyLogs(Set<ForeignBlock> fedContinuously) {
        Set<ForeignBlock> driven = signals.reached(Set.copyOf(sampled)::contains, part -> true);
        return sampled.stream()
                        .allMatch(part -> Behaviours.expressions(part.behaviour()).stream()
                                .allMatch(Expressions::isOne))
                && driven.stream().noneMatch(part -> mayFlow(part) || sampled.contains(part))
                && fedContinuously.stream().anyMatch(part -> isOutput(part) && !driven.contains(part));
    }

    private boolean isOutput(ForeignBlock part) {
        return part.behaviour() instanceof Behaviour.Sink
                || part.behaviour() instanceof Behaviour.Outlet
                        && netlist.owner(part).isEmpty();
    }

    /** Marks the blocks at any other, and those that inherit from them. */
    private Optional<Expression> keepCommonestRate() {
        Map<String, List<ForeignBlock>> byRate = new LinkedHashMap<>();
        sampled.stream()
                .filter(part -> part.timing().period().isPresent())
                .forEach(part -> byRate.computeIfAbsent(rate(part.timing()), key -> new ArrayList<>())
                        .add(part));
        Optional<String> commonest = byRate.keySet().stream()
                .max(Comparator.comparing(
                        rate -> byRate.getOrDefault(rate, List.of()).size()));
        Optional<Expression> period = commonest.flatMap(
                rate -> byRate.getOrDefault(rate, List.of()).get(0).timing().period());
        commonest.ifPresent(byRate::remove);
        byRate.forEach((rate, parts) -> {
            Set<ForeignBlock> heirs =
                    signals.reached(Set.copyOf(parts)::contains, part -> isStatic(part) || inherits(part));
            List<ForeignBlock> all = new ArrayList<>(parts);
            sampled.stream()
                    .filter(part -> inherits(part) && heirs.contains(part))
                    .forEach(all::add);
            Timing timing = parts.get(0).timing();
            all.forEach(part -> mark(
                    part,
                    timing,
                    "its sample time is " + rate + " and that of the diagram " + commonest.orElseThrow()
                            + ". A diagram has only one sample rate"));
        });
        return period;
    }

    private void writeHolds(Expression period) {
        Set<ForeignBlock> fedBetweenSamples =
                signals.reached(part -> mayFlow(part) || isStatic(part) && isSignalSource(part), SampleRates::isStatic);
        for (ForeignBlock part : netlist.parts()) {
            if (part.timing().kind() == Timing.Kind.CONTINUOUS) {
                Holds.keepContinuous(part);
            }
        }
        // Without such a block nothing else may sample, and then the held ones must.
        boolean anyFed = sampled.stream().anyMatch(fedBetweenSamples::contains);
        for (ForeignBlock part : sampled) {
            boolean fed = fedBetweenSamples.contains(part);
            if (fed && inherits(part)) {
                part.warn("it has no sample time of its own and its input is not sampled, so it was given that of the"
                        + " diagram, " + period.toText() + ".");
            }
            if (part.timing().kind() == Timing.Kind.SAMPLED
                    || part.timing().kind() == Timing.Kind.HELD && (fed || !anyFed)) {
                Holds.sample(part, netlist.sheetOf(part));
            }
        }
    }

    /** Where a signal starts of which nothing is known. */
    private static boolean isSignalSource(ForeignBlock part) {
        return part.inputs() == 0 || part.behaviour() instanceof Behaviour.Opaque;
    }

    /** A system that the file does not hold may be a continuous one. */
    private static boolean mayFlow(ForeignBlock part) {
        return part.timing().flows()
                || part.behaviour() instanceof Behaviour.Opaque opaque
                        && opaque.symbol().isPresent();
    }

    private static boolean isStatic(ForeignBlock part) {
        return part.timing().kind() == Timing.Kind.STATIC;
    }

    private static boolean inherits(ForeignBlock part) {
        return part.timing().samples() && part.timing().period().isEmpty();
    }

    private String rate(Timing timing) {
        String offset = value(timing.offset());
        return value(timing.period().orElseThrow()) + (offset.equals("0") ? "" : " with the offset " + offset);
    }

    private String value(Expression time) {
        return variables.number(time).map(Rational::toString).orElse(time.toText());
    }

    private Expression unknownPeriod() {
        String symbol = variables.fresh("T_s");
        sampled.get(0).warn("the file does not give its sample time, which became the parameter " + symbol + ".");
        return Expressions.symbol(symbol);
    }

    /** The symbol shows the gain in z, so that it is not lost. A sum stays a sum, and the hold behind it is marked. */
    private void mark(ForeignBlock part, Timing timing, String reason) {
        sampled.remove(part);
        part.marked(reason);
        Expression period = timing.period().orElse(Expressions.symbol("T"));
        List<Expression> own = Behaviours.expressions(part.behaviour());
        String gains = own.stream()
                .filter(gain -> !Expressions.isOne(gain))
                .map(gain -> gain.substitute(Map.of(Timing.PERIOD, period)).toText())
                .distinct()
                .collect(Collectors.joining(", "));
        ForeignBlock symbol = own.isEmpty() && part.timing().kind() == Timing.Kind.HELD
                ? Holds.behind(part, netlist.sheetOf(part))
                : part;
        symbol.become(new Behaviour.Opaque((gains.isEmpty() ? symbol.type() : gains)
                + timing.period().map(time -> ", T = " + time.toText()).orElse(", sampled")));
    }
}
