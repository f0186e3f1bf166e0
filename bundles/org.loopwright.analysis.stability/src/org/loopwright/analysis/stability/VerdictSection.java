package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.result.Verdict.Tone;
import org.loopwright.analysis.stability.plane.PadeOrder;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.model.validation.Descriptions;

/** The first part of the result: the verdict, and the poles and zeros at the present values. */
final class VerdictSection {
    private final Characteristic source;
    private final Plane plane;
    private final int padeOrder;
    private final RationalFunction function;

    VerdictSection(Characteristic source, Plane plane, int padeOrder) {
        this.source = source;
        this.plane = plane;
        this.padeOrder = padeOrder;
        function = source.keeping(Set.of());
    }

    /** Adds the verdict, and returns the roots behind it; nothing if symbols with no value decide it. */
    Optional<PolesAndZeros> addTo(Result.Builder result) {
        Set<String> unset = source.symbolsOf(function);
        if (!unset.isEmpty()) {
            result.add(new Verdict(
                    Tone.UNKNOWN,
                    "Depends on " + String.join(", ", unset),
                    unset.size() == 1
                            ? "Its value decides where the poles lie."
                            : "Their values decide where the poles lie."));
            for (String key : List.of("verdict", "unstableRoots", "boundaryRoots", "poles", "hiddenModes")) {
                result.json(key, null);
            }
            return Optional.empty();
        }
        Polynomial polynomial = Polynomial.of(source.polynomial(Set.of(), padeOrder), plane.variable());
        int removable = source.removableRoots(Set.of());
        PolesAndZeros roots = withZeros(polynomial.roots(plane.boundary()), removable);
        Judgement judgement = judge(roots);
        result.add(judgement.verdict())
                .json("verdict", judgement.word().isPresent() ? judgement.word().get() : null)
                .json("reason", judgement.reason())
                .json("unstableRoots", judgement.count().unstable())
                .json("boundaryRoots", judgement.count().boundary());
        warnIfImproper(result);
        explainSpecialValues(result);
        return Optional.of(roots);
    }

    private Judgement judge(PolesAndZeros roots) {
        RootCount count = RootCount.of(roots.poles());
        PoleCount poles = function.hasDelay()
                ? source.system().poleCount()
                : new PoleCount(
                        count.beyond(), count.on(), true, source.system().isWellPosed());
        // An approximant keeps the poles on the axis that no delay moves, and how often s = 0 is one.
        boolean growing = poles.unstable() == 0 && count.repeatedOnBoundary() && grows();
        return Judgement.of(poles, growing, roots.hidden(), plane);
    }

    /** The dormant modes of a block are cut off from all others, so they can drive only one another. */
    private boolean grows() {
        List<Polynomial> dormant = source.system().dormant().stream()
                .flatMap(factor -> source.inNumbers(factor).stream())
                .toList();
        Polynomial others = Polynomial.of(
                source.polynomial(Set.of(), padeOrder)
                        .divide(RationalFunction.product(source.system().dormant())),
                plane.variable());
        return dormant.stream()
                        .anyMatch(factor -> factor.countRoots(plane.boundary()).repeatedOnBoundary())
                || RepeatedModes.grow(source.document(), others, plane, padeOrder);
    }

    private void explainSpecialValues(Result.Builder result) {
        if (!source.system().dormant().isEmpty()) {
            result.remark(
                    "The present values cancel a pole within a block. It is there at all values nearby, so it counts as a hidden mode.");
        }
        source.system()
                .withoutIntegrator()
                .forEach(
                        item -> result.warning(
                                Descriptions.capitalised(item)
                                        + " has its integrator switched off by the present values, so the verdict leaves it out. A stable range counts it, and so excludes these values."));
    }

    private PolesAndZeros withZeros(List<Root> poles, int removable) {
        if (source.isTyped()) {
            return new PolesAndZeros(poles, List.of(), Optional.empty(), false, plane);
        }
        RationalFunction transfer = source.system().transfer();
        // Holds on the path leave their s in both parts of the transfer function, and the others in the hidden factor.
        int onPath = transfer.hasDelay()
                ? Characteristic.sharedOrderAtOrigin(transfer.numerator(), transfer.denominator())
                : 0;
        Optional<List<Root>> zeros = transfer.isZero() ? Optional.empty() : rootsOf(transfer.numerator(), onPath);
        return new PolesAndZeros(
                poles,
                rootsOf(source.system().hidden(), removable - onPath).orElse(List.of()),
                zeros,
                transfer.hasDelay(),
                plane);
    }

    /** A delay that is a factor of the whole has no roots. */
    private Optional<List<Root>> rootsOf(RationalFunction sum, int removable) {
        SortedMap<RationalFunction, RationalFunction> parts = sum.byDelay();
        RationalFunction rational =
                parts.size() == 1 ? parts.values().iterator().next() : PadeOrder.polynomial(sum, padeOrder);
        return source.inNumbers(Characteristic.withoutOrigin(rational, removable))
                .map(polynomial -> polynomial.roots(plane.boundary()));
    }

    private void warnIfImproper(Result.Builder result) {
        RationalFunction transfer =
                source.isTyped() ? RationalFunction.ONE : source.system().transfer();
        if (transfer.numeratorDegree(plane.variable()) > transfer.denominatorDegree(plane.variable())) {
            result.warning("The transfer function has more zeros than poles, so "
                    + (plane.isDiscrete()
                            ? "its output comes before its input."
                            : "its gain grows without bound with frequency."));
        }
    }
}
