package org.loopwright.analysis.design.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.realisation.Reachability;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.analysis.wording.Spelling;

/**
 * The gain K of A − BK, with the steps that led to it. An observer is the same design for Aᵀ and Cᵀ, with L = Kᵀ.
 *
 * @param solution of the Riccati equation, for an optimal gain
 * @param characteristic of A − BK
 */
record StateFeedback(
        ExactMatrix a,
        ExactMatrix b,
        ExactMatrix gain,
        Optional<ExactMatrix> solution,
        RationalFunction characteristic) {
    /** An optimal gain is known to no more digits. */
    private static final int MOST_DIGITS = 30;

    static StateFeedback placing(ExactMatrix a, ExactMatrix b, RationalFunction wanted, StatePlant plant) {
        return new StateFeedback(a, b, Ackermann.gain(a, b, wanted, plant.variable()), Optional.empty(), wanted);
    }

    /** @param unweighted what it means that Q misses a mode, such as "Q gives no weight to" */
    static StateFeedback optimal(
            ExactMatrix a, ExactMatrix b, ExactMatrix q, ExactMatrix r, StatePlant plant, String unweighted) {
        Reachability weighted = new Reachability(a.transpose(), q);
        if (!weighted.isComplete()) {
            List<String> free =
                    MatrixTexts.numericRoots(weighted.lostModes(plant.variable()), plant.variable()).stream()
                            .filter(root -> root.side() == Boundary.Side.ON)
                            .map(root -> Numbers.complex(root.re(), root.im()))
                            .toList();
            if (!free.isEmpty()) {
                throw new InputException("No optimal gain is stable: " + unweighted + " the mode at " + plant.variable()
                        + " = " + String.join(", ", free) + ", which lies on the stability boundary.");
            }
        }
        Riccati riccati = Riccati.solve(a, b, q, r, plant.time());
        ExactMatrix closed = a.subtract(b.multiply(riccati.gain()));
        if (!plant.isStable(closed)) {
            throw Riccati.unsolved();
        }
        return new StateFeedback(
                a,
                b,
                riccati.gain(),
                Optional.of(riccati.solution()),
                closed.characteristicPolynomial(plant.variable()));
    }

    /** Returns A − BK. */
    ExactMatrix closed() {
        return a.subtract(b.multiply(gain));
    }

    boolean isNumeric() {
        return closed().toExpression().symbols().isEmpty();
    }

    /** Returns the gain with the fewest digits that leave the poles where they are. */
    ExactMatrix drawn(StatePlant plant) {
        if (!isNumeric()) {
            return gain;
        }
        String variable = plant.variable();
        Rounding rounding = new Rounding(plant.time(), Digits.DRAWN);
        Predicate<Polynomial> samePoles = rounding.likeness().toPolynomial(Polynomial.of(characteristic, variable));
        return rounding.fewest(
                        MOST_DIGITS,
                        digits -> gain.map(entry -> Digits.round(entry, digits)),
                        rounded -> samePoles.test(Polynomial.of(
                                a.subtract(b.multiply(rounded)).characteristicPolynomial(variable), variable)))
                .orElse(gain);
    }

    /** Shows the gain with the digits that it is drawn with; for an observer, transposed. */
    void show(String caption, String name, boolean transposed, StatePlant plant, Result.Builder result) {
        ExactMatrix drawn = drawn(plant);
        MatrixTexts.show(
                caption,
                name,
                transposed ? drawn.transpose() : drawn,
                isNumeric() ? Spelling.EXACT : Spelling.CELLS,
                result);
    }

    /** Returns the verdict, with a sentence on the poles that starts with a subject such as "The closed loop". */
    Verdict verdict(StatePlant plant, String label, String subject) {
        String poles = subject + " has its poles at " + plant.spell(characteristic) + ".";
        boolean numeric = Set.of(plant.variable()).containsAll(characteristic.symbols());
        return numeric
                        && !RootCount.of(MatrixTexts.numericRoots(characteristic, plant.variable()))
                                .isStable()
                ? new Verdict(Verdict.Tone.BAD, label + ", but not stable", poles)
                : new Verdict(Verdict.Tone.GOOD, label, poles);
    }
}
