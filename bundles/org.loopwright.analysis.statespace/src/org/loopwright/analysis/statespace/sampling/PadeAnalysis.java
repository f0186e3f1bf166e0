package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.sampled.NoPulseTransferException;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/** Replaces each delay of a diagram by its Padé approximant, and compares the step responses. */
public final class PadeAnalysis implements Analysis {
    private static final Option ORDER = Option.of(
                    Option.Kind.NUMBER, "order", "Order", "The order of numerator and denominator of each approximant.")
            .suggesting("1", "2", "3", "5", "10")
            .orElse("2");

    @Override
    public List<Option> options() {
        return List.of(ORDER);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        boolean sampled = study.withValues().diagram().isSampledData();
        if (!sampled) {
            study.withValues().requireOneVariable();
        }
        int order = arguments.wholeNumber(ORDER, 1, Pade.HIGHEST_ORDER);
        Scope scope = Scope.of(study.document());
        Document document = study.document();
        List<List<Text>> rows = new ArrayList<>();
        for (Item item : Rewriting.gains(study.document())) {
            Optional<RationalFunction> gain =
                    Rewriting.value(item, scope, Expansion.EXPRESSIONS).filter(RationalFunction::hasDelay);
            if (gain.isPresent()) {
                RationalFunction rational = Pade.replaceDelays(gain.get(), order);
                document = Rewriting.withGain(document, item, samplerLast(rational));
                rows.add(List.of(Text.plain(item.name()), Text.of(gain.get()), Text.of(rational)));
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("The diagram has no delay to approximate.");
        }
        Document replaced = document;
        Result.Builder result = Result.builder(Assurance.of(
                        Certainty.APPROXIMATED,
                        "Each delay is replaced by its Padé approximant of order " + order + "."))
                .add(new Offer("Replace the Delays", Offer.Kind.APPLY, () -> replaced))
                .add(Table.of(
                        "Padé approximants of order " + order,
                        List.of("Block", "With the delay", "Approximated"),
                        rows))
                .json("order", order);
        RationalFunction approximate;
        try {
            approximate = study.withDocument(replaced).withValues().transfer();
        } catch (NoPulseTransferException | MissingValueException e) {
            // The replacement is of use without the formula.
            return result.add(new Remark(String.valueOf(e.getMessage()), false)).build();
        }
        result.formula("From " + study.from() + " to " + study.to(), Text.of(approximate))
                .json("expression", approximate);
        if (sampled) {
            // A delay inside a continuous loop leaves no exact function to compare with.
            return result.build();
        }
        RationalFunction exact = study.withValues().transfer();
        if (exact.symbols().equals(Set.of("s")) && CanonicalForms.isProper(exact, "s")) {
            result.plot(StepComparison.of(
                    "With the delay",
                    TimeResponse.step(exact, TimeBase.CONTINUOUS),
                    "Padé, order " + order,
                    TimeResponse.step(approximate, TimeBase.CONTINUOUS)));
        }
        return result.build();
    }

    /** A sampler acts first, so it must stay the factor on the right. */
    private static Expression samplerLast(RationalFunction gain) {
        return gain.toExpression().nodes().stream()
                .filter(node -> node instanceof Expression.Call call && Functions.isSampler(call.function()))
                .findFirst()
                .<Expression>map(sampler -> new Expression.Product(
                        List.of(
                                new Expression.Factor(
                                        false,
                                        gain.divide(((Expression.Call) sampler).toRationalFunction("z"))
                                                .toExpression()),
                                new Expression.Factor(false, sampler)),
                        Span.NONE))
                .orElseGet(gain::toExpression);
    }
}
