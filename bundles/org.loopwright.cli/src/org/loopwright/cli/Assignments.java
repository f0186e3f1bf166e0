package org.loopwright.cli;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.parse.DeclaredNames;
import org.loopwright.algebra.parse.ParseResult;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.algebra.units.Quantity;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;

/** The values given with {@code --set K=2}, also several at once as {@code --set K=2,T=0.5}. */
final class Assignments {
    private static final String NEXT_ASSIGNMENT = "[,;](?=\\s*\\p{L}[^=,;()]*=)";

    private Assignments() {}

    static Set<String> namesIn(Call call) {
        return of(call).keySet();
    }

    /** A name that the model does not use is refused: a slip of the finger would otherwise give a wrong number. */
    static Study apply(Call call, Study study) {
        Map<String, String> values = of(call);
        if (values.isEmpty()) {
            return study;
        }
        UnitReader units = new UnitReader(study.document());
        Set<String> given = Set.copyOf(values.keySet());
        values.replaceAll((name, text) -> {
            Quantity quantity = Quantities.read(text, units.or(given::contains));
            if (!quantity.doubt().isEmpty()) {
                call.warn("--set " + name + ": " + quantity.doubt());
            }
            return quantity.value();
        });
        Scope scope = Scope.of(study.document());
        Set<String> symbols = new LinkedHashSet<>(scope.symbols());
        Optional.of(study.document().sampleTime())
                .filter(time -> !time.isBlank())
                .ifPresent(time -> symbols.addAll(scope.parse(time).symbols()));
        Set<String> declared = new HashSet<>(scope.declared());
        declared.addAll(values.keySet());
        values.forEach((name, value) -> {
            ParseResult parsed = TypedModels.parse(
                    "--set " + name, value, DeclaredNames.of(declared).defining(name));
            TypedModels.warnings("--set " + name, parsed).forEach(call::warn);
            symbols.addAll(parsed.expression().symbols());
        });
        symbols.removeIf(Scope::isReserved);
        StandIns.requireNoSampled(study, values.keySet());
        Study assigned = study;
        for (Map.Entry<String, String> each : values.entrySet()) {
            String name = each.getKey();
            if (scope.isNamedGain(name)) {
                throw new InputException(
                        "--set " + name + ": " + name + " is a block with an expression of its own, not a symbol.");
            }
            if (!symbols.contains(name)) {
                throw new InputException("--set " + name + ": the model has no symbol " + name + "."
                        + (symbols.isEmpty() ? "" : " Its symbols are " + String.join(", ", symbols) + "."));
            }
            assigned = assigned.assigning(name, each.getValue());
        }
        return assigned;
    }

    private static Map<String, String> of(Call call) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String argument : call.values("--set")) {
            for (String assignment : argument.split(NEXT_ASSIGNMENT)) {
                String[] sides = assignment.split("=", 2);
                if (sides.length < 2
                        || sides[1].isBlank()
                        || Names.read(sides[0].strip()).isEmpty()) {
                    throw new WrongCallException(
                            "--set needs NAME=VALUE, as in --set K=2, not \"" + assignment + "\".");
                }
                String name = Names.normalize(sides[0].strip());
                String earlier = values.put(name, sides[1]);
                if (earlier != null && !earlier.strip().equals(sides[1].strip())) {
                    call.warn(
                            "--set gives " + name + " both " + earlier + " and " + sides[1] + ". The last one counts.");
                }
            }
        }
        return values;
    }
}
