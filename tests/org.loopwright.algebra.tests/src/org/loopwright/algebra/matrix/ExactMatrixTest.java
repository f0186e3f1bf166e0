package org.loopwright.algebra.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

class ExactMatrixTest {
    private final Random random = new Random(1);

    @Test
    void eliminationAndBerkowitzAgree() {
        for (int i = 0; i < 60; i++) {
            ExactMatrix a = random(i % 6, i % 6, i % 6 < 4);
            ExactMatrix shifted = ExactMatrix.identity(a.rows())
                    .multiply(RationalFunction.symbol("s"))
                    .subtract(a);
            assertEquals(shifted.determinant(), a.characteristicPolynomial("s"), a.toString());
            if (!a.determinant().isZero()) {
                assertEquals(ExactMatrix.identity(a.rows()), a.multiply(a.inverse()));
            }
        }
    }

    @Test
    void rankAndNullSpaceFitTogether() {
        for (int i = 0; i < 40; i++) {
            ExactMatrix a = random(4, i % 4, false).multiply(random(i % 4, 5, i % 3 == 0));
            assertTrue(a.rank() <= i % 4);
            assertEquals(a.rank(), a.transpose().rank());
            assertEquals(5 - a.rank(), a.nullSpace().rank());
            assertTrue(a.multiply(a.nullSpace()).isZero());
        }
    }

    @Test
    void theTransferMatrixIsThatOfTheResolvent() {
        for (int i = 0; i < 20; i++) {
            int states = i % 4;
            StateSpace system = new StateSpace(
                    random(states, states, true),
                    random(states, 2, false),
                    random(3, states, false),
                    random(3, 2, false));
            ExactMatrix resolvent = ExactMatrix.identity(states)
                    .multiply(RationalFunction.symbol("s"))
                    .subtract(system.a())
                    .inverse();
            assertEquals(system.c().multiply(resolvent).multiply(system.b()).add(system.d()), system.transfer("s"));
        }
    }

    @Test
    void saysWhatCannotBeSolved() {
        ExactMatrix singular = ExactMatrix.parse("[1 2; 2 4]");
        assertThrows(InputException.class, singular::inverse);
        assertEquals(Optional.empty(), singular.solve(ExactMatrix.parse("1; 1")));
        assertEquals(Optional.of(ExactMatrix.parse("3; 0")), singular.solve(ExactMatrix.parse("3; 6")));
    }

    private ExactMatrix random(int rows, int columns, boolean symbolic) {
        return ExactMatrix.of(
                rows,
                columns,
                (row, column) -> symbolic && random.nextInt(4) == 0
                        ? RationalFunction.parse(random.nextBoolean() ? "k/m" : "b")
                        : RationalFunction.of(Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(3))));
    }
}
