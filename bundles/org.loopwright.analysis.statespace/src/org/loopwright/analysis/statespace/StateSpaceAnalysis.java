package org.loopwright.analysis.statespace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.realisation.IntegratorDiagram;
import org.loopwright.analysis.realisation.Reachability;
import org.loopwright.analysis.realisation.Realisation;
import org.loopwright.analysis.realisation.StateNames;
import org.loopwright.analysis.realisation.TypedMatrix;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.analysis.wording.ModelTexts;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** A, B, C and D of a diagram or of a canonical form, with eigenvalues, structure and the free response. */
public final class StateSpaceAnalysis implements Analysis {
    private static final Option FORM = Option.choice(
            "form",
            "Form",
            "The diagram's own states, or a canonical form of the transfer function.",
            "diagram",
            "controllable",
            "observable",
            "modal");
    private static final Option SYMBOLS =
            Option.flag("symbols", "Symbols", "Keep parameters as symbols, also those that have a value.");
    private static final Option INITIAL = Option.of(
            Option.Kind.TEXT,
            "initial",
            "Initial state",
            "A value for each state, such as 1,0, from which to show the free response.");
    private static final Option AT =
            Option.of(Option.Kind.NUMBERS, "at", "At times", "Times in seconds at which to give the free response.");
    private static final Option PADE = Option.of(
                    Option.Kind.NUMBER,
                    "pade",
                    "Padé order",
                    "The order of the approximant that stands for each delay.")
            .orElse("2");

    private static final int MOST_SYMBOLS = 12;

    @Override
    public List<Option> options() {
        return List.of(FORM, SYMBOLS, INITIAL, AT, PADE);
    }

    @Override
    public boolean matters(Option option, Document document) {
        return !option.equals(PADE) || Scope.of(document).mayHaveDelay();
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        Result.Builder result = Result.builder(Assurance.NUMERIC);
        StateModel model = model(study, arguments, result);
        TimeBase timeBase = study.timeBase();
        StateSpace system = model.matrices();
        String variable = study.variable();
        Reachability steered = StructureReport.CONTROLLABILITY.test(system);
        Reachability seen = StructureReport.OBSERVABILITY.test(system);
        result.add(verdict(steered, seen, system.states(), variable));

        result.value("States", Text.plain(model.states().isEmpty() ? "none" : String.join(", ", model.states())))
                .value("Inputs", Text.plain(String.join(", ", model.inputs())))
                .value("Outputs", Text.plain(String.join(", ", model.outputs())))
                .formula(
                        "",
                        timeBase.choose(
                                Text.math(
                                        "x' = A x + B u,  y = C x + D u", "\\dot{x} = A x + B u, \\quad y = C x + D u"),
                                Text.math(
                                        "x[k+1] = A x[k] + B u[k],  y[k] = C x[k] + D u[k]",
                                        "x_{k+1} = A x_k + B u_k, \\quad y_k = C x_k + D u_k")));
        Set<String> symbols = new TreeSet<>(Names.ORDER);
        symbols.addAll(system.toExpression().symbols());
        if (!symbols.isEmpty()) {
            result.remark("Symbols are taken as constants, and bring no states: " + String.join(", ", symbols) + ".");
        }
        ModelTexts.show(model, timeBase, name -> true, result);
        result.model(model)
                .json("states", model.states())
                .json("inputs", model.inputs())
                .json("outputs", model.outputs())
                .json("A", MatrixTexts.json(system.a()))
                .json("B", MatrixTexts.json(system.b()))
                .json("C", MatrixTexts.json(system.c()))
                .json("D", MatrixTexts.json(system.d()));
        RationalFunction characteristic =
                system.states() == 0 ? RationalFunction.ONE : system.a().characteristicPolynomial(variable);
        if (system.states() > 0) {
            result.value("Eigenvalues", MatrixTexts.roots(characteristic, variable));
        }
        result.json("eigenvalues", MatrixTexts.rootsJson(characteristic, variable));
        result.add(new Offer(
                timeBase.choose("Draw with Integrators", "Draw with Unit Delays"),
                Offer.Kind.OPEN,
                () -> IntegratorDiagram.of(model, study)));
        FreeResponse free = new FreeResponse(study, model, result);
        if (arguments.text(INITIAL).isPresent()) {
            free.addResponse(initialState(study, arguments.required(INITIAL), system.states()), arguments.numbers(AT));
        } else if (arguments.text(AT).isPresent()) {
            throw new InputException("Times (--at) need an initial state (--initial).");
        }
        StructureReport.CONTROLLABILITY.add(steered, variable, result);
        StructureReport.OBSERVABILITY.add(seen, variable, result);
        free.addTransition();
        return result.build();
    }

