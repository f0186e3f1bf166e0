package org.loopwright.analysis.statespace.sampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.block.OfWholeDiagram;
import org.loopwright.analysis.digital.DigitalBlock;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.Equivalent;
import org.loopwright.analysis.discretisation.InverseDiscretisation;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.Descriptions;

/** Converts a system or a block from z back to s. */
public final class ContinuousAnalysis implements Analysis, OfWholeDiagram {
    private static final Option METHOD =
            Option.choice("method", "Method", "The discretisation to undo.", "zoh", "tustin", "matched");
    private static final Option PREWARP = Option.of(
            Option.Kind.FREQUENCY,
            "prewarp",
            "Prewarp",
            "The frequency at which Tustin's method was exact, in rad/s or as in 5kHz.");
    private static final Option BLOCK = Option.of(
            Option.Kind.BLOCK_OR_PARAMETER,
            "block",
            "Block",
            "The block to convert. By default the whole transfer function.");

    @Override
    public List<Option> options() {
        return List.of(METHOD, PREWARP, BLOCK);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        Discretisation conversion = new Discretisation(
                Discretisation.Method.named(arguments.choice(METHOD)),
                study.sampleTime()
                        .orElseThrow(() ->
                                new InputException("This takes a diagram in z, with a sample time (--sample T).")),
                arguments.exact(PREWARP).orElse(RationalFunction.ZERO));
        Optional<Item> block = arguments.text(BLOCK).map(name -> Rewriting.named(study.document(), name));
        RationalFunction sampled = block.map(item -> gainOf(item, study))
                .orElseGet(() -> study.withValues().transfer());
        Equivalent converted = new InverseDiscretisation(conversion).convert(sampled);
        Result.Builder result = Result.builder(converted.assurance())
                .formula(
                        conversion.title() + ", undone",
                        Text.math("G(s)", "G(s)").equalTo(Text.of(converted.readable())))
                .formula("From", Text.math("G(z)", "G(z)").equalTo(Text.of(sampled)))
                .json("expression", converted.precise().toExplicitText())
                .json("method", arguments.choice(METHOD));
        RationalFunction continuous = converted.precise().toRationalFunction();
        if (continuous.symbols().equals(Set.of("s"))
                && conversion.period().isConstant()
                && CanonicalForms.isProper(continuous, "s")
                && CanonicalForms.isProper(sampled, "z")) {
            ConversionPlots.add(continuous, sampled, study.period(), result);
        }
        block.flatMap(item -> replacement(study.document(), item, converted.drawn()))
                .ifPresent(result::add);
        return result.add(new Offer(
                        "Open as a Diagram", Offer.Kind.OPEN, () -> Rewriting.oneBlock(study, converted.drawn(), "")))
                .build();
    }

    private static RationalFunction gainOf(Item item, Study study) {
        return Rewriting.value(item, Scope.of(study.document()), Expansion.VALUES)
                .filter(gain -> DigitalBlock.allIn(study.document()).contains(item) && !gain.dependsOn("s"))
                .orElseThrow(() -> new InputException(Descriptions.capitalised(item) + " is no function of z alone."));
    }

    /** Without its only block in z, a diagram is continuous. With others, a block in s would change what they sample. */
    private static Optional<Offer> replacement(Document document, Item item, Expression gain) {
        boolean alone = Study.of(document).whole().withValues().diagram().blocks().stream()
                .filter(CompiledBlock::samples)
                .allMatch(block -> block.item().id().equals(item.id()));
        return Optional.of(new Offer(
                        ("Make " + item.name()).strip() + " Continuous",
                        Offer.Kind.APPLY,
                        () -> Rewriting.withGain(document, item, gain).withSampleTime("")))
                .filter(offer -> alone);
    }
}
