package org.loopwright.views.base;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.Rearrangements;
import org.loopwright.views.support.FrequencySetting;

/**
 * What a job studies: a snapshot of the document, and the signals that the user chose. A choice that is empty, or that
 * an edit has since removed, stands for the default.
 *
 * @param opened the ids of the connections that are taken as cut
 */
public record Subject(Document document, String from, String to, List<String> opened, FrequencyUnit unit) {
    private static final AtomicReference<Map.Entry<Subject, Study>> LATEST = new AtomicReference<>();

    /** In the unit that the window shows. */
    public Subject(Document document, String from, String to, List<String> opened) {
        this(document, from, to, opened, FrequencySetting.unit());
    }

    public static Subject of(DiagramSession session) {
        return new Subject(
                session.studied(),
                session.from(),
                session.to(),
                session.points().opened());
    }

    /** Whether every result for the other holds for this one too, as only the drawing differs. */
    public boolean hasResultsOf(Subject other) {
        return from.equals(other.from)
                && to.equals(other.to)
                && opened.equals(other.opened)
                && unit == other.unit
                && Rearrangements.sameModel(document, other.document);
    }

    /** Whether nothing has been drawn yet. */
    public boolean isEmpty() {
        return document.diagram().elements().stream().allMatch(Note.class::isInstance);
    }

    /** The symbols that the gains and the sample time still hold when all values are put in. */
    public List<String> missingValues() {
        Study linear = Linearisation.of(study()).study();
        FlowGraph graph = PulseTransfers.of(linear, Expansion.VALUES)
                .map(PulseTransfers::signals)
                .orElseGet(() -> linear.withValues().graph());
        return Stream.concat(graph.edges().stream().map(edge -> edge.gain()), linear.sampleTime().stream())
                .flatMap(gain -> gain.symbols().stream())
                .filter(symbol -> !Scope.isReserved(symbol))
                .distinct()
                .sorted(Names.ORDER)
                .toList();
    }

    /** The chosen input, or else all of them. */
    public List<Signal> inputs(FlowGraph graph) {
        return isInput(graph, from) ? List.of(graph.signal(from)) : graph.inputs();
    }

    /** The chosen signal, or else all outputs. */
    public List<Signal> outputs(FlowGraph graph) {
        return isSignal(graph, to) ? List.of(graph.signal(to)) : graph.outputs();
    }

    /** The study from the first of {@link #inputs} to the first of {@link #outputs}. The views of one edit share it. */
    public Study study() {
        Map.Entry<Subject, Study> made = Map.entry(this, newStudy());
        return LATEST.updateAndGet(other -> other != null && other.getKey().equals(this) ? other : made)
                .getValue();
    }

    /** The flat graph, without the connections that are opened. A diagram with samplers has {@link #pulses} instead. */
    public FlowGraph graph(Expansion expansion) {
        Validator.requireOneTimeBase(document);
        if (document.isDiscrete() && SamplingNote.of(study()).applies()) {
            throw new InputException("This takes a diagram with no sampler in it.");
        }
        if (opened.isEmpty() && (!document.isDiscrete() || study().isDiscrete())) {
            return FlowGraph.of(document, expansion);
        }
        return system(study(), expansion).graph();
    }

    /** The system of a study, with its gains spelled in one way. */
    public static LinearSystem system(Study study, Expansion expansion) {
        return switch (expansion) {
            case NAMES -> study.named();
            case EXPRESSIONS -> study.symbolic();
            case VALUES -> study.withValues();
        };
    }

    /** The pulse transfer functions, if a sampler lies upstream of one of the {@link #outputs}. */
    public Optional<PulseTransfers> pulses(Expansion expansion) {
        if (!document.isDiscrete()) {
            return Optional.empty();
        }
        Study study = study();
        boolean covered =
                study.isDiscrete() || outputs(study.named().graph()).stream().allMatch(study::covers);
        return PulseTransfers.of(covered ? study : study.whole(), expansion);
    }

    private Study newStudy() {
        if (from.isEmpty() && to.isEmpty()) {
            return Study.of(document).showingFrequenciesIn(unit).opening(opened);
        }
        FlowGraph graph = FlowGraph.of(document, Expansion.NAMES);
        return Study.of(document)
                .showingFrequenciesIn(unit)
                .opening(opened)
                .between(inputs(graph).get(0).name(), outputs(graph).get(0).name());
    }

    private static boolean isInput(FlowGraph graph, String name) {
        return graph.inputs().stream().anyMatch(input -> input.name().equals(name));
    }

    private static boolean isSignal(FlowGraph graph, String name) {
        return graph.signals().stream().anyMatch(signal -> signal.name().equals(name));
    }
}
