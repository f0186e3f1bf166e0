package org.loopwright.analysis.host;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Placeholder;

/** How sure a result can be that has a gain in place of a nonlinear element or of an imported block. */
public final class StandIns {
    private StandIns() {}

    /**
     * For transfer functions, in which a nonlinear element stays as a symbol.
     *
     * @throws ModelException if one depends on an imported sampled block, which is no gain
     */
    public static Assurance inTransferFunctions(Study study, List<RationalFunction> functions) {
        Set<String> symbols = functions.stream()
                .flatMap(function -> function.symbols().stream())
                .collect(Collectors.toSet());
        requireNoSampled(study, symbols);
        Assurance imported = imported(
                study,
                each -> each.symbol().isEmpty()
                        || symbols.stream().anyMatch(each::isStoodForBy)
                        || hasValue(each, study));
        return Linearisation.of(study).elements().stream()
                .map(element -> Assurance.of(
                        Certainty.LINEARISED,
                        element + " is nonlinear, and is kept as a symbol that stands for a gain."))
                .reduce(imported, Assurance::and);
    }

    /** Refuses symbols that stand for an imported sampled block. */
    public static void requireNoSampled(Study study, Set<String> symbols) {
        for (Placeholder each : Placeholder.in(study.document())) {
            if (each.isSampled() && symbols.stream().anyMatch(each::isStoodForBy)) {
                throw new ModelException(each.whyNoValue(), List.of(each.block().id()));
            }
        }
    }

    /**
     * Adds to the result of an analysis a caveat for each imported block.
     *
     * @throws ModelException if the poles depend on an imported sampled block, which the analysis has taken for a gain
     */
    public static Result explain(Result result, Study study) {
        if (Placeholder.in(study.document()).stream().anyMatch(Placeholder::isSampled)) {
            InputException.unlessBadInput(() -> study.withValues().characteristic())
                    .ifPresent(poles -> requireNoSampled(study, poles.symbols()));
        }
        return new Result(
                result.parts(),
                result.plots(),
                result.json(),
                result.model(),
                result.assurance().and(imported(study, each -> true)));
    }

    private static boolean hasValue(Placeholder placeholder, Study study) {
        return study.document().parameters().stream()
                .anyMatch(each -> !each.value().isBlank() && placeholder.isStoodForBy(each.name()));
    }

    private static Assurance imported(Study study, Predicate<Placeholder> counts) {
        return Placeholder.in(study.document()).stream()
                .filter(counts)
                .map(each -> Assurance.of(
                        each.symbol().isPresent() ? Certainty.APPROXIMATED : Certainty.LINEARISED, each.treatment()))
                .reduce(Assurance.EXACT, Assurance::and);
    }
}
