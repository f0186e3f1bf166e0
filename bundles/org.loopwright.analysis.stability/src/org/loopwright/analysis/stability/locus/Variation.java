package org.loopwright.analysis.stability.locus;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;

/**
 * What a locus varies, with the characteristic equation written as 1 + k L = 0.
 *
 * @param name the parameter k, or a free name for a factor on the loop
 * @param loop L, which may have delays
 * @param fixed the factor of the characteristic function that k does not move
 * @param present the value that k has now, or NaN
 * @param handle what dragging a closed-loop pole sets
 */
record Variation(
        String name,
        String meaning,
        RationalFunction loop,
        RationalFunction fixed,
        double present,
        Optional<Handle> handle) {
    private static final int MOST_TRIED = 6;

    /** A parameter whose value is k times the unit. */
    record Handle(String parameter, double unit) {}

    /** A factor on the loop or, if the one symbol with no value is a gain on it, as in K/(s + 1), that symbol. */
    static Variation usual(Study study) {
        try {
            return ofLoopGain(study);
        } catch (MissingValueException missing) {
            String symbol = missing.symbols().get(0);
            if (missing.symbols().size() > 1) {
                throw missing;
            }
            RationalFunction rest = study.withValues().loop().gain().divide(RationalFunction.symbol(symbol));
            if (!rest.symbols().equals(Set.of(study.variable()))) {
                throw missing;
            }
            return ofParameter(study, symbol);
        }
    }

    private static Variation ofLoopGain(Study study) {
        Loop loop = study.numeric().loop();
        if (loop.gain().isZero()) {
            throw new InputException("The loop at " + loop.place() + " has a gain of 0, so no pole moves.");
        }
        Map<String, RationalFunction> values = study.values();
        String name = Stream.iterate("k", taken -> taken + "'")
                .filter(free -> !values.containsKey(free))
                .findFirst()
                .orElseThrow();
        Optional<Handle> handle = values.keySet().stream()
                .filter(parameter -> values.get(parameter).isConstant()
                        && !values.get(parameter).isZero())
                .filter(parameter -> study.document().parameter(parameter).isPresent())
                .sorted(Comparator.comparing(parameter -> !parameter.regionMatches(true, 0, "K", 0, 1)))
                .limit(MOST_TRIED)
                .filter(parameter -> isFactor(study, parameter))
                .findFirst()
                .map(parameter -> new Handle(parameter, values.get(parameter).doubleValue()));
        RationalFunction fixed =
                loop.characteristic().divide(loop.gain().denominator()).numerator();
        return new Variation(name, "a factor on the loop at " + loop.place(), loop.gain(), fixed, 1, handle);
    }

    private static boolean isFactor(Study study, String parameter) {
        LinearSystem system = study.withValues(parameter);
        // Behind a hold the sample time is never a mere factor, and as a symbol it is slow to work with.
        boolean isPeriod = system.diagram().isSampledData()
                && system.diagram().timeBase().sampleTime().orElseThrow().dependsOn(parameter);
        return !isPeriod
                && system.hasClosedForm()
                && !system.loop()
                        .gain()
                        .divide(RationalFunction.symbol(parameter))
                        .dependsOn(parameter);
    }

    private static InputException notLinear(String parameter) {
        return new InputException(
                "A root locus needs a parameter that enters the characteristic polynomial linearly, and "
                        + parameter + " does not. The stability analysis gives its stable range (--range "
                        + parameter + ").");
    }

    static Variation ofParameter(Study study, String parameter) {
        if (!study.withValues(parameter).hasClosedForm()) {
            throw notLinear(parameter);
        }
        RationalFunction characteristic = study.numeric(parameter).characteristic();
        if (parameter.equals(study.variable()) || !characteristic.dependsOn(parameter)) {
            throw new InputException(parameter + " is not a parameter that moves any pole.");
        }
        List<RationalFunction> parts =
                characteristic.isPolynomialIn(parameter) ? characteristic.coefficients(parameter) : List.of();
        if (parts.size() != 2) {
            throw notLinear(parameter);
        }
        if (parts.get(0).isZero()) {
            throw new InputException(parameter + " is not a parameter that moves any pole.");
        }
        RationalFunction loop = parts.get(1).divide(parts.get(0));
        RationalFunction value = study.values().getOrDefault(parameter, RationalFunction.symbol(parameter));
        return new Variation(
                parameter,
                "the parameter",
                loop,
                parts.get(0).divide(loop.denominator()).numerator(),
                value.isConstant() ? value.doubleValue() : Double.NaN,
                Optional.of(new Handle(parameter, 1)));
    }
}
