package org.loopwright.analysis.frequency.internal;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.gains.GainRewriter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;

/** The exact relative sensitivity (X/G)·∂G/∂X of a study's transfer function G to a block or a parameter X. */
final class RelativeSensitivity {
    private final String name;
    private final String factor;
    private boolean found;

    private RelativeSensitivity(String name, String factor) {
        this.name = name;
        this.factor = factor;
    }

    /** @param system chooses which values are put in */
    static RationalFunction of(Study study, String name, Function<Study, LinearSystem> system) {
        Document document = study.document();
        Scope scope = Scope.of(document);
        String factor = "scale";
        while (scope.symbols().contains(factor) || scope.declared().contains(factor)) {
            factor += "_";
        }
        // Scaling X by a factor and differentiating at 1 treats blocks, parameters and assigned values alike.
        RelativeSensitivity scaling = new RelativeSensitivity(name, factor);
        Study scaled;
        if (scope.symbols().contains(name)) {
            scaled = study.withDocument(
                    scaling.scaleSymbol(document, study.withValues().diagram().isSampledData()));
        } else {
            scaled = study.withDocument(scaling.scaleBlocks(document));
            if (!scaling.found) {
                Set<String> known = new LinkedHashSet<>(scope.declared());
                known.addAll(scope.symbols());
                throw new InputException("There is no block or parameter " + name + "."
                        + (known.isEmpty() ? "" : " The names are " + String.join(", ", known) + "."));
            }
        }
        LinearSystem varied = system.apply(scaling.withDependentParameters(scaled));
        if (!varied.hasClosedForm()) {
            throw new InputException("The pulse transfer function has no closed form in " + name
                    + ", so there is no exact sensitivity to it.");
        }
        RationalFunction transfer = varied.transfer();
        if (transfer.isZero()) {
            throw new InputException("The transfer function is zero, so it has no relative sensitivity.");
        }
        RationalFunction above = transfer.numerator();
        RationalFunction below = transfer.denominator();
        return slopeAtOne(above, factor).subtract(slopeAtOne(below, factor));
    }

    private static RationalFunction slopeAtOne(RationalFunction polynomial, String factor) {
        return polynomial
                .derivative(factor)
                .substitute(factor, RationalFunction.ONE)
                .divide(polynomial.substitute(factor, RationalFunction.ONE));
    }

    /** A parameter whose value follows from X cannot stay a symbol of its own. */
    private Study withDependentParameters(Study scaled) {
        Study study = scaled;
        for (Map.Entry<String, RationalFunction> value : scaled.values().entrySet()) {
            if (value.getValue().dependsOn(factor)) {
                study = study.assigning(
                        value.getKey(),
                        Scope.of(scaled.document())
                                .meaning(value.getKey(), Expansion.VALUES)
                                .orElseThrow()
                                .toExplicitText());
            }
        }
        return study;
    }

    /** @param sampledData whether the sample time enters the transfer function by itself, and not only through gains */
    private Document scaleSymbol(Document document, boolean sampledData) {
        Map<String, Expression> scaled =
                Map.of(name, Expressions.multiply(Expressions.symbol(name), Expressions.symbol(factor)));
        Document timed = sampledData
                ? document.withSampleTime(Expression.parse(document.sampleTime())
                        .substitute(scaled)
                        .toExplicitText())
                : document;
        return rewrite(timed, (label, gain) -> gain.symbols().contains(name) ? gain.substitute(scaled) : gain);
    }

    private Document scaleBlocks(Document document) {
        return rewrite(document, (label, gain) -> {
            boolean meant =
                    Names.normalize(label.strip().replaceFirst("^-", "")).equals(name);
            found |= meant;
            return meant ? Expressions.multiply(gain, Expressions.symbol(factor)) : gain;
        });
    }

    private static Document rewrite(Document document, BiFunction<String, Expression, Expression> change) {
        Scope scope = Scope.of(document);
        // The reduction reports a gain that cannot be read, if the result depends on it.
        GainRewriter rewriter = (id, label, gain) -> InputException.unlessBadInput(() -> scope.parse(gain))
                .map(read -> change.apply(label, read).toExplicitText())
                .orElse(gain);
        return rewriter.applyTo(document)
                .withParameters(document.parameters().stream()
                        .map(each -> each.withValue(rewriter.rewrite("", "", each.value())))
                        .toList());
    }
}
