package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * Decides whether the diagram is in s or in z. It has one variable and one sample time, so sampled blocks beside
 * continuous ones, or at a rarer rate, become marked symbols.
 */
final class SampleRates {
    private SampleRates() {}

    /** Returns the sample time of the diagram, if it has one. */
    static Optional<Expression> settle(Netlist netlist, Variables variables, Optional<Expression> fixedStep) {
        List<ForeignBlock> sampled = netlist.parts().stream()
                .filter(part -> part.timing().kind() == Timing.Kind.SAMPLED)
                .toList();
        if (sampled.isEmpty()) {
            return Optional.empty();
        }
        if (netlist.parts().stream().anyMatch(part -> part.timing().kind() == Timing.Kind.CONTINUOUS)) {
            sampled.forEach(part -> mark(part, "it is sampled, and the diagram is in s for its continuous blocks"));
            return Optional.empty();
        }
        Map<String, List<ForeignBlock>> byPeriod = new LinkedHashMap<>();
        sampled.forEach(part -> part.timing()
                .period()
                .ifPresent(period -> byPeriod.computeIfAbsent(
                                variables.number(period).map(Rational::toString).orElse(period.toText()),
                                key -> new ArrayList<>())
                        .add(part)));
        List<ForeignBlock> commonest =
                byPeriod.values().stream().max(Comparator.comparing(List::size)).orElse(List.of());
        Expression period = commonest.stream()
                .findFirst()
                .flatMap(part -> part.timing().period())
                .or(() -> netlist.parts().stream()
                        .flatMap(part -> part.timing().period().stream())
                        .findFirst())
                .or(() -> fixedStep)
                .orElseGet(() -> unknownPeriod(sampled.get(0), variables));
        byPeriod.forEach((time, parts) -> parts.stream()
                .filter(part -> parts != commonest)
                .forEach(part ->
                        mark(part, "its sample time is " + time + " and that of the diagram " + period.toText())));
        for (ForeignBlock part : sampled) {
            if (part.behaviour() instanceof Behaviour.Gain gain) {
                part.become(new Behaviour.Gain(
                        gain.gains().stream()
                                .map(each -> each.substitute(Map.of(Timing.PERIOD, period)))
                                .toList(),
                        gain.mark()));
            }
        }
        return Optional.of(period);
    }

    private static Expression unknownPeriod(ForeignBlock part, Variables variables) {
        String symbol = variables.fresh("T_s");
        part.warn("the file does not give its sample time, which became the parameter " + symbol + ".");
        return Expressions.symbol(symbol);
    }

    /** The symbol shows the gain in z, so that it is not lost. */
    private static void mark(ForeignBlock part, String reason) {
        part.marked(reason);
        Expression period = part.timing().period().orElse(Expressions.symbol("T"));
        String gains = Behaviours.expressions(part.behaviour()).stream()
                .filter(gain -> !Expressions.isOne(gain))
                .map(gain -> gain.substitute(Map.of(Timing.PERIOD, period)).toText())
                .distinct()
                .collect(Collectors.joining(", "));
        part.become(new Behaviour.Opaque((gains.isEmpty() ? part.type() : gains)
                + part.timing().period().map(time -> ", T = " + time.toText()).orElse(", sampled")));
    }
}
