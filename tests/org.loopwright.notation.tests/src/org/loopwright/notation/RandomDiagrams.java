package org.loopwright.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.loopwright.model.snapshot.Diagram;

/** A forward path with random feedback, feed-forward and disturbances. */
public final class RandomDiagrams {

    private static final List<String> GAINS = List.of("K", "1/s", "10/(s^2+2s+10)", "exp(-2s)");

    private RandomDiagrams() {}

    public static Diagram blocks(Random random, int stages, int sidePaths) {
        StringJoiner line = new StringJoiner(" ", "R ", " Y");
        for (int i = 0; i < stages; i++) {
            line.add("j" + i + (random.nextBoolean() ? " 'x" + i : "") + " G" + i + "=" + gain(random) + " t" + i);
        }
        List<String> chains = new ArrayList<>(List.of(line.toString()));
        for (int i = 0; i < sidePaths; i++) {
            int from = random.nextInt(stages);
            int to = random.nextInt(stages);
            String end = (to <= from ? " -j" : " j") + to;
            String chain =
                    switch (random.nextInt(5)) {
                        case 0 -> "D" + i + " j" + to;
                        case 1 -> "t" + from + end;
                        default -> "t" + from + " F" + i + "=" + gain(random) + end;
                    };
            if (!chains.contains(chain) && !chain.equals("t" + from + " j" + (from + 1))) {
                chains.add(chain);
            }
        }
        return Sketch.blocks(String.join(";", chains));
    }

    public static Diagram graph(Random random, int nodes, int sideBranches) {
        StringJoiner line = new StringJoiner(" ", "R 1 ", " Y");
        for (int i = 0; i < nodes; i++) {
            line.add("x" + i + " " + gain(random));
        }
        StringBuilder chains = new StringBuilder(line.toString());
        for (int i = 0; i < sideBranches; i++) {
            chains.append("; x" + random.nextInt(nodes) + " H" + i + " x" + random.nextInt(nodes));
        }
        return Sketch.graph(chains.toString());
    }

    private static String gain(Random random) {
        return GAINS.get(random.nextInt(GAINS.size()));
    }
}
