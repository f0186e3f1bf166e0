package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/**
 * Writes a script for a numeric control toolbox. Such a toolbox has no symbols, so each becomes a variable.
 */
abstract class ToolboxExporter implements TransferExporter {
    /** What the script says where the toolbox cannot hold an exact delay. */
    static final String PADE_REMARK = "has no exact delays: this is the Pade approximant of order 6.";

    /** The denominator of that approximant, by falling powers of Ts. */
    static final String PADE_COEFFICIENTS = "[1 42 840 10080 75600 332640 665280]";

    private final Script.Language language;

    ToolboxExporter(Script.Language language) {
        this.language = language;
    }

    Script.Language language() {
        return language;
    }

    /** Adds the lines that load the toolbox. */
    abstract void load(Script script);

    /** Returns the code of s, or of z if there is the code of a sample time. */
    abstract String variable(Optional<String> sampleTime);

    /** Returns the code of a matrix; MATLAB's unless overridden. */
    String matrix(List<List<String>> rows) {
        return rows.stream().map(row -> String.join(", ", row)).collect(Collectors.joining("; ", "[", "]"));
    }

    /** Returns the code that makes a system of the variables A, B, C and D, separated by commas. */
    String stateSpace(String matrices, Optional<String> sampleTime) {
        return "ss(" + matrices + asLastArgument(sampleTime) + ")";
    }

    static String asLastArgument(Optional<String> sampleTime) {
        return sampleTime.map(time -> ", " + time).orElse("");
    }

    /** Adds the definition of {@code delay(T)}. */
    abstract void defineDelay(Script script);

    /** Returns the code that makes a system of an expression; a constant one is a plain number so far. */
    abstract String system(String expression, boolean constant, Optional<String> sampleTime);

    /** Returns the line that shows a variable. */
    abstract String show(String variable);

    /**
     * Refuses a function with delays that the toolbox cannot hold.
     *
     * @param polynomials what those symbols stand for that are polynomials themselves
     */
    void checkDelayed(RationalFunction function, Map<String, RationalFunction> polynomials) {
        // A Padé approximant, or a descriptor system, holds any.
    }

    /** Returns the code of a function whose denominator is a sum of terms with different delays. */
    String loopWithDelay(
            RationalFunction above, RationalFunction below, Map<String, RationalFunction> polynomials, Script script) {
        return "(" + SystemCode.sumOfDelayed(above, script) + ")/(" + SystemCode.sumOfDelayed(below, script) + ")";
    }

    @Override
    public final String write(Transfers given) {
        Transfers transfers = withBlocksExpanded(given);
        requireSampleTimeForZ(transfers);
        Script script = new Script(language, transfers.timeBase()).heading(given.caveats());
        Optional<String> sampleTime = transfers.sampleTime().map(script::spell);
        SystemCode code = new SystemCode(this, script, transfers.timeBase(), sampleTime, transfers.values());
        List<SystemCode.Code> systems = transfers.functions().stream()
                .map(each -> spell(each, code, script.transformVariable()))
                .toList();
        start(
                script,
                transfers.values(),
                transfers.functions().stream().map(Transfers.Transfer::function).toList());
        script.assign(script.transformVariable(), variable(sampleTime), "");
        if (transfers.functions().stream().anyMatch(each -> each.function().hasDelay())) {
            defineDelay(script);
        }
        for (int i = 0; i < systems.size(); i++) {
            Transfers.Transfer transfer = transfers.functions().get(i);
            String variable = script.variable(transfer.to() + "_" + transfer.from());
            script.line("").line("", "From " + transfer.from() + " to " + transfer.to());
            systems.get(i).assignTo(script, variable, "");
            script.line(show(variable));
        }
        return script.toString();
    }

