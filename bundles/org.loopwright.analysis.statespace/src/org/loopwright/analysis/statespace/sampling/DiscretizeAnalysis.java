package org.loopwright.analysis.statespace.sampling;

import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.NoLoopException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.BlockType;
import org.loopwright.analysis.block.OfWholeDiagram;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.digital.Recurrence;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.Equivalent;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.realisation.TypedMatrix;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;

/** Converts a system, a block, or the continuous part of a diagram that mixes s and z. */
public final class DiscretizeAnalysis implements Analysis, OfWholeDiagram {
    private static final Option PERIOD = Option.of(
                    Option.Kind.TEXT,
                    "period",
                    "Period",
                    "The sample time in seconds, or a symbol. By default the diagram's own.")
            .suggesting("0.01", "0.1", "1");
    private static final Option METHOD = Option.choice(
            "method",
            "Method",
            "Zero-order hold, Tustin's bilinear rule, or matched poles and zeros.",
            "zoh",
            "tustin",
            "matched");
    private static final Option PREWARP = Option.of(
            Option.Kind.FREQUENCY,
            "prewarp",
            "Prewarp",
            "The frequency at which Tustin's method is to be exact, in rad/s or as in 5kHz.");
    private static final Option BLOCK = Option.of(
            Option.Kind.BLOCK_OR_PARAMETER,
            "block",
            "Block",
            "The block to convert. By default the whole transfer function.");
    private static final int HIGHEST_ORDER_WITH_EXPONENTIALS = 2;
    private static final int HIGHEST_ORDER_WITH_RECURRENCE = 6;
    private static final int LONGEST_EXACT_FORM = 120;

    @Override
    public List<Option> options() {
        return List.of(PERIOD, METHOD, PREWARP, BLOCK);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        List<Edge> edges = study.withValues().diagram().graph(Detail.COMPACT).edges();
        boolean sampled = study.sampleTime().isPresent();
        if (sampled && edges.stream().noneMatch(edge -> edge.gain().dependsOn("s"))) {
            throw new InputException("The diagram is discrete already: no block is written in s.");
        }
        String sampleTime = arguments.text(PERIOD).isPresent() || !sampled
                ? new UnitReader(study.document()).seconds(arguments.required(PERIOD))
                : study.document().sampleTime();
        Discretisation conversion = conversion(study, arguments, sampleTime);
        if (!study.opened().isEmpty()) {
            throw new InputException(
                    "Discretising rewrites the diagram, so it takes every loop closed. Close the opened ones.");
        }
        Result.Builder result = Result.builder(Assurance.NUMERIC);
        if (arguments.text(BLOCK).isPresent()) {
            replace(
                    study,
                    Rewriting.named(study.document(), arguments.required(BLOCK)),
                    conversion,
                    sampleTime,
                    result);
        } else if (sampled && hasSamplerBlocks(study)) {
            atTheSamples(study, conversion, result);
        } else if (sampled || edges.stream().anyMatch(edge -> edge.gain().dependsOn("z"))) {
            result.remark(
                    "A diagram with a sample time and blocks in s and in z can be analysed as it is. Converted,"
                            + " it is all in z, as designs with states need, and no longer shows what happens between samples.");
            blockByBlock(study, conversion, sampleTime, "Discretise the Continuous Part", result);
        } else if (!conversion.canMapPoles(study.withValues().transfer())) {
            result.caveat(
                    Certainty.APPROXIMATED,
                    "With a delay inside a loop, the continuous system has endlessly many poles, which no function of z has. This is the result of sampling inside the loop instead.");
            blockByBlock(study, conversion, sampleTime, "Discretise the Blocks", result);
        } else {
            Equivalent whole = single(study.withValues().transfer(), conversion, result);
            result.add(new Offer(
                    "Open as a Diagram", Offer.Kind.OPEN, () -> Rewriting.oneBlock(study, whole.drawn(), sampleTime)));
            result.add(new Offer(
                    "Discretise the Blocks",
                    Offer.Kind.APPLY,
                    () -> SampledDiagram.of(study, conversion, sampleTime, Equivalent.DRAWN)
                            .document()));
        }
        return result.json("method", arguments.choice(METHOD)).build();
    }

    private static Discretisation conversion(Study study, Arguments arguments, String sampleTime) {
        RationalFunction period = TypedMatrix.number(study, sampleTime, "The period");
        if (study.sampleTime().filter(own -> !own.equals(period)).isPresent()) {
            throw new InputException("The diagram has the sample time "
                    + study.document().sampleTime() + ", so its continuous part must be converted with that period.");
        }
        return new Discretisation(
                Discretisation.Method.named(arguments.choice(METHOD)),
                period,
                arguments.exact(PREWARP).orElse(RationalFunction.ZERO));
    }

