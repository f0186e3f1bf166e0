package org.loopwright.analysis.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.rounding.Likeness;
import org.loopwright.analysis.rounding.Rounding;

/**
 * Writes the matrices of a state-space model with the fewest digits that keep its eigenvalues on their sides and its
 * frequency responses as they are. Each try costs a characteristic polynomial and a transfer matrix.
 */
public final class ModelTexts {

    private static final int MOST_DIGITS = 25;
    private static final int MOST_STATES = 16;

    /** Where no decimals will do, exact entries of up to this many characters are shown. */
    private static final Spelling LAST_RESORT = new Spelling(Rounding.FOR_PROGRAMS, 40, true);

    private ModelTexts() {}

    /** Adds the matrices that a filter lets through, by their names A, B, C and D. */
    public static void show(StateModel model, TimeBase time, Predicate<String> wanted, Result.Builder result) {
        StateSpace exact = model.matrices();
        boolean asItIs = exact.states() == 0
                || exact.states() > MOST_STATES
                || !exact.toExpression().symbols().isEmpty()
                || isKept(model, Spelling.CELLS);
        Optional<StateSpace> rounded = asItIs ? Optional.empty() : rounded(exact, time);
        Spelling spelling = asItIs ? Spelling.CELLS : rounded.isPresent() ? Spelling.EXACT : LAST_RESORT;
        new StateModel(rounded.orElse(exact), model.states(), model.inputs(), model.outputs())
                .byName()
                .forEach((name, matrix) -> {
                    if (wanted.test(name)) {
                        MatrixTexts.show("", name, matrix, spelling, result);
                    }
                });
        if (spelling == LAST_RESORT && !isKept(model, LAST_RESORT)) {
            result.remark(
                    "The entries are rounded, which moves any eigenvalue on the stability boundary slightly off it.");
        }
    }

    private static boolean isKept(StateModel model, Spelling spelling) {
        return model.byName().values().stream()
                .flatMap(matrix -> MatrixTexts.entries(matrix, spelling::keeps).stream())
                .flatMap(List::stream)
                .allMatch(Boolean::booleanValue);
    }

    private static Optional<StateSpace> rounded(StateSpace exact, TimeBase time) {
        Rounding rounding = new Rounding(time, Spelling.CELLS.digits());
        Predicate<Polynomial> samePoles = rounding.likeness().toPolynomial(characteristic(exact.a(), time));
        List<Predicate<ExactMatrix>> sameResponses = responses(exact.transfer(time.variable()), rounding.likeness());
        IntFunction<Optional<StateSpace>> candidate = digits -> {
            Spelling spelling = Spelling.CELLS.withDigits(digits);
            StateSpace all = exact.map(entry -> spelling.of(entry, true).toRationalFunction());
            return Stream.of(
                            all.a(),
                            withRowSums(all.a(), exact.a()),
                            withRowSums(all.a().transpose(), exact.a().transpose())
                                    .transpose())
                    .distinct()
                    .filter(a -> samePoles.test(characteristic(a, time)))
                    .findFirst()
                    .map(a -> new StateSpace(a, all.b(), all.c(), all.d()));
        };
        return rounding.fewest(
                        MOST_DIGITS,
                        candidate,
                        found -> found.map(model -> model.transfer(time.variable()))
                                .filter(transfer -> sameResponses.stream().allMatch(test -> test.test(transfer)))
                                .isPresent())
                .flatMap(Function.identity());
    }

    private static List<Predicate<ExactMatrix>> responses(ExactMatrix transfer, Likeness likeness) {
        List<Predicate<ExactMatrix>> tests = new ArrayList<>();
        for (int index = 0; index < transfer.rows() * transfer.columns(); index++) {
            int row = index / transfer.columns();
            int column = index % transfer.columns();
            if (!transfer.get(row, column).isZero()) {
                Predicate<RationalFunction> same = likeness.toResponse(transfer.get(row, column));
                tests.add(other -> same.test(other.get(row, column)));
            }
        }
        return tests;
    }

    /** A row that sums to a whole number, as those of a companion matrix with an integrator do, is made to keep that sum. */
    private static ExactMatrix withRowSums(ExactMatrix rounded, ExactMatrix exact) {
        return ExactMatrix.of(exact.rows(), exact.columns(), (row, column) -> {
            RationalFunction sum = RationalFunction.sum(exact.row(row));
            int largest = IntStream.range(0, exact.columns())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            each -> Math.abs(exact.get(row, each).doubleValue())))
                    .orElseThrow();
            return column == largest && sum.isRational() && sum.toRational().isInteger()
                    ? rounded.get(row, column).add(sum).subtract(RationalFunction.sum(rounded.row(row)))
                    : rounded.get(row, column);
        });
    }

    private static Polynomial characteristic(ExactMatrix a, TimeBase time) {
        return Polynomial.of(a.characteristicPolynomial(time.variable()), time.variable());
    }
}
