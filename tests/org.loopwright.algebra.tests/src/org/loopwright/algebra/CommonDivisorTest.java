package org.loopwright.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommonDivisorTest {
    private static RationalFunction polynomial(Random random, int symbols, int terms) {
        return RationalFunction.parse(IntStream.range(0, terms)
                .mapToObj(term -> random.nextInt(1, 9)
                        + random.ints(4, 0, symbols).mapToObj(i -> "*a" + i).collect(Collectors.joining()))
                .collect(Collectors.joining("+", "", "+1")));
    }

    @Test
    void factorInSomeOrAllSymbolsCancels() {
        Random random = new Random(2);
        for (int i = 0; i < 60; i++) {
            RationalFunction factor = polynomial(random, 1 + i % 8, 3).multiply(RationalFunction.of(6));
            RationalFunction above = polynomial(random, 8, 2 + i % 20);
            RationalFunction below = polynomial(random, 8, 6);
            assertEquals(above.divide(below), above.multiply(factor).divide(below.multiply(factor)));
        }
    }

    @Test
    void longFactorCancels() {
        RationalFunction factor = RationalFunction.parse("(a+b+c+1)^10");
        RationalFunction rest = RationalFunction.parse("(d+2)/(d+e+3)");
        assertEquals(
                rest,
                rest.numerator().multiply(factor).divide(rest.denominator().multiply(factor)));
    }

    @Test
    void libraryCanBeCancelled() throws InterruptedException {
        Random random = new Random(3);
        RationalFunction factor = polynomial(random, 40, 100);
        RationalFunction above = polynomial(random, 40, 100).multiply(factor);
        RationalFunction below = polynomial(random, 40, 100).multiply(factor);
        FutureTask<RationalFunction> quotient = new FutureTask<>(() -> above.divide(below));
        Thread worker = new Thread(quotient);
        worker.start();
        while (worker.isAlive() && !isInLibrary(worker.getStackTrace())) {
            Thread.sleep(1);
        }
        worker.interrupt();

        Throwable cause = Objects.requireNonNull(
                assertThrows(ExecutionException.class, quotient::get).getCause());
        assertEquals(CancellationException.class, cause.getClass());
        assertTrue(isInLibrary(cause.getStackTrace()));
    }

    private static boolean isInLibrary(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(frame -> frame.getClassName().endsWith("MultivariateGCD"));
    }
}