    /** The other blocks stay in s, so a loop becomes a sampled-data one. */
    private static void replace(
            Study study, Item block, Discretisation conversion, String sampleTime, Result.Builder result) {
        Scope scope = Scope.of(study.document());
        if (study.withValues().diagram().block(block).samples()) {
            throw new InputException(Descriptions.capitalised(block) + " is discrete already.");
        }
        Equivalent kept = SampledDiagram.convert(block, scope, conversion);
        single(Rewriting.value(block, scope, Expansion.VALUES).orElseThrow(), conversion, result);
        Expression drawn = kept.drawn().symbols().contains("z")
                ? kept.drawn()
                : kept.held().drawn();
        Document replaced = Rewriting.withGain(Rewriting.withSampleTime(study.document(), sampleTime), block, drawn);
        result.add(new Offer(("Discretise " + block.name()).strip(), Offer.Kind.APPLY, () -> replaced));
        try {
            BeforeAndAfter.add(
                    LoopPerformance.of(study),
                    LoopPerformance.of(study.withDocument(replaced)),
                    study,
                    "loop-step",
                    "Closed loop",
                    result);
        } catch (NoLoopException e) {
            result.remark("The diagram has no loop, so only the block itself is compared.");
        } catch (InputException e) {
            result.warning("The loop before and after is not compared. " + e.getMessage());
        }
    }

    private static boolean hasSamplerBlocks(Study study) {
        return study.withValues().diagram().blocks().stream()
                .anyMatch(block -> !block.stages(BlockType.Sampling.class).isEmpty());
    }

    /** Samplers that are drawn leave nothing to choose. */
    private static void atTheSamples(Study study, Discretisation conversion, Result.Builder result) {
        if (conversion.method() != Discretisation.Method.ZOH) {
            throw new InputException("The diagram's samplers and holds fix its form in z, so no other method applies"
                    + " to the whole. Choose one block to convert (--block).");
        }
        Equivalent transfer = Equivalent.of(study.withValues().transfer());
        SampledDiagram.withHoldsImplied(study, conversion)
                .ifPresent(implied -> result.add(new Offer(
                        "Discretise the Continuous Part",
                        Offer.Kind.APPLY,
                        () -> SampledDiagram.of(
                                        implied, conversion, study.document().sampleTime(), Equivalent.DRAWN)
                                .document())));
        result.formula("From " + study.from() + " to " + study.to() + " at the samples", Text.of(transfer.readable()))
                .json("expression", transfer.precise().toExplicitText())
                .add(new Offer(
                        "Open as a Diagram",
                        Offer.Kind.OPEN,
                        () -> Rewriting.oneBlock(
                                study, transfer.drawn(), study.document().sampleTime())));
    }

    private static Equivalent single(RationalFunction function, Discretisation conversion, Result.Builder result) {
        Equivalent converted = conversion.convert(function);
        Text name = Text.math("G(z)", "G(z)");
        result.restsOn(converted.assurance());
        result.formula(conversion.title(), name.equalTo(Text.of(converted.readable())));
        if (converted.precise().symbols().equals(Set.of("z"))
                && function.denominatorDegree("s") <= HIGHEST_ORDER_WITH_EXPONENTIALS) {
            conversion
                    .exactly(function)
                    .filter(exact -> exact.toText().length() <= LONGEST_EXACT_FORM
                            && exact.toText().contains("exp"))
                    .ifPresent(exact -> result.formula("Exactly", name.equalTo(Text.of(exact))));
        }
        result.formula("From", Text.math("G(s)", "G(s)").equalTo(Text.of(function)))
                .json("expression", converted.precise().toExplicitText());
        RationalFunction sampled = converted.precise().toRationalFunction("z");
        if (sampled.symbols().equals(Set.of("z")) && CanonicalForms.isProper(sampled, "z")) {
            if (function.denominatorDegree("s") <= HIGHEST_ORDER_WITH_RECURRENCE) {
                result.formula("Difference equation", Recurrence.of(sampled));
            }
            if (function.symbols().equals(Set.of("s"))
                    && conversion.period().isConstant()
                    && CanonicalForms.isProper(function, "s")) {
                ConversionPlots.add(function, sampled, conversion.period().doubleValue(), result);
            }
        }
        return converted;
    }

    private static void blockByBlock(
            Study study, Discretisation conversion, String sampleTime, String offer, Result.Builder result) {
        SampledDiagram sampled = SampledDiagram.of(study, conversion, sampleTime, Equivalent.PRECISE);
        Equivalent transfer = Equivalent.of(
                study.withDocument(sampled.document()).withValues().transfer());
        result.restsOn(sampled.assurance());
        result.add(new Offer(
                offer,
                Offer.Kind.APPLY,
                () -> SampledDiagram.of(study, conversion, sampleTime, Equivalent.DRAWN)
                        .document()));
        if (!sampled.rows().isEmpty()) {
            result.add(Table.of(conversion.title(), List.of("Block", "In s", "In z"), sampled.rows()));
        }
        result.formula("From " + study.from() + " to " + study.to() + " at the samples", Text.of(transfer.readable()))
                .json("expression", transfer.precise().toExplicitText());
        if (conversion.method() == Discretisation.Method.ZOH) {
            result.caveat(
                    Certainty.NUMERIC,
                    "Samplers are taken to sit at each block in z and at each sum that the reference enters, and all inputs to be held between samples.");
        }
    }
}
