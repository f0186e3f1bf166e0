package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.Equivalent;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.gains.GainRewriter;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.system.ErrorPath;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.convert.Conversions;

/**
 * A diagram with its continuous part converted to z. Tustin's method and matching go block by block. A zero-order hold
 * does not commute with a product, so blocks that no sampler parts are converted together.
 *
 * @param rows each converted block, with what it was and what it became
 */
record SampledDiagram(Document document, List<List<Text>> rows, Assurance assurance) {
    private static final int DECADES_COMPARED = 8;
    /** Well above the rounding of converted blocks, and well below what a misplaced sampler changes. */
    private static final double AGREEMENT = 1e-10;

    static SampledDiagram of(Study study, Discretisation conversion, String sampleTime, int digits) {
        List<String> notes = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        Assurance assurance = Assurance.NUMERIC;
        boolean hold = conversion.method() == Discretisation.Method.ZOH;
        Document source = spelledOut(hold ? Conversions.toBlocks(study.document()) : study.document());
        source = hold ? SeriesBlocks.merge(source, notes) : source;
        Document result = source;
        Scope scope = Scope.of(source);
        Set<String> done = new HashSet<>();
        CompiledDiagram compiled = Study.of(source).whole().withValues().diagram();
        for (CoupledBlocks group : CoupledBlocks.in(compiled, ErrorPath.referenceOf(study))) {
            if (hold && !group.isSimple()) {
                result = group.replaceIn(result, compiled, conversion.period());
                group.blocks().forEach(ports -> done.add(ports.item().id()));
                notes.add("The continuous signals of " + group.description()
                        + " pass no sampler, so one state-space block stands for them.");
            } else if (group.blocks().stream().anyMatch(ports -> ports.edges().size() > 1)) {
                throw new InputException(
                        "A block with several inputs or outputs can be converted only with a zero-order hold.");
            }
        }
        for (Item item : Rewriting.gains(source)) {
            Optional<RationalFunction> gain =
                    Rewriting.value(item, scope, Expansion.EXPRESSIONS).filter(value -> value.dependsOn("s"));
            if (gain.isPresent() && !done.contains(item.id())) {
                Equivalent converted = convert(item, scope, conversion);
                result = Rewriting.withGain(result, item, converted.spelling().apply(digits));
                rows.add(List.of(Text.plain(item.name()), Text.of(gain.get()), Text.of(converted.readable())));
                assurance = assurance.and(converted.assurance());
            }
        }
        return new SampledDiagram(
                result.withSampleTime(sampleTime), rows, new Assurance(Certainty.NUMERIC, notes).and(assurance));
    }

    /**
     * Returns a study whose drawn holds are left out, if the samplers that {@link #of} assumes give the same transfer
     * function as they do.
     */
    static Optional<Study> withHoldsImplied(Study study, Discretisation conversion) {
        Scope scope = Scope.of(study.document());
        GainRewriter remover = (id, name, gain) -> InputException.unlessBadInput(() -> scope.parse(gain))
                .map(Rewriting::withoutHolds)
                .filter(parsed -> gain.contains(Hold.ZERO_ORDER.function()))
                .map(Expression::toExplicitText)
                .orElse(gain);
        Study implied = study.withDocument(remover.applyTo(study.document()));
        return InputException.unlessBadInput(() -> study.withDocument(
                                of(implied, conversion, study.document().sampleTime(), Equivalent.PRECISE)
                                        .document())
                        .numeric())
                .filter(converted -> !converted.diagram().isSampledData())
                .flatMap(converted -> InputException.unlessBadInput(
                        () -> agree(converted.transfer(), study.numeric().transfer())))
                .filter(Boolean::booleanValue)
                .map(same -> implied);
    }

    /** Compares two functions of z at points that come ever nearer to 1, so at every time scale. */
    private static boolean agree(RationalFunction first, RationalFunction second) {
        return IntStream.range(0, DECADES_COMPARED)
                .mapToObj(decade -> RationalFunction.of(
                        Rational.of(7, 3).multiply(Rational.of(10).pow(-decade)).add(Rational.ONE)))
                .allMatch(z -> {
                    double value = second.substitute("z", z).doubleValue();
                    return Math.abs(first.substitute("z", z).doubleValue() - value) <= AGREEMENT * Math.abs(value);
                });
    }

    /** Converts one gain. Parameters stay symbols, and keep their sliders, unless they move its poles or zeros. */
    static Equivalent convert(Item item, Scope scope, Discretisation conversion) {
        RationalFunction gain = Rewriting.value(item, scope, Expansion.EXPRESSIONS)
                .orElseThrow(
                        () -> new InputException(Descriptions.capitalised(item) + " has no single transfer function."));
        if (gain.dependsOn("z")) {
            throw new ModelException(
                    Descriptions.capitalised(item)
                            + (gain.dependsOn("s")
                                    ? " has both s and z in it. Split it into two blocks."
                                    : " is in z already."),
                    List.of(item.id()));
        }
        boolean keepsSymbols = gain.isZero()
                || conversion.method() == Discretisation.Method.TUSTIN && !gain.hasDelay()
                || gain.divide(LeadingTerm.of(gain, TimeBase.CONTINUOUS).coefficient())
                                .symbols()
                                .size()
                        <= 1;
        return conversion.convert(
                keepsSymbols
                        ? gain
                        : Rewriting.value(item, scope, Expansion.VALUES).orElseThrow());
    }

    /** Writes out the gains that mention other blocks, so that those can be merged or changed. */
    private static Document spelledOut(Document document) {
        Scope scope = Scope.of(document);
        Document result = document;
        for (Item item : Rewriting.gains(document)) {
            Optional<RationalFunction> value = Rewriting.value(item, scope, Expansion.EXPRESSIONS);
            if (value.isPresent()
                    && scope.written(item, Expansion.EXPRESSIONS).symbols().stream()
                            .anyMatch(scope::isNamedGain)) {
                result = Rewriting.withGain(result, item, value.get().toExpression());
            }
        }
        return result;
    }
}
