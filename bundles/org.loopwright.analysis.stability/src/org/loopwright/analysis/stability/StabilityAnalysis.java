package org.loopwright.analysis.stability;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.stability.plane.MathTexts;
import org.loopwright.analysis.stability.plane.PadeOrder;
import org.loopwright.analysis.verdict.CharacteristicFunction;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;

/** The verdict on a whole diagram, its poles and zeros, the tabular criteria, and the stable values of parameters. */
public final class StabilityAnalysis implements Analysis {
    private static final Option POLYNOMIAL = Option.of(
                    Option.Kind.TEXT,
                    "polynomial",
                    "Polynomial",
                    "A characteristic polynomial or equation, in place of a model.")
            .used(Option.Use.INSTEAD_OF_MODEL);
    private static final Option RANGE =
            Option.of(Option.Kind.PARAMETER, "range", "Range of", "Find all values of this parameter that are stable.");
    private static final Option AGAINST = Option.of(
            Option.Kind.PARAMETER, "against", "Against", "Plot the stable region over this second parameter.");
    private static final Option SYMBOLS = Option.flag(
            "symbols", "Symbols", "Keep all parameters as symbols in the tables, and give the inequalities.");

    /** With more, the closed form of the samples is too long to read, and slower to search than the diagram itself. */
    private static final int MOST_POLES_IN_EXPONENTIALS = 3;

    @Override
    public List<Option> options() {
        return List.of(POLYNOMIAL, RANGE, AGAINST, SYMBOLS, PadeOrder.OPTION);
    }

    @Override
    public boolean matters(Option option, Document document) {
        return !option.equals(PadeOrder.OPTION) || Scope.of(document).mayHaveDelay();
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        Optional<String> searched = arguments
                .text(RANGE)
                .filter(parameter -> arguments.text(POLYNOMIAL).isEmpty()
                        && arguments.text(AGAINST).isEmpty())
                .filter(parameter -> !study.withValues(parameter).hasClosedForm()
                        || !arguments.flag(SYMBOLS) && isTooLong(study, parameter));
        searched.ifPresent(parameter -> requireSymbol(study, parameter));
        if (searched.isPresent() && !study.values().containsKey(searched.get())) {
            Result.Builder result = Result.builder(Assurance.NUMERIC);
            VerdictSection.addOpen(Set.of(searched.get()), result);
            new RangeSection(study, study.timeBase(), result).addSearchedRanges(searched.get());
            return result.build();
        }
        return analyse(study, arguments, searched);
    }

    /** Returns whether a parameter stands in the exponentials of many poles, and is the only symbol there. */
    private static boolean isTooLong(Study study, String parameter) {
        LinearSystem system = study.withValues(parameter);
        return system.sampledData()
                        .filter(sampled -> sampled.transform().isExact()
                                && sampled.continuousPoles().numeratorDegree("s") > MOST_POLES_IN_EXPONENTIALS)
                        .isPresent()
                && system.graph().edges().stream()
                        .allMatch(edge ->
                                List.of("z", parameter).containsAll(edge.gain().symbols()));
    }

    /** @param searched a parameter whose range is searched for, and which keeps its value in all else */
    private static Result analyse(Study study, Arguments arguments, Optional<String> searched) {
        TimeBase time = study.timeBase();
        int padeOrder = PadeOrder.of(arguments);
        CharacteristicFunction source = arguments
                .text(POLYNOMIAL)
                .map(text -> CharacteristicFunction.typed(study, text))
                .orElseGet(() -> CharacteristicFunction.of(study));
        List<String> chosen = Stream.of(RANGE, AGAINST)
                .flatMap(option -> arguments.text(option).stream())
                .filter(parameter -> searched.isEmpty())
                .distinct()
                .toList();
        Set<String> kept = new HashSet<>(chosen);
        if (arguments.flag(SYMBOLS)) {
            kept.addAll(source.symbolsOf(study.symbolic().characteristic()));
        }
        RationalFunction present = source.keeping(Set.of());
        RationalFunction function = source.keeping(kept);
        Set<String> unset = source.symbolsOf(present);
        if (chosen.isEmpty()) {
            source.requireDynamics();
        }
        chosen.forEach(parameter -> requireSymbol(study, parameter));

        Result.Builder result = Result.builder(CharacteristicFunction.assuranceOf(function));
        Optional<PolesAndZeros> roots = new VerdictSection(source, padeOrder).addTo(result);
        result.json("characteristic", present);
        addParameters(study, source, chosen, padeOrder, result);
        searched.ifPresent(new RangeSection(study, time, result)::addSearchedRanges);
        MathTexts.equation("P", time.variable(), function)
                .ifPresent(text ->
                        result.formula("Characteristic " + (function.hasDelay() ? "function" : "polynomial"), text));
        if (!chosen.containsAll(unset) && !arguments.flag(SYMBOLS)) {
            result.warning("A verdict needs a value for " + String.join(", ", unset)
                    + " (--set "
                    + unset.stream()
                            .filter(name -> !chosen.contains(name))
                            .findFirst()
                            .orElseThrow() + "=VALUE).");
        }
        if (function.hasDelay()) {
            PadeOrder.note(
                    padeOrder,
                    " in the poles, zeros, tables and plots. The verdict and the ranges are for the exact delay.",
                    result);
        } else if (roots.isPresent()
                && source.system().transferOfHeldInput().numerator().byDelay().size() > 1) {
            PadeOrder.note(padeOrder, " in the zeros.", result);
        }

        roots.ifPresent(known -> {
            known.addTo(result);
            result.plot(known.map());
        });
        int symbols = source.symbolsOf(function).size();
        new CriteriaSection(source.polynomial(kept, padeOrder), time, result)
                .add(symbols > 1 || symbols == 1 && arguments.flag(SYMBOLS));
        return result.build();
    }

    /** One symbol with no value gets its range without being asked for, and two get their region. */
    private static void addParameters(
            Study study, CharacteristicFunction source, List<String> chosen, int padeOrder, Result.Builder result) {
        TimeBase time = study.timeBase();
        RangeSection section = new RangeSection(study, time, result);
        Set<String> open = new LinkedHashSet<>(chosen);
        open.addAll(source.symbolsOf(source.keeping(Set.copyOf(chosen))));
        if (open.isEmpty()) {
            return;
        }
        List<String> names = List.copyOf(open);
        String first = names.get(0);
        if (Set.of(first).containsAll(source.symbolsOf(source.keeping(Set.of(first))))) {
            section.addRanges(source, first);
        } else if (!chosen.isEmpty()) {
            result.json("ranges", null);
        }
        if (names.size() == 2) {
            section.addRegion(source.polynomial(Set.copyOf(chosen), padeOrder), names.get(1), first);
        }
    }

    private static void requireSymbol(Study study, String parameter) {
        CompiledDiagram diagram = study.withValues(parameter).diagram();
        boolean used = !parameter.equals(study.variable())
                && Stream.concat(
                                diagram.graph(Detail.COMPACT).edges().stream().map(Edge::gain),
                                diagram.timeBase().sampleTime().stream().filter(period -> diagram.isSampledData()))
                        .anyMatch(gain -> gain.dependsOn(parameter));
        if (!used) {
            throw new InputException(parameter + " is not a parameter of any gain here, so it has no stable range.");
        }
    }
}
