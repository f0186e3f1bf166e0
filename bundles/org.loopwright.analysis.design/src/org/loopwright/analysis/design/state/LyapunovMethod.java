package org.loopwright.analysis.design.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.wording.MatrixTexts;

/**
 * Lyapunov's direct method. The system is asymptotically stable if and only if the solution P of the Lyapunov equation is
 * positive definite, which Sylvester's criterion decides.
 */
public final class LyapunovMethod {
    private static final int MOST_STATES = 16;

    private LyapunovMethod() {}

    /** Adds the equation, its solution and the verdict to a result. */
    public static void run(Study study, Arguments arguments, Result.Builder result) {
        StatePlant plant = StatePlant.of(study);
        ExactMatrix a = plant.system().a();
        if (a.rows() > MOST_STATES) {
            throw new LimitException("The Lyapunov equation is solved for up to " + MOST_STATES
                    + " states, and this system has " + a.rows() + ".");
        }
        ExactMatrix q = Weights.read(study, arguments, DesignOptions.Q, a.rows(), "state", true);
        Optional<ExactMatrix> solution = LyapunovEquation.solve(a, q, plant.time());
        List<RationalFunction> minors = solution.stream()
                .flatMap(p -> IntStream.rangeClosed(1, p.rows())
                        .mapToObj(size -> p.block(0, 0, size, size).determinant()))
                .toList();
        Verdict verdict = verdict(minors, plant.time());
        if (minors.stream().anyMatch(minor -> minor.isConstant() && !minor.isRational())) {
            result.restsOn(Assurance.NUMERIC);
        }
        result.add(verdict)
                .json("P", solution.isPresent() ? MatrixTexts.json(solution.get()) : null)
                .json("stable", verdict.tone() == Verdict.Tone.UNKNOWN ? null : verdict.tone() == Verdict.Tone.GOOD);
        plant.describe(result);
        result.formula(
                "1. The Lyapunov equation",
                plant.time()
                        .choose(
                                Text.math("A'P + PA = -Q", "A^T P + P A = -Q"),
                                Text.math("A'PA - P = -Q", "A^T P A - P = -Q")));
        MatrixTexts.show("", "Q", q, result);
        solution.ifPresent(p -> {
            MatrixTexts.show("2. Its solution", "P", p, result);
            result.add(Table.of(
                    "3. The leading minors of P",
                    List.of("Order", "Minor"),
                    IntStream.range(0, minors.size())
                            .mapToObj(i -> List.of(Text.of(i + 1), Text.of(Digits.round(minors.get(i), Digits.DRAWN))))
                            .toList()));
        });
        result.value(
                "Eigenvalues of A", MatrixTexts.roots(a.characteristicPolynomial(study.variable()), study.variable()));
    }

    private static Verdict verdict(List<RationalFunction> minors, TimeBase time) {
        if (minors.isEmpty()) {
            return new Verdict(
                    Verdict.Tone.BAD,
                    "Not asymptotically stable",
                    "The equation has no unique solution: two eigenvalues of A, or one taken twice, "
                            + time.choose("add up to 0.", "have the product 1."));
        }
        for (int i = 0; i < minors.size(); i++) {
            if (minors.get(i).isConstant()
                    && minors.get(i).approximateConstants().toRational().signum() <= 0) {
                return new Verdict(
                        Verdict.Tone.BAD,
                        "Unstable",
                        "P is not positive definite: its leading minor of order " + (i + 1) + " is not positive.");
            }
        }
        return minors.stream().allMatch(RationalFunction::isConstant)
                ? new Verdict(
                        Verdict.Tone.GOOD,
                        "Asymptotically stable",
                        "P is positive definite, so V = x'Px is a Lyapunov function.")
                : new Verdict(
                        Verdict.Tone.UNKNOWN,
                        "Depends on the symbols",
                        "The system is asymptotically stable where every leading minor of P is positive.");
    }
}
