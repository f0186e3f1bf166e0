package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.system.TimeBase;

/** Spells transfer functions as the systems of one toolbox, in a form that doubles can hold. */
final class SystemCode {
    private static final String SECTIONS =
            "Rounded to doubles, the expanded polynomials could be another system, so this is a series of sections.";
    private static final String FRAGILE =
            "WARNING: rounded to doubles, these polynomials could be another system. Check the poles against Loopwright's.";

    private static final String FRAGILE_MATRIX = "WARNING: rounded to doubles, the matrix A has other poles.";

    /**
     * The code of a system.
     *
     * @param factors in series; most systems are just one
     * @param remarks what the reader must know about it
     */
    record Code(List<String> factors, List<String> remarks) {
        static Code of(String code) {
            return new Code(List.of(code), List.of());
        }

        Code remarking(List<String> more) {
            return new Code(
                    factors,
                    Stream.concat(more.stream(), remarks.stream()).distinct().toList());
        }

        /** Adds the lines that give it to a variable. */
        void assignTo(Script script, String variable, String comment) {
            remarks.forEach(remark -> script.line("", remark));
            script.assign(variable, factors.get(0), comment);
            factors.stream().skip(1).forEach(factor -> script.assign(variable, factor + "*" + variable, ""));
        }
    }

    private final ToolboxExporter toolbox;
    private final Script script;
    private final TimeBase time;
    private final Optional<String> sampleTime;
    private final Map<String, RationalFunction> values;

    /**
     * @param sampleTime its code
     * @param values of the parameters that have one
     */
    SystemCode(
            ToolboxExporter toolbox,
            Script script,
            TimeBase time,
            Optional<String> sampleTime,
            Map<String, RationalFunction> values) {
        this.toolbox = toolbox;
        this.script = script;
        this.time = time;
        this.sampleTime = sampleTime;
        this.values = values;
    }

    /** Returns the code of a function without delays: as it is written, unless that would change it. */
    Code rational(RationalFunction function, Expression written) {
        List<String> doubts = doubts(function);
        return (doubts.equals(List.of(FRAGILE)) ? sections(function) : Optional.<Code>empty())
                .orElseGet(
                        () -> Code.of(system(script.spell(written), function)).remarking(doubts));
    }

    /**
     * Returns whether a form of a function can be worked out in doubles. The terms of a sum, such as partial fractions,
     * may cancel each other; that is tried near each root.
     */
    boolean keepsDigits(Expression form, RationalFunction function) {
        String variable = time.variable();
        List<Expression> terms = form.nodes().stream()
                .filter(node -> node instanceof Expression.Sum
                        && node.toRationalFunction(variable).denominatorDegree(variable) > 0)
                .flatMap(sum -> sum.children().stream())
                .toList();
        if (terms.isEmpty()) {
            return true;
        }
        Map<String, RationalFunction> trial = trialValues(function);
        return InputException.unlessBadInput(() -> {
                    RationalFunction whole = function.substitute(trial);
                    return CoefficientRounding.isHarmlessSum(
                            terms.stream()
                                    .map(term -> term.toRationalFunction(variable, trial))
                                    .toList(),
                            whole,
                            time);
                })
                .orElse(false);
    }

    /**
     * Returns the code of a function with delays.
     *
     * @param written what the delay multiplies, if there is just one
     */
    Code delayed(RationalFunction function, Optional<Expression> written) {
        if (function.denominator().byDelay().size() > 1) {
            return polynomials(function, Map.of());
        }
        toolbox.checkDelayed(function, Map.of());
        List<String> remarks = new ArrayList<>();
        String sum = sumOfDelayed(function, script, gain -> {
            List<String> doubts = doubts(gain);
            Optional<Code> sections = doubts.equals(List.of(FRAGILE)) ? sections(gain) : Optional.empty();
            remarks.addAll(sections.map(Code::remarks).orElse(doubts));
            return sections.map(code -> String.join("*", code.factors()))
                    .orElseGet(() -> factor(written.orElseGet(gain::toExpression), script));
        });
        return Code.of(remarks.contains(SECTIONS) ? sum : toolbox.system(sum, false, sampleTime))
                .remarking(remarks);
    }

    /**
     * Returns the code of a quotient of polynomials, with or without delays.
     *
     * @param polynomials what those symbols stand for that are polynomials themselves
     */
    Code polynomials(RationalFunction function, Map<String, RationalFunction> polynomials) {
        if (polynomials.isEmpty() && !function.hasDelay()) {
            return rational(function, function.toExpression());
        }
        RationalFunction whole = function.substitute(polynomials);
        if (!function.hasDelay()) {
            return Code.of(system(script.spell(function), whole)).remarking(doubts(whole));
        }
        toolbox.checkDelayed(function, polynomials);
        RationalFunction below = function.denominator();
        String code = below.byDelay().size() == 1
                ? sumOfDelayed(function, script)
                : toolbox.loopWithDelay(function.numerator(), below, polynomials, script);
        return Code.of(toolbox.system(code, false, sampleTime))
                .remarking(Stream.of(whole.numerator(), whole.denominator())
                        .flatMap(side -> side.byDelay().values().stream())
                        .flatMap(term -> doubts(term).stream())
                        .toList());
    }

