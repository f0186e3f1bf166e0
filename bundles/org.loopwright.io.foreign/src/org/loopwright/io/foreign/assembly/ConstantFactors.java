package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Terminal;

/** Turns a product of one signal and some constants into the gain that it is. Any other product is marked. */
final class ConstantFactors {
    private ConstantFactors() {}

    /** Returns the netlist without the lines from those constants. */
    static Netlist fold(Netlist netlist) {
        Map<Terminal, Optional<Terminal>> moves = new HashMap<>();
        for (ForeignBlock part : netlist.parts()) {
            if (part.behaviour() instanceof Behaviour.Product product) {
                part.read(() -> gain(part, product.divides(), netlist, moves));
            }
        }
        moves.keySet().stream()
                .map(input -> netlist.sheetOf(input.part()))
                .distinct()
                .forEach(sheet -> sheet.moveEnds(moves));
        if (moves.isEmpty()) {
            return netlist;
        }
        Netlist folded = new Netlist(netlist.top());
        moves.keySet().stream()
                .flatMap(input -> netlist.origin(input).stream())
                .filter(origin -> origin.part().behaviour() instanceof Behaviour.Source && !folded.isWired(origin))
                .forEach(origin -> origin.part().become(new Behaviour.Omitted("now factors of gains")));
        return folded;
    }

    private static Behaviour gain(
            ForeignBlock part, List<Boolean> divides, Netlist netlist, Map<Terminal, Optional<Terminal>> moves) {
        List<Expression.Factor> factors = new ArrayList<>();
        List<Integer> signals = new ArrayList<>();
        for (int i = 0; i < divides.size(); i++) {
            Optional<Expression> constant = netlist.origin(part.port(i))
                    .flatMap(origin -> origin.part().behaviour() instanceof Behaviour.Source source
                            ? source.constant()
                            : Optional.empty());
            if (constant.isPresent()) {
                factors.add(new Expression.Factor(divides.get(i), constant.get()));
            } else {
                signals.add(i);
            }
        }
        if (signals.size() != 1 || factors.isEmpty() || divides.get(signals.get(0))) {
            return part.marked("a product or quotient of signals is nonlinear");
        }
        IntStream.range(0, divides.size())
                .forEach(i ->
                        moves.put(part.port(i), i == signals.get(0) ? Optional.of(part.port(0)) : Optional.empty()));
        Expression gain = Expressions.quotient(factors);
        part.warn("its other factors are constants, so it became the gain " + gain.toText() + ".");
        return new Behaviour.Gain(gain);
    }
}
