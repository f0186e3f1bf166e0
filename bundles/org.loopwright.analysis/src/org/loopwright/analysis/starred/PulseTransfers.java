package org.loopwright.analysis.starred;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.forms.WrittenForm;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.model.sampling.GainKind;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * The pulse transfer functions of a diagram with samplers, for commands, views and reports. Values come from the
 * {@link LinearSystem}. Where names are asked for, or a block has no expression, they are in named transforms such as GH(z).
 * The names are dealt out as they are needed, so an instance serves one answer, on one thread.
 */
public final class PulseTransfers {
    private final Study study;
    private final Expansion expansion;
    private final GainKinds kinds;
    private final LinearSystem system;
    private final TransformNames names = new TransformNames();
    private final TransformValues values;
    private final Map<List<String>, StarredWorking> workings = new LinkedHashMap<>();
    private Optional<NamedDiagram> diagram = Optional.empty();
    private Assurance assurance = Assurance.EXACT;

    private PulseTransfers(Study original, Expansion expansion) {
        Validator.requireOneTimeBase(original.document());
        this.expansion = expansion;
        kinds = GainKinds.of(original.document());
        study = withBlocksAssigned(original, kinds);
        system = expansion == Expansion.VALUES ? study.withValues() : study.symbolic();
        values = new TransformValues(names, system, kinds.bareBlocks().keySet(), expansion != Expansion.VALUES);
    }

    /** Returns nothing for a diagram that is all in s or all in z. */
    public static Optional<PulseTransfers> of(Study study, Expansion expansion) {
        return SamplingNote.of(study).applies() ? Optional.of(new PulseTransfers(study, expansion)) : Optional.empty();
    }

    /** Returns the diagram's graph as it is drawn, from which to choose signals. */
    public FlowGraph signals() {
        return system.diagram().graph(Detail.COMPACT);
    }

    /** Returns whether the gains hold no symbol but s and z. */
    public boolean isInNumbers() {
        return signals().edges().stream()
                .allMatch(edge -> edge.gain().symbols().stream().allMatch(Scope::isReserved));
    }

    /**
     * Returns the pulse transfer function between two signals.
     *
     * @throws NoPulseTransferException if there is none; its message gives the output's transform
     */
    public RationalFunction function(String from, String to) {
        if (expansion == Expansion.NAMES || !kinds.bareBlocks().isEmpty()) {
            requireTransfer(from, to);
            return value(working(from, to)).orElse(working(from, to).named());
        }
        try {
            return fromSystem(from, to);
        } catch (NoPulseTransferException e) {
            requireTransfer(from, to);
            throw e;
        } catch (MissingValueException e) {
            requireTransfer(from, to);
            if (!study.values().keySet().containsAll(e.symbols())) {
                throw e;
            }
            throw new InputException(
                    "The pulse transfer function has no closed form in " + String.join(", ", e.symbols())
                            + ". Put in the values (--values), or keep the names of the blocks (--names).",
                    e);
        }
    }

    /** Returns why there is no pulse transfer function between two signals, if there is none. */
    public Optional<String> obstacle(String from, String to) {
        return named().outline()
                .whyNoPulseTransfer(signals().signal(from), signals().signal(to));
    }

    public StarredWorking working(String from, String to) {
        return workings.computeIfAbsent(
                List.of(from, to), key -> new StarredWorking(new StarredEquations(named(), names, from, to), names));
    }

    /** Returns what a working's pulse transfer function comes to, if that is asked for and all its transforms have a value. */
    public Optional<RationalFunction> value(StarredWorking working) {
        if (expansion == Expansion.NAMES
                || working.obstacle().isPresent()
                || working.symbols().stream().anyMatch(this::lacksValue)) {
            return Optional.empty();
        }
        if (!kinds.bareBlocks().isEmpty()) {
            return values.of(working.named());
        }
        try {
            return Optional.of(fromSystem(working.from(), working.to()));
        } catch (MissingValueException offThisWay) {
            return values.of(working.named());
        }
    }