    /** Returns the code of a state-space model; one with no states is a matrix of gains. */
    String stateSpace(StateSpace model) {
        if (model.states() == 0) {
            return toolbox.matrix(Script.entries(model.d(), this::entry));
        }
        return toolbox.stateSpace(
                Stream.of(model.a(), model.b(), model.c(), model.d())
                        .map(matrix -> toolbox.matrix(Script.entries(matrix, this::entry)))
                        .collect(Collectors.joining(", ")),
                sampleTime);
    }

    /**
     * Returns the code of a model as it is written, unless doubles would move its poles, as they do in the companion
     * form of a fragile polynomial.
     */
    Code model(StateSpace model, String written) {
        if (model.states() > CoefficientRounding.HIGHEST_ORDER) {
            return Code.of(written).remarking(List.of("With so many states, the effect of rounding was not checked."));
        }
        boolean harmless = InputException.unlessBadInput(
                        () -> CoefficientRounding.isHarmless(model.a().map(entry -> entry.substitute(values)), time))
                .orElse(true);
        if (harmless) {
            return Code.of(written);
        }
        return Optional.of(model)
                .filter(each -> each.inputs() * each.outputs() == 1)
                .map(each -> each.transfer(time.variable()).get(0, 0))
                .filter(function -> function.denominatorDegree(time.variable()) == model.states())
                .flatMap(this::sections)
                .map(code -> code.remarking(List.of(FRAGILE_MATRIX + " The system below has states of its own.")))
                .orElseGet(() -> Code.of(written).remarking(List.of(FRAGILE_MATRIX)));
    }

    /** Returns the code that makes a system of an expression with this value. */
    String system(String expression, RationalFunction value) {
        return toolbox.system(expression, !value.dependsOn(time.variable()), sampleTime);
    }

    /** Returns the code of a sum of rational functions, each times a delay. */
    static String sumOfDelayed(RationalFunction function, Script script) {
        return sumOfDelayed(function, script, gain -> factor(gain.toExpression(), script));
    }

    private static String sumOfDelayed(
            RationalFunction function, Script script, Function<RationalFunction, String> gains) {
        StringJoiner sum = new StringJoiner(" + ");
        function.byDelay()
                .forEach((delay, gain) -> sum.add(
                        delay.isZero()
                                ? gains.apply(gain)
                                : (gain.isOne() ? "" : gains.apply(gain) + "*") + "delay(" + script.spell(delay)
                                        + ")"));
        return sum.toString();
    }

    private static String factor(Expression gain, Script script) {
        return gain instanceof Expression.Sum ? "(" + script.spell(gain) + ")" : script.spell(gain);
    }

    /** Returns nothing if the expanded function can be trusted. One that has no numbers is no system yet. */
    List<String> doubts(RationalFunction function) {
        try {
            boolean harmless = InputException.unlessBadInput(() ->
                            CoefficientRounding.isHarmless(function.substitute(trialValues(function)), time.variable()))
                    .orElse(true);
            return harmless ? List.of() : List.of(FRAGILE);
        } catch (LimitException e) {
            return List.of("WARNING: whether doubles can hold these polynomials is not known. " + e.getMessage());
        }
    }

    /** An improper function has no sections, and those for a mere stand-in would be of no use. */
    private Optional<Code> sections(RationalFunction function) {
        Map<String, RationalFunction> trial = trialValues(function);
        if (!isProper(function, time.variable()) || !isProper(function.substitute(trial), time.variable())) {
            return Optional.empty();
        }
        Cascade cascade = new Cascade(function, trial, time);
        if (!values.keySet().containsAll(cascade.frozen())) {
            return Optional.empty();
        }
        List<String> factors = new ArrayList<>(
                cascade.sections().stream().map(this::stateSpace).toList());
        if (!cascade.gain().isOne() || factors.isEmpty()) {
            factors.add("(" + entry(cascade.gain()) + ")");
        }
        List<String> remarks = new ArrayList<>(List.of(SECTIONS));
        if (!cascade.frozen().isEmpty()) {
            remarks.add(cascade.frozen().stream()
                    .map(symbol -> symbol + " = " + values.get(symbol).toText())
                    .collect(Collectors.joining(", ", "They hold for ", " only: export again for other values.")));
        }
        return Optional.of(new Code(factors, remarks));
    }

    static boolean isProper(RationalFunction function, String variable) {
        return function.numeratorDegree(variable) <= function.denominatorDegree(variable);
    }

    /** Returns the value of each symbol, and 1 for those that have none. */
    private Map<String, RationalFunction> trialValues(RationalFunction function) {
        Map<String, RationalFunction> trial = new HashMap<>();
        for (String symbol : function.symbols()) {
            RationalFunction value = values.getOrDefault(symbol, RationalFunction.ONE);
            trial.put(
                    symbol,
                    value.substitute(value.symbols().stream()
                            .collect(Collectors.toMap(each -> each, each -> RationalFunction.ONE))));
        }
        trial.remove(time.variable());
        return trial;
    }

    private String entry(RationalFunction value) {
        if (!value.isRational()) {
            return script.spell(value);
        }
        return (value.toRational().signum() < 0 ? "-" : "")
                + script.number(value.toRational().abs());
    }
}
