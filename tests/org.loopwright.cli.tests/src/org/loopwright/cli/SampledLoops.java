package org.loopwright.cli;

import java.util.List;
import java.util.Random;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** Seeded random loops with samplers: a forward way of several stages, with feedback and feedforward round it. */
final class SampledLoops {
    private static final List<String> IN_S = List.of("G1", "G2", "H", "(3/(s+4))", "(1/s)", "G1*G2", "L");
    private static final List<String> SAMPLING = List.of(
            "zoh()", "zoh()", "C", "D", "(z/(z-0.25))", "C*D", "foh()", "G1*sampler()", "G2*zoh()*K", "H*C*sampler()");
    private static final List<String> PLAIN = List.of("K", "0.5", "1");

    private SampledLoops() {}

    static String equations(int seed) {
        Random random = new Random(seed * 104_729L + 1);
        int stages = random.nextInt(2, 5);
        StringBuilder text = new StringBuilder("input R; output Y; sample 0.5; param K = 0.75; block G1 = 1/(s+1);"
                + " block G2 = 2/(s+3); block H = 5/(s+5); block L = (s+1.5)/(s+6); block C = 0.5*z/(z-1); block D = 0.25/(z-0.5);"
                + " X0 = R - " + pick(random, List.of("1", "H", "H", "D", "H*zoh()")) + "*Y;");
        int sampled = random.nextInt(3) == 0 ? random.nextInt(stages) : 0;
        for (int i = 1; i <= stages; i++) {
            String gain = i == sampled + 1 ? "zoh()*K" : any(random);
            String entering = "X" + (i - 1);
            if (random.nextInt(3) == 0) {
                entering = "(" + entering + " - 0.25*" + any(random) + "*X" + random.nextInt(i, stages + 1) + ")";
            }
            text.append(" X" + i + " = " + gain + "*" + entering);
            text.append(random.nextInt(3) == 0 ? " + " + any(random) + "*X" + random.nextInt(i) + ";" : ";");
        }
        return text + " Y = " + pick(random, IN_S) + "*X" + stages;
    }

    static Document read(String equations, Diagram.Kind kind) {
        return EquationReader.read(equations, "test", kind).document();
    }

    /** The value of a function of z at a point that is no pole. */
    static double at(RationalFunction function) {
        return function.substitute("z", RationalFunction.parse("3.7")).doubleValue();
    }

    private static String any(Random random) {
        return pick(random, List.of(IN_S, IN_S, SAMPLING, SAMPLING, PLAIN).get(random.nextInt(5)));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
