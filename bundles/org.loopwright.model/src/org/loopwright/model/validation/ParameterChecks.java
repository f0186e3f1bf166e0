package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/** The parameters and the sample time. */
final class ParameterChecks {

    private final Scope scope;
    private final List<Problem> problems = new ArrayList<>();

    ParameterChecks(Scope scope) {
        this.scope = scope;
    }

    List<Problem> check(Document document) {
        Set<String> names = new HashSet<>();
        for (Parameter parameter : document.parameters()) {
            Optional<String> name = scope.symbolIn(parameter.name()).filter(symbol -> !Scope.isReserved(symbol));
            if (name.isEmpty()) {
                problems.add(Problem.warning(
                        "'" + parameter.name() + "' cannot be the name of a parameter, and is ignored."));
            } else if (!names.add(name.get())) {
                problems.add(Problem.error("Parameter " + name.get() + " is declared twice."));
            }
            check(parameter);
        }
        if (number("The sample time", "", document.sampleTime())
                .filter(time -> time <= 0)
                .isPresent()) {
            problems.add(Problem.error("The sample time must be greater than 0."));
        }
        return problems;
    }

    private void check(Parameter parameter) {
        String of = " of parameter " + parameter.name();
        number("The value" + of, parameter.name(), parameter.value());
        Optional<Double> minimum = number("The minimum" + of, parameter.name(), parameter.minimum());
        Optional<Double> maximum = number("The maximum" + of, parameter.name(), parameter.maximum());
        if (minimum.isPresent() && maximum.isPresent() && minimum.get() >= maximum.get()) {
            problems.add(Problem.warning("The minimum" + of + " is not below its maximum."));
        }
    }

    /** Empty if the text is absent, faulty, or still holds symbols. */
    private Optional<Double> number(String what, String own, String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        try {
            scope.doubts(text, own).forEach(doubt -> problems.add(Problem.warning(what + ": " + doubt)));
            RationalFunction value = scope.evaluate(scope.parse(text), Expansion.VALUES);
            if (value.dependsOn(scope.variable())) {
                problems.add(Problem.error(what + " depends on " + scope.variable() + ". Use a block for that."));
            }
            return value.isConstant() ? Optional.of(value.doubleValue()) : Optional.empty();
        } catch (InputException e) {
            problems.add(Problem.error(what + ": " + e.getMessage()));
            return Optional.empty();
        }
    }
}