    /** Returns a function as a textbook prints it, where that is not as a plain quotient of polynomials. */
    public static Optional<Expression> form(RationalFunction function) {
        return TableForm.of(function);
    }

    /** Returns whether a function is in named transforms, and so needs its {@link #legend()}. */
    public static boolean isNamed(RationalFunction function) {
        return function.symbols().stream().anyMatch(TransformNames::isInZ);
    }

    /** Returns what the names of all the workings so far stand for. */
    public TransformLegend legend() {
        return new TransformLegend(this);
    }

    /** Returns how sure everything is that has been asked for so far. */
    public Assurance assurance() {
        return assurance
                .and(values.isRounded() ? Assurance.NUMERIC : Assurance.EXACT)
                .and(StandIns.inTransferFunctions(
                        study, signals().edges().stream().map(Edge::gain).toList()));
    }

    /** Returns the transform of the response to a unit step, where the values are asked for and there are all of them. */
    Optional<RationalFunction> stepResponse(StarredWorking working) {
        if (expansion != Expansion.VALUES || !isInNumbers() || !values.notes().isEmpty()) {
            return Optional.empty();
        }
        assurance = assurance.and(SamplingNote.of(study).assurance(system));
        return system.sampledData()
                .map(sampled -> sampled.driven(
                                signals().signal(working.from()),
                                RationalFunction.symbol("s").reciprocal())
                        .transformOf(signals().signal(working.to()), RationalFunction.ZERO));
    }

    /** Writes a value as the tables do or, if it is in decimals, as shortly as it can be read. */
    Text text(RationalFunction function) {
        Optional<Expression> exact = TableForm.of(function);
        if (exact.isPresent() || !function.dependsOn("z")) {
            return exact.map(Text::of).orElseGet(() -> Text.of(function));
        }
        WrittenForm shortest = Forms.of(function, system.diagram().timeBase()).readable();
        assurance = assurance.and(shortest.assurance());
        return Text.of(shortest.expression());
    }

    Study study() {
        return study;
    }

    GainKinds kinds() {
        return kinds;
    }

    TransformNames names() {
        return names;
    }

    TransformValues values() {
        return values;
    }

    Collection<StarredWorking> workings() {
        return workings.values();
    }

    private void requireTransfer(String from, String to) {
        obstacle(from, to).ifPresent(reason -> {
            throw new NoPulseTransferException(reason + " " + responseInWords(from, to));
        });
    }

    private String responseInWords(String from, String to) {
        try {
            StarredWorking working = working(from, to);
            return "The output's transform is " + working.left().toText() + " = "
                    + working.response().toText() + ", where "
                    + legend().transforms(working.named().symbols()) + ".";
        } catch (LimitException e) {
            return "The output's transform is too large to write out. " + e.getMessage();
        }
    }

    private boolean lacksValue(String symbol) {
        return names.meaning(symbol)
                        .filter(meaning ->
                                meaning instanceof TransformNames.OfSignal || meaning instanceof TransformNames.OfHold)
                        .isEmpty()
                && values.of(symbol).isEmpty();
    }

    private RationalFunction fromSystem(String from, String to) {
        RationalFunction function = system.transfer(from, to);
        assurance = assurance.and(SamplingNote.of(study).assurance(system));
        return function;
    }

    private NamedDiagram named() {
        if (diagram.isEmpty()) {
            diagram = Optional.of(new NamedDiagram(study, names));
        }
        return diagram.orElseThrow();
    }

    /** A parameter whose value is in s or in z is a block, and as a symbol would pass for a plain gain. */
    private static Study withBlocksAssigned(Study original, GainKinds kinds) {
        Study study = original;
        for (Parameter parameter : original.document().parameters()) {
            String name = Names.normalize(parameter.name());
            if (!parameter.value().isBlank() && kinds.of(Expressions.symbol(name)) != GainKind.PLAIN) {
                study = study.assigning(name, parameter.value());
            }
        }
        return study;
    }
}