    private static StateModel model(Study study, Arguments arguments, Result.Builder result) {
        if (study.withValues().sampledData().isEmpty()) {
            study.withValues().requireOneVariable();
        }
        int order = arguments.wholeNumber(PADE, 1, Pade.HIGHEST_ORDER);
        UnaryOperator<RationalFunction> withoutDelays = gain -> {
            result.caveat(
                    Certainty.APPROXIMATED,
                    "A delay has no finite state, so each is replaced by its Padé approximant of order " + order + ".");
            return Pade.replaceDelays(gain, order);
        };
        FlowGraph graph = study.withValues().graph();
        if (!arguments.flag(SYMBOLS)) {
            requireFewSymbols(graph, study.variable());
        }
        boolean own = arguments.choice(FORM).equals("diagram");
        Realisation diagram = Realisation.of(
                arguments.flag(SYMBOLS) ? study.symbolic() : study.withValues(),
                own && study.chosenFrom().isEmpty()
                        ? graph.inputs().stream().map(Signal::name).toList()
                        : List.of(study.from()),
                own && study.chosenTo().isEmpty()
                        ? graph.outputs().stream()
                                .filter(study::covers)
                                .map(Signal::name)
                                .toList()
                        : List.of(study.to()),
                withoutDelays);
        if (own) {
            diagram.notes().forEach(note -> result.caveat(Certainty.NUMERIC, note));
            return diagram.model();
        }
        RationalFunction transfer =
                diagram.model().matrices().transfer(study.variable()).get(0, 0);
        StateSpace form =
                switch (arguments.choice(FORM)) {
                    case "controllable" -> CanonicalForms.controllable(transfer, study.variable());
                    case "observable" -> CanonicalForms.observable(transfer, study.variable());
                    default -> CanonicalForms.modal(transfer, study.variable());
                };
        int lost = diagram.model().states().size() - form.states();
        if (lost > 0) {
            result.caveat(
                    Certainty.NUMERIC,
                    "This form realises the transfer function from " + study.from() + " to " + study.to()
                            + ", which hides " + lost + " of the diagram's "
                            + diagram.model().states().size() + " states.");
        }
        Set<String> taken = new HashSet<>(Scope.of(study.document()).symbols());
        taken.addAll(List.of(study.from(), study.to()));
        return new StateModel(
                form, StateNames.numbered(form.states(), taken), List.of(study.from()), List.of(study.to()));
    }

    /** Blocks such as G and H stand for dynamics that nobody has given yet, and ranks in many symbols take minutes. */
    private static void requireFewSymbols(FlowGraph graph, String variable) {
        Set<String> symbols = new TreeSet<>(Names.ORDER);
        graph.edges().forEach(edge -> symbols.addAll(edge.gain().symbols()));
        boolean dynamic = symbols.remove(variable);
        if (symbols.size() > (dynamic ? MOST_SYMBOLS : 0)) {
            throw new MissingValueException(symbols);
        }
    }

    private static Verdict verdict(Reachability steered, Reachability seen, int states, String variable) {
        String label = StructureReport.CONTROLLABILITY.finding(steered)
                + (steered.isComplete() == seen.isComplete() ? " and " : " but ")
                + StructureReport.OBSERVABILITY.finding(seen);
        String faults = (StructureReport.CONTROLLABILITY.reason(steered, variable)
                        + StructureReport.OBSERVABILITY.reason(seen, variable))
                .strip();
        String fine = states == 0 ? "The system has no states." : "Both matrices have the full rank of " + states + ".";
        return new Verdict(
                faults.isEmpty() ? Verdict.Tone.GOOD : Verdict.Tone.MARGINAL,
                Character.toUpperCase(label.charAt(0)) + label.substring(1),
                faults.isEmpty() ? fine : faults);
    }

    private static ExactMatrix initialState(Study study, String text, int states) {
        ExactMatrix typed = TypedMatrix.read(study, text, "The initial state");
        ExactMatrix column = typed.rows() == 1 ? typed.transpose() : typed;
        if (column.columns() != 1 || column.rows() != states) {
            throw new InputException("The initial state needs " + states + (states == 1 ? " value" : " values")
                    + ", one for each state.");
        }
        return column;
    }
}
