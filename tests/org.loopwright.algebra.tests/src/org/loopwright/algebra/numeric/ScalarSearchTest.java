package org.loopwright.algebra.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.ConvergenceException;

class ScalarSearchTest {
    @Test
    void rootsAreAsAccurateInAnyUnits() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double root = Math.pow(10, random.nextDouble(-100, 100)) * (random.nextBoolean() ? 1 : -1);
            double height = Math.pow(10, random.nextDouble(-200, 200));
            double near = root / Math.pow(10, random.nextDouble(0.01, 30));
            double far = root * Math.pow(10, random.nextDouble(0.01, 30));
            double found = ScalarSearch.root(x -> height * (Math.pow(x / root, 3) - 1), far, near);
            assertEquals(1, found / root, 4e-15);
            assertEquals(root, ScalarSearch.boundary(x -> Math.abs(x) <= Math.abs(root), near, far, 0));
        }
    }

    @Test
    void jumpsPolesAndEndsCountAsRoots() {
        assertEquals(0.3, ScalarSearch.root(x -> x < 0.3 ? -1 : 5, 0, 1), 2e-15);
        assertEquals(0.3, ScalarSearch.root(x -> 1 / (x - 0.3), 0, 1), 2e-15);
        assertEquals(1, ScalarSearch.root(Math::log, 0, 7), 4e-15);
        assertEquals(0, ScalarSearch.root(x -> x * x * x, -1, 2), 4e-15);
        assertEquals(2, ScalarSearch.root(x -> x - 2, 1, 2));
        assertEquals(0, ScalarSearch.boundary(x -> x > 0, 1, -2, 0), 1e-15);
    }

    @Test
    void aFailureIsNoAnswer() {
        assertThrows(ConvergenceException.class, () -> ScalarSearch.root(x -> x * x + 1, -1, 1));
        assertThrows(ConvergenceException.class, () -> ScalarSearch.root(x -> x / Math.sqrt(x * x - 1), -2, 3));
        assertTrue(ScalarSearch.rootIfBracketed(x -> x * x + 1, -1, 1).isEmpty());
    }

    @Test
    void aGridGivesItsFirstRootsInOrder() {
        assertArrayEquals(
                new double[] {Math.PI, 2 * Math.PI, 3 * Math.PI},
                ScalarSearch.roots(Math::sin, ScalarSearch.logarithmicGrid(1, 100, 40), 3),
                1e-13);
    }

    @Test
    void aMaximumIsFoundAtAnyScale() {
        for (double scale : new double[] {1e-9, 1, 1e9}) {
            double top = ScalarSearch.maximum(x -> x * Math.exp(-x / scale), 0, 2 * scale, 9 * scale);
            assertEquals(1, top / scale, 1e-7);
        }
    }
}
