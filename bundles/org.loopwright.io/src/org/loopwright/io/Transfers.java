package org.loopwright.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.system.DiscreteTime;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/**
 * Transfer functions to export, with what a script needs to run.
 *
 * @param values of those symbols that have one
 * @param sampleTime present if the functions are in z
 * @param caveats sentences on what stood in for what and on opened loops, which a script repeats as comments
 */
public record Transfers(
        List<Transfer> functions,
        Map<String, RationalFunction> values,
        Optional<RationalFunction> sampleTime,
        List<String> caveats) {
    /**
     * The transfer function between two named signals.
     *
     * @param form the same function as the user wants it written, such as in factors; its numbers may be rounded
     * @param quantities what that form is written for, such as a natural frequency, by their symbols
     */
    public record Transfer(
            String from,
            String to,
            RationalFunction function,
            Optional<Expression> form,
            Map<String, Expression> quantities) {

        /** For a form that names no quantities. */
        public Transfer(String from, String to, RationalFunction function, Optional<Expression> form) {
            this(from, to, function, form, Map.of());
        }

        /** For a function that is written as a quotient of polynomials. */
        public Transfer(String from, String to, RationalFunction function) {
            this(from, to, function, Optional.empty());
        }

        /** Returns the right side of its equation. */
        public Expression written() {
            return form.orElseGet(function::toExpression);
        }

        /** Returns the left side of its equation: output over input. */
        public Expression ratio() {
            return ratio(to, from);
        }

        /** Returns output over input, even where they are the same signal. */
        public static Expression ratio(String output, String input) {
            return new Expression.Product(
                    List.of(
                            new Expression.Factor(false, Expressions.symbol(output)),
                            new Expression.Factor(true, Expressions.symbol(input))),
                    Span.NONE);
        }
    }

    /** Copies the functions and the values. */
    public Transfers {
        functions = List.copyOf(functions);
        values = Map.copyOf(values);
        caveats = List.copyOf(caveats);
    }

    /** For functions that need no caveat. */
    public Transfers(
            List<Transfer> functions, Map<String, RationalFunction> values, Optional<RationalFunction> sampleTime) {
        this(functions, values, sampleTime, List.of());
    }

    /** Returns the time base of the functions. */
    public TimeBase timeBase() {
        return sampleTime.<TimeBase>map(DiscreteTime::new).orElse(TimeBase.CONTINUOUS);
    }

    /** Solves a graph for each input and each output, the outputs of the first input first. */
    public static List<Transfer> between(FlowGraph graph, List<Signal> inputs, List<Signal> outputs) {
        List<List<RationalFunction>> solved = Solver.standard().transfers(graph, inputs, outputs);
        List<Transfer> transfers = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            for (int j = 0; j < outputs.size(); j++) {
                transfers.add(new Transfer(
                        inputs.get(i).name(),
                        outputs.get(j).name(),
                        solved.get(i).get(j)));
            }
        }
        return transfers;
    }

    /**
     * Returns the same for a diagram with samplers, and refuses a pair that has no pulse transfer function.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static List<Transfer> between(PulseTransfers pulses, List<Signal> inputs, List<Signal> outputs) {
        List<Transfer> transfers = new ArrayList<>();
        for (Signal from : inputs) {
            for (Signal to : outputs) {
                transfers.add(of(pulses, from.name(), to.name()));
            }
        }
        return transfers;
    }

    /**
     * Returns one pulse transfer function, in the form of the tables if it has symbols or exponentials.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static Transfer of(PulseTransfers pulses, String from, String to) {
        RationalFunction function = pulses.function(from, to);
        return new Transfer(from, to, function, PulseTransfers.form(function));
    }

    /**
     * Returns functions with the values and the sample time of the study that they come from.
     *
     * @throws org.loopwright.algebra.InputException if s and z meet in the study with no sampler between them
     */
    public static Transfers of(Study study, List<Transfer> functions) {
        Validator.requireOneTimeBase(study.document());
        Map<String, RationalFunction> values = study.values();
        // Names of blocks that were kept stand for their expressions.
        functions.stream()
                .flatMap(each -> each.function().symbols().stream())
                .distinct()
                .forEach(symbol -> {
                    RationalFunction value = study.evaluate(Expressions.symbol(symbol));
                    if (!value.dependsOn(symbol)) {
                        values.put(symbol, value);
                    }
                });
        List<String> caveats = new ArrayList<>(StandIns.inTransferFunctions(
                        study, functions.stream().map(Transfer::function).toList())
                .caveats());
        SamplingNote.of(study).sentence().ifPresent(caveats::add);
        if (functions.stream().anyMatch(each -> PulseTransfers.isNamed(each.function()))) {
            // The same pairs in the same order get the same names.
            PulseTransfers.of(study, Expansion.VALUES).ifPresent(pulses -> {
                functions.forEach(each -> pulses.working(each.from(), each.to()));
                values.putAll(pulses.legend().values());
                pulses.legend().equations().forEach(equation -> caveats.add(equation.plain()));
                caveats.addAll(pulses.legend().notes());
            });
        }
        if (!study.opened().isEmpty()) {
            caveats.add(OpenedNote.places(study));
        }
        return new Transfers(functions, values, study.sampleTime(), caveats);
    }

    /** Returns these functions with further caveats before their own. */
    Transfers withCaveats(List<String> more) {
        return new Transfers(
                functions,
                values,
                sampleTime,
                Stream.concat(more.stream(), caveats.stream()).distinct().toList());
    }
}
