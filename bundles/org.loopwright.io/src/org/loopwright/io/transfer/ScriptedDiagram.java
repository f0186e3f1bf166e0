package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** What a diagram's script describes, in whichever language: a linear diagram in which every symbol has a value. */
public final class ScriptedDiagram {
    private final Study study;
    private final Set<String> standIns;
    private final Assurance assurance;
    private String aboutLoop = "";

    /** @throws InputException if the diagram is unfinished, or has blocks both in s and in z */
    public ScriptedDiagram(Study given) {
        Validator.requireOneTimeBase(given.document());
        if (SamplingNote.of(given.whole()).applies()) {
            throw new InputException(
                    "A script cannot connect blocks through samplers. Export the pulse transfer function instead.");
        }
        Linearisation linearisation = Linearisation.of(given);
        Study linear = linearisation.study();
        linear.withValues().requireOneVariable();
        List<RationalFunction> gains =
                linear.withValues().graph().edges().stream().map(Edge::gain).toList();
        Assurance imported = StandIns.inTransferFunctions(linear, gains);
        Map<String, RationalFunction> values = ScriptVariables.standIns(
                missing(linear, gains),
                trial -> InputException.unlessBadInput(
                                () -> assigning(linear, trial).withValues().isWellPosed())
                        .orElse(false));
        study = assigning(linear, values);
        standIns = values.keySet();
        assurance = values.entrySet().stream()
                .map(each -> each.getKey() + " = " + each.getValue().toText())
                .reduce((one, other) -> one + ", " + other)
                .map(list ->
                        Assurance.of(Certainty.APPROXIMATED, "Symbols with no value have stand-ins: " + list + "."))
                .orElse(Assurance.EXACT)
                .and(imported)
                .and(linearisation.assurance());
    }

    /** Returns what stands in for what in the script. */
    public Assurance assurance() {
        return assurance;
    }

    Study study() {
        return study;
    }

    /** Returns the sentences for the top of the script. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>(assurance.caveats());
        if (!study.opened().isEmpty()) {
            caveats.add(OpenedNote.places(study));
        }
        return caveats;
    }

    boolean isStandIn(String symbol) {
        return standIns.contains(symbol);
    }

    FlowGraph wires() {
        return study.withValues().diagram().graph(Detail.WIRES);
    }

    /** Returns the diagram's inputs, and the chosen one if that is another signal. */
    List<Signal> inputs() {
        return with(wires().inputs(), study.chosenFrom());
    }

    List<Signal> outputs() {
        return with(wires().outputs(), study.chosenTo());
    }

    /** Returns the broken loop, if there is a clear one. */
    Optional<Loop> loop() {
        try {
            return Optional.of(study.withValues().loop());
        } catch (InputException e) {
            if (!e.isBadInput()) {
                throw e;
            }
            aboutLoop = e.getMessage();
            return Optional.empty();
        }
    }

    /** Returns why {@link #loop()} found none. */
    String whyNoLoop() {
        return aboutLoop;
    }

    /** The numbers of unnamed signals differ from one graph to another. */
    private List<Signal> with(List<Signal> signals, String chosen) {
        if (chosen.isEmpty()) {
            return signals;
        }
        if (!study.withValues().graph().signal(chosen).named()) {
            throw new InputException(
                    "A script can start or end only at a signal with a name. Give " + chosen + " one.");
        }
        return Stream.concat(signals.stream(), Stream.of(wires().signal(chosen)))
                .distinct()
                .toList();
    }

    private static List<String> missing(Study study, List<RationalFunction> gains) {
        Scope scope = Scope.of(study.document());
        Set<String> symbols = new LinkedHashSet<>(scope.symbols());
        gains.forEach(gain -> symbols.addAll(gain.symbols()));
        if (study.sampleTime().isPresent()) {
            symbols.addAll(Expression.parse(study.document().sampleTime()).symbols());
        }
        symbols.removeIf(symbol -> Scope.isReserved(symbol)
                || InputException.unlessBadInput(
                                () -> scope.meaning(symbol, Expansion.VALUES).isPresent())
                        .orElse(true));
        return List.copyOf(symbols);
    }

    private static Study assigning(Study study, Map<String, RationalFunction> values) {
        Study assigned = study;
        for (Map.Entry<String, RationalFunction> each : values.entrySet()) {
            assigned = assigned.assigning(each.getKey(), each.getValue().toExplicitText());
        }
        return assigned;
    }
}
