package org.loopwright.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/** Each design meets its specification on random loops, by a second method, or is refused with a reason. */
class RandomLoopsTest {
    private static final int TRIALS = Integer.getInteger("trials", 12);

    @ParameterizedTest
    @CsvSource({"gain, No gain", "lead, No lead", "lag, No lag", "lead-lag, No lead-lag"})
    void meetsMarginAndErrorConstant(String method, String refusal) {
        Random random = new Random(method.hashCode());
        int met = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomLoop loop = RandomLoop.of(random, trial);
            int margin = 30 + random.nextInt(35);
            int constant = 1 + random.nextInt(method.equals("lead") ? 4 : 20);
            String accuracy = method.equals("gain") ? "" : (loop.type() == 0 ? " --kp " : " --kv ") + constant;
            Optional<RationalFunction> controller =
                    attempt(loop, method + " --phase-margin " + margin + accuracy, refusal);
            if (controller.isPresent()) {
                RandomLoop.Sweep sweep = loop.sweep(controller.get());
                assertTrue(sweep.stable() && sweep.margin() > margin - 0.01, loop + " " + margin + " " + sweep);
                if (accuracy.isEmpty()) {
                    assertEquals(margin, sweep.margin(), 0.01, loop.toString());
                } else {
                    assertEquals(constant, loop.constant(controller.get()), 2e-4 * constant, loop.toString());
                }
                met++;
            }
        }
        assertTrue(met > TRIALS / 3, "only " + met + " designs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pi", "pd --filter 10", "pid", "pid --filter 8"})
    void tunesToCrossoverAndMargin(String terms) {
        Random random = new Random(terms.hashCode());
        int met = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomLoop loop = RandomLoop.of(random, trial);
            int margin = 40 + random.nextInt(25);
            double crossover = (5 + random.nextInt(30)) / (terms.startsWith("pd") ? 8.0 : 15.0);
            Optional<RationalFunction> controller = attempt(
                    loop,
                    "pid --terms " + terms + " --phase-margin " + margin + " --crossover " + crossover,
                    "controller gives");
            if (controller.isPresent()) {
                RandomLoop.Sweep sweep = loop.sweep(controller.get());
                assertTrue(sweep.stable(), loop.toString());
                assertEquals(margin, sweep.margin(), 0.03, loop.toString());
                assertEquals(crossover, sweep.crossover(), 0.01 * crossover, loop.toString());
                met++;
            }
        }
        assertTrue(met > 0, "no design");
    }

    @Test
    void ultimateGainIsTheLimitOfStability() {
        Random random = new Random(5);
        int met = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomLoop loop = RandomLoop.of(random, trial);
            Optional<RationalFunction> half = attempt(loop, "pid --terms p", "no ultimate gain");
            if (half.isPresent()) {
                assertTrue(
                        loop.sweep(half.get().multiply(RationalFunction.parse("1.96")))
                                .stable(),
                        loop.toString());
                assertFalse(
                        loop.sweep(half.get().multiply(RationalFunction.parse("2.04")))
                                .stable(),
                        loop.toString());
                met++;
            }
        }
        assertTrue(met > TRIALS / 2, "only " + met + " designs");
    }

    @Test
    void dampedPoleIsAPoleOfTheClosedLoop() {
        Random random = new Random(6);
        int met = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomLoop loop = RandomLoop.of(random, trial);
            double damping = (3 + random.nextInt(6)) / 10.0;
            Optional<RationalFunction> gain = attempt(loop, "gain --damping " + damping, "No gain");
            if (gain.isPresent()) {
                double[] found = (double[]) Designs.run(loop.study(), "gain --damping " + damping)
                        .json()
                        .get("pole");
                Complex pole = new Complex(found[0], found[1]);
                Complex s = loop.period() > 0 ? pole.log() : pole;
                assertEquals(damping, -s.getReal() / s.norm(), 1e-9);
                assertEquals(
                        0,
                        loop.at(pole).multiply(gain.get().doubleValue()).add(1).norm(),
                        1e-8,
                        loop.toString());
                assertTrue(loop.sweep(gain.get()).stable(), loop.toString());
                met++;
            }
        }
        assertTrue(met > TRIALS / 2, "only " + met + " designs");
    }

    private static Optional<RationalFunction> attempt(RandomLoop loop, String call, String refusal) {
        try {
            return Optional.of(Designs.controller(Designs.run(loop.study(), call)));
        } catch (InputException e) {
            assertTrue(e.getMessage().contains(refusal), loop + " " + e.getMessage());
            return Optional.empty();
        }
    }
}
