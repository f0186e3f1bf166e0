package org.loopwright.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.DiscreteTime;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.block.Memo;
import org.loopwright.analysis.block.OpenedLoops;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Signal;

/**
 * What analyses work on: a snapshot of the document, the chosen input and output, and the place where the loop is
 * broken. It is immutable and computes each result once, so analyses that share a study share the reduction.
 *
 * <p>If the diagram has samplers but none lies upstream of the output, the study is in s: the samplers, the blocks in z and
 * all that they drive are cut, and {@link #document()} still has them.
 *
 * <p>Methods throw {@link InputException} if the diagram is unfinished or a choice is wrong.
 */
public final class Study {
    private record Apart(Optional<SampledPart> part) {}

    private final Document document;
    private final String from;
    private final String to;
    private final String breakAt;
    private final List<String> opened;
    private final Set<String> assigned;
    private final FrequencyUnit frequencyUnit;
    private final boolean whole;
    private final Memo memo = new Memo();

    private Study(
            Document document,
            String from,
            String to,
            String breakAt,
            List<String> opened,
            Set<String> assigned,
            FrequencyUnit frequencyUnit,
            boolean whole) {
        this.whole = whole;
        this.frequencyUnit = frequencyUnit;
        this.document = document;
        this.from = from;
        this.to = to;
        this.breakAt = breakAt;
        this.opened = opened;
        this.assigned = assigned;
    }

    /** Studies a document from its first input to its first output, with its own values and its own loop break. */
    public static Study of(Document document) {
        return new Study(document, "", "", "", List.of(), Set.of(), FrequencyUnit.RADIANS_PER_SECOND, false);
    }

    /** Returns this study between two named signals; an empty name means the first input, or the first output. */
    public Study between(String input, String output) {
        return new Study(document, input, output, breakAt, opened, assigned, frequencyUnit, whole);
    }

    /** Returns this study with the loop broken at a named signal or at the wire with an id; empty for the default. */
    public Study brokenAt(String signal) {
        return new Study(document, from, to, signal, opened, assigned, frequencyUnit, whole);
    }

    /**
     * Returns this study with some loops opened, each at a named signal or at the wire with an id. The document stays as
     * it is. A block that this leaves on no loop and off the way from the input to the output takes no part.
     */
    public Study opening(List<String> signals) {
        return new Study(
                document, from, to, breakAt, signals.stream().distinct().toList(), assigned, frequencyUnit, whole);
    }

    /** Returns the places at which loops are opened, for sentences: names of signals, or phrases that describe wires. */
    public List<String> opened() {
        return opened.isEmpty() ? List.of() : openings().loops().places();
    }

    /** Returns this study with a symbol replaced by an expression everywhere, also in {@link #symbolic()} results. */
    public Study assigning(String symbol, String value) {
        Parameter parameter = document.parameters().stream()
                .filter(each -> Names.normalize(each.name()).equals(symbol))
                .findFirst()
                .orElse(new Parameter(symbol, ""))
                .withValue(value);
        Set<String> names = new HashSet<>(assigned);
        names.add(symbol);
        return new Study(document.withParameter(parameter), from, to, breakAt, opened, names, frequencyUnit, whole);
    }

    /** Returns the same choices on another document, for instance one with a compensator put in. */
    public Study withDocument(Document other) {
        return new Study(other, from, to, breakAt, opened, assigned, frequencyUnit, whole);
    }

    /** Returns this study with the frequencies in its results' texts in a unit. */
    public Study showingFrequenciesIn(FrequencyUnit unit) {
        return new Study(document, from, to, breakAt, opened, assigned, unit, whole);
    }

    /** Returns the unit in which the user reads frequencies. */
    public FrequencyUnit frequencyUnit() {
        return frequencyUnit;
    }

    /** Returns the snapshot, with the assigned values among its parameters. */
    public Document document() {
        return document;
    }

    /** Returns the name of the signal that drives the system. */
    public String from() {
        return from.isEmpty()
                ? withValues().diagram().graph(Detail.COMPACT).inputs().get(0).name()
                : from;
    }

    /** Returns the name of the signal that is observed. */
    public String to() {
        return to.isEmpty()
                ? withValues().diagram().graph(Detail.COMPACT).outputs().get(0).name()
                : to;
    }

    /**
     * Returns this study with the sampled part in it, even if the output does not depend on that.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public Study whole() {
        return whole || !document.isDiscrete()
                ? this
                : memo.get(
                        "whole",
                        Study.class,
                        () -> new Study(document, from, to, breakAt, opened, assigned, frequencyUnit, true));
    }

    /**
     * Returns the blocks of the sampled part if the study leaves that out, and otherwise none.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public List<Item> leftOut() {
        return sampledPart().map(SampledPart::items).orElse(List.of());
    }

    /**
     * Returns false for a signal of the part that is {@linkplain #leftOut() left out}.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public boolean covers(Signal signal) {
        return sampledPart()
                .filter(part -> part.signals().contains(signal.name()))
                .isEmpty();
    }

    /** Returns whether the diagram has a sample time, unless the output lies in a continuous part that no sampler drives. */
    public boolean isDiscrete() {
        return document.isDiscrete() && sampledPart().isEmpty();
    }

    /** Returns the variable of the transfer functions: z where a sample time is set, and otherwise s. */
    public String variable() {
        return isDiscrete() ? "z" : "s";
    }

