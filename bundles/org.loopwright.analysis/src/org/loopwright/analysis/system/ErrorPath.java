package org.loopwright.analysis.system;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.sampled.DrivenSystem;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.analysis.signal.SignalTerm;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * The transfer function from an input to the error, which is the reference minus the output.
 *
 * @param reference whether the input is the reference; any other is a disturbance, whose error is minus the output
 */
public record ErrorPath(String input, boolean reference, RationalFunction function, TimeBase time) {
    private static final Pattern REFERENCE = Pattern.compile("(?i)(r|.*ref|reference|setpoint)_?\\d*");
    private static final Pattern DISTURBANCE = Pattern.compile("(?i)(d|n|dist|disturbance|noise|load)_?\\d*");

    /** Returns an input that is named like a reference, the chosen one if it is; or else the first that may be one. */
    public static String referenceOf(Study study) {
        List<String> inputs = study.withValues().diagram().graph(Detail.COMPACT).inputs().stream()
                .map(Signal::name)
                .toList();
        String chosen = Names.normalize(study.from());
        Comparator<String> likeliest = Comparator.comparing(
                        (String name) -> !REFERENCE.matcher(name).matches())
                .thenComparing(name -> !(REFERENCE.matcher(name).matches() && name.equals(chosen)))
                .thenComparing(name -> DISTURBANCE.matcher(name).matches());
        return Collections.min(inputs, Comparator.comparing(Names::normalize, likeliest));
    }

    /** Returns the path from an input to the error of the study's output. */
    public static ErrorPath of(Study study, String input, String reference) {
        LinearSystem system = study.withValues();
        boolean isReference = system.graph().signal(input).equals(system.graph().signal(reference));
        boolean comparator = isComparator(study, reference);
        Function<RationalFunction, ErrorPath> path = transfer -> new ErrorPath(
                input,
                isReference,
                comparator ? transfer : (isReference ? RationalFunction.ONE : RationalFunction.ZERO).subtract(transfer),
                study.timeBase());
        if (hasTransfer(study, input)) {
            return path.apply(system.transfer(input, study.to()));
        }
        // Each input has a ratio of its own. That of the lowest power of t which leaves an error gives the type and all
        // limits.
        int highest = system.characteristic().numeratorDegree(study.variable()) + 1;
        for (int power = 0; ; power++) {
            ErrorPath found = path.apply(ratio(study, input, power));
            if (found.type() <= power || power >= highest) {
                return found;
            }
        }
    }

    /** Returns false if an input passes a block in s before it is sampled. */
    public static boolean hasTransfer(Study study, String input) {
        LinearSystem system = study.withValues();
        return system.sampledData().stream()
                .allMatch(sampled -> sampled.hasPulseTransfer(
                        system.graph().signal(input), system.graph().signal(study.to())));
    }

    /** Returns the z-transform of the output over that of an input which is a power of t. */
    private static RationalFunction ratio(Study study, String input, int power) {
        FlowGraph graph = study.withValues().graph();
        DrivenSystem driven = study.withValues()
                .sampledData()
                .orElseThrow()
                .driven(graph.signal(input), RationalFunction.symbol("s").pow(-power - 1));
        return driven.transformOf(graph.signal(study.to()), RationalFunction.ZERO)
                .divide(driven.transformOf(graph.signal(input), RationalFunction.ZERO));
    }

    /** Returns whether the observed signal is not the controlled one, but the reference less something: an error already. */
    public static boolean isComparator(Study study, String reference) {
        FlowGraph graph = study.withValues().diagram().graph(Detail.COMPACT);
        Signal observed = graph.signal(study.to());
        List<Edge> terms = graph.incoming(observed.index());
        return !graph.outputs().equals(List.of(observed))
                && terms.size() > 1
                && terms.stream()
                        .anyMatch(edge -> edge.from() == graph.signal(reference).index()
                                && edge.gain().isOne())
                && terms.stream()
                        .anyMatch(edge -> edge.link().negative()
                                || Expressions.unsigned(edge.expression()).negative());
    }

    /** Returns the lowest power of t that leaves an error; {@link Integer#MAX_VALUE} if none does. */
    public int type() {
        return Math.max(0, LeadingTerm.of(function, time).order());
    }

    /** Returns Kp, Kv or Ka, for the power 0, 1 or 2, of the unity-feedback loop that has the same error. */
    public ErrorLimit constant(int power) {
        if (function.isZero()) {
            return new ErrorLimit(RationalFunction.ONE, true);
        }
        LeadingTerm loop = LeadingTerm.of(function.reciprocal().subtract(RationalFunction.ONE), time);
        return limit(loop, power)
                .times(time.sampleTime().orElse(RationalFunction.ONE).pow(-power));
    }

    /** Returns the error that an input leaves in a stable loop; empty if a wave or a growing exponential of it stays. */
    public Optional<ErrorLimit> error(Excitation signal) {
        List<SignalTerm> lasting = signal.terms().stream()
                .filter(term -> !term.isMonomial() && !decays(term))
                .map(SignalTerm::fromZero)
                .toList();
        RationalFunction waves = new Excitation("", false, lasting).transform(time.sampleTime());
        // Only a zero of the error's own can take a wave out, and it must do so for each.
        if (function.numerator().divide(waves.denominator()).denominatorDegree(time.variable()) > 0) {
            return Optional.empty();
        }
        return Optional.of(limit(LeadingTerm.of(function.multiply(signal.transform(time.sampleTime())), time), 1));
    }

    private static boolean decays(SignalTerm term) {
        if (!term.rate().isConstant()) {
            throw new MissingValueException(term.rate().symbols());
        }
        return term.rate().doubleValue() < 0;
    }

    private static ErrorLimit limit(LeadingTerm term, int power) {
        return term.limit(power)
                .map(value -> new ErrorLimit(value, false))
                .orElse(new ErrorLimit(term.coefficient(), true));
    }
}