    @Override
    public final String write(StateModel model, Study study) {
        if (model.matrices().states() == 0) {
            return TransferExporter.super.write(model, study);
        }
        Script script = new Script(language, study.timeBase()).heading(model, study);
        Optional<String> sampleTime = study.sampleTime().map(script::spell);
        List<RationalFunction> entries = new ArrayList<>();
        Map<String, String> matrices = new LinkedHashMap<>();
        model.byName()
                .forEach((name, matrix) -> matrices.put(name, matrix(Script.entries(matrix, entry -> {
                    entries.add(entry);
                    return script.spell(entry);
                }))));
        start(script, study.values(), entries);
        script.legend(model);
        StringJoiner variables = new StringJoiner(", ");
        matrices.forEach((name, code) -> {
            String variable = script.variable(name);
            script.assign(variable, code, "");
            variables.add(variable);
        });
        String system = script.variable("sys");
        new SystemCode(this, script, study.timeBase(), sampleTime, study.values())
                .model(model.matrices(), stateSpace(variables.toString(), sampleTime))
                .assignTo(script, system, "");
        return script.line(show(system)).toString();
    }

    private void start(Script script, Map<String, RationalFunction> values, List<RationalFunction> functions) {
        load(script);
        ScriptVariables.add(script.line(""), values, functions);
    }

    /** The script would take z for a parameter, and so make a constant of a sampled system. */
    private static void requireSampleTimeForZ(Transfers transfers) {
        if (transfers.sampleTime().isEmpty()
                && transfers.functions().stream()
                        .anyMatch(each -> each.function().dependsOn("z")
                                && !each.function().dependsOn("s"))) {
            throw new InputException(
                    "The transfer function is in z, but the diagram has no sample time. Give it one (--sample T).");
        }
    }

    /** A toolbox would not cancel what it builds from whole blocks, so only numbers become variables. */
    private static Transfers withBlocksExpanded(Transfers transfers) {
        Map<String, RationalFunction> blocks = new HashMap<>(transfers.values());
        blocks.values().removeIf(value -> !isDynamic(value));
        List<Transfers.Transfer> functions = transfers.functions().stream()
                .map(each -> new Transfers.Transfer(
                        each.from(), each.to(), each.function().substitute(blocks), each.form()))
                .toList();
        return new Transfers(functions, transfers.values(), transfers.sampleTime());
    }

    /** A form that the toolbox would turn into another system only goes into a comment. */
    private static SystemCode.Code spell(Transfers.Transfer transfer, SystemCode code, String variable) {
        RationalFunction function = transfer.function();
        Optional<RationalFunction> undelayed = Optional.of(function)
                .filter(each -> each.denominator().byDelay().size() == 1
                        && each.byDelay().size() == 1)
                .map(each -> each.byDelay().values().iterator().next());
        Optional<Expression> usable = undelayed.flatMap(gain -> transfer.form()
                .map(ToolboxExporter::withoutDelay)
                .filter(form -> gain.symbols().containsAll(form.symbols()) && code.keepsDigits(form, gain))
                .flatMap(new ToolboxArithmetic(variable)::asWritten));
        SystemCode.Code system = function.hasDelay()
                ? code.delayed(function, usable)
                : code.rational(function, usable.orElseGet(function::toExpression));
        return usable.isPresent() && system.remarks().isEmpty()
                ? system
                : system.remarking(transfer.form().stream()
                        .map(form -> "In the chosen form: " + form.toText())
                        .toList());
    }

    private static Expression withoutDelay(Expression node) {
        if (node instanceof Expression.Call call && call.symbols().contains("s")) {
            return Expressions.ONE;
        }
        if (node instanceof Expression.Product product
                && product.toRationalFunction().hasDelay()) {
            return Expressions.quotient(product.factors().stream()
                    .map(factor -> new Expression.Factor(factor.divides(), withoutDelay(factor.value())))
                    .toList());
        }
        return node.children().isEmpty()
                ? node
                : node.withChildren(node.children().stream()
                        .map(ToolboxExporter::withoutDelay)
                        .toList());
    }

    private static boolean isDynamic(RationalFunction function) {
        return function.dependsOn("s") || function.dependsOn("z");
    }
}