    /** Returns the time base, with the values put into its sample time. */
    public TimeBase timeBase() {
        return memo.get(
                TimeBase.class,
                TimeBase.class,
                () -> sampleTime().<TimeBase>map(DiscreteTime::new).orElse(TimeBase.CONTINUOUS));
    }

    /** Returns the exact sample time, with the values put in; it may still hold symbols. */
    public Optional<RationalFunction> sampleTime() {
        return isDiscrete() ? Optional.of(evaluate(Expression.parse(document.sampleTime()))) : Optional.empty();
    }

    /** Returns the sample time in seconds, and 0 in continuous time. */
    public double period() {
        timeBase().sampleTime().filter(time -> !time.isConstant()).ifPresent(time -> {
            throw new MissingValueException(time.symbols());
        });
        return timeBase().period();
    }

    /** Returns the exact value of each parameter that has one. */
    public Map<String, RationalFunction> values() {
        Scope scope = Scope.of(document);
        Map<String, RationalFunction> values = new LinkedHashMap<>();
        for (String symbol : scope.symbols()) {
            if (scope.meaning(symbol, Expansion.VALUES).isPresent()) {
                values.put(symbol, scope.evaluate(Expressions.symbol(symbol), Expansion.VALUES));
            }
        }
        return values;
    }

    /** Returns the value of an expression that may mention the document's blocks and parameters. */
    public RationalFunction evaluate(Expression expression) {
        return Scope.of(document).evaluate(expression, Expansion.VALUES);
    }

    /**
     * Returns the system in numbers. A result that would hold a symbol throws {@link MissingValueException}.
     *
     * @param kept symbols that stay, with or without a value, such as the gain of a root locus
     */
    public LinearSystem numeric(String... kept) {
        return withValues(kept).requiringValuesExcept(Set.copyOf(List.of(kept)));
    }

    /** Returns the system with the values put in, except those of the kept symbols. Symbols with no value stay. */
    public LinearSystem withValues(String... kept) {
        Set<String> names = Set.copyOf(List.of(kept));
        return memo.get(
                names,
                LinearSystem.class,
                () -> compile(name -> !names.contains(name), Expansion.VALUES, Map.of(), false));
    }

    /** Returns the system with blocks expanded and parameters kept as symbols. */
    public LinearSystem symbolic() {
        return memo.get(
                "symbolic", LinearSystem.class, () -> compile(assigned::contains, Expansion.VALUES, Map.of(), true));
    }

    /** Returns the system with named blocks and parameters kept as symbols. */
    public LinearSystem named() {
        return memo.get("named", LinearSystem.class, () -> {
            Scope scope = Scope.of(valuesOnly(document, assigned::contains));
            Map<String, RationalFunction> values = new HashMap<>();
            assigned.forEach(name -> values.put(name, scope.evaluate(Expressions.symbol(name), Expansion.VALUES)));
            return compile(assigned::contains, Expansion.NAMES, values, true);
        });
    }

    /** Returns the one result of a type for this study, so that related analyses need not each compute it. */
    public <T> T shared(Class<T> type, Supplier<T> computation) {
        return memo.get(type, type, computation);
    }

    /** Returns the input that the user chose, or an empty text. */
    public String chosenFrom() {
        return from;
    }

    /** Returns the output that the user chose, or an empty text. */
    public String chosenTo() {
        return to;
    }

    String chosenBreak() {
        return breakAt;
    }

    private LinearSystem compile(
            Predicate<String> keepsValue, Expansion expansion, Map<String, RationalFunction> values, boolean exact) {
        boolean closed = opened.isEmpty();
        Document compiled = valuesOnly(closed ? document : openings().document(), keepsValue);
        OpenedLoops loops = closed ? OpenedLoops.NONE : openings().loops();
        Optional<SampledPart> apart = sampledPart();
        return new LinearSystem(
                this,
                new CompiledDiagram(
                        compiled,
                        expansion,
                        values,
                        apart.isPresent()
                                ? () -> TimeBase.CONTINUOUS
                                : Study.of(compiled).whole()::timeBase,
                        apart.map(part -> part.cutFrom(loops)).orElse(loops)),
                exact);
    }

    /** An unfinished diagram has no such part; its faults are told when it is compiled. */
    private Optional<SampledPart> sampledPart() {
        if (whole || !document.isDiscrete()) {
            return Optional.empty();
        }
        return memo.get(
                        Apart.class,
                        Apart.class,
                        () -> new Apart(InputException.unlessBadInput(this::findSampledPart)
                                .flatMap(part -> part)))
                .part();
    }

    private Optional<SampledPart> findSampledPart() {
        String broken = breakAt.isEmpty() && to.isEmpty() ? document.loopBreak() : breakAt;
        return opened.isEmpty()
                ? SampledPart.apartFrom(document, Set.of(), to, broken)
                : SampledPart.apartFrom(
                        openings().document(), openings().loops().cut(), to, broken);
    }

    private Openings openings() {
        return memo.get(Openings.class, Openings.class, () -> new Openings(document, opened, from, to));
    }

    private static Document valuesOnly(Document document, Predicate<String> keepsValue) {
        return document.withParameters(document.parameters().stream()
                .map(parameter ->
                        keepsValue.test(Names.normalize(parameter.name())) ? parameter : parameter.withValue(""))
                .toList());
    }
}
