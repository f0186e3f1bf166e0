package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Result;

/** The same loop in microseconds and in megaseconds has the same answers, scaled. */
class TimeScalingPropertyTest {
    /** Members that are rates, and members that are times. All other numbers have no unit of time. */
    private static final Set<String> FREQUENCIES = Set.of("frequency", "bandwidth", "resonantFrequency");

    private static final Set<String> POINTS =
            Set.of("poles", "zeros", "hiddenModes", "fixedPoles", "centroid", "realAxis", "s");
    private static final Set<String> FORMULAS = Set.of(
            "routh", "jury", "hurwitz", "characteristic", "loop", "expression", "complementary", "caveats", "exact");
    private static final Pattern TOKEN = Pattern.compile("\"(\\w+)\":|\"[^\"]*\"|[-\\w.]+|[{}]");
    private static final double AGREEMENT = 1e-7;

    private final Random random = new Random(14);

    /** @param ranged the power of the unit of time in the parameter P */
    private record Loop(String gain, boolean sampled, int ranged) {
        /** In the gain, U is the unit of time and S is s times it. */
        Study in(String unit) {
            String text = gain.replace("S", "(U*s)") + (sampled ? "\nsample " + (ranged == 1 ? "P" : "U/4") : "")
                    + "\nparam P = 0.4*U^" + ranged;
            return Systems.loop(text.replace("U", "(" + unit + ")"));
        }
    }

    @Test
    void inS() {
        for (int i = 0; i < 4; i++) {
            assertScales(new Loop("P*" + plant(), false, 0));
        }
        assertScales(new Loop("(S+1)/((S^2+4)*(P*s+1)*S)", false, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P/S", "P/S^2", "P*(S+3)/(S*(S+1))", "P*exp(-S)/S"})
    void theViewOfTheLocusScales(String gain) {
        Loop loop = new Loop(gain, false, 0);
        double left = Systems.run("locus", loop.in("1")).plots().get(0).x().min();
        for (String unit : List.of("1e-6", "1e6")) {
            assertEquals(
                    left,
                    Systems.run("locus", loop.in(unit)).plots().get(0).x().min() * Double.parseDouble(unit),
                    AGREEMENT);
        }
    }

    @Test
    void inZ() {
        for (int i = 0; i < 2; i++) {
            assertScales(new Loop("P*(z+%s)/((z-1)*(z^2-%s*z+0.6))".formatted(number() / 4, number() / 3), true, 0));
        }
        assertScales(new Loop("9*(1-exp(-P/U))/(z*(z-exp(-P/U)))", true, 1));
        assertScales(new Loop("((P/U-1+E)*z+1-E-P/U*E)/((z-1)*(z-E))".replace("E", "exp(-P/U)"), true, 1));
    }

    @Test
    void withDelays() {
        assertScales(new Loop("P*exp(-" + number() + "*S)*" + plant(), false, 0));
        assertScales(new Loop("exp(-P*s)*" + plant(), false, 1));
        assertScales(new Loop("P*exp(-S/2)*(1-exp(-S))/(S^2*(S+1))", false, 0));
        assertScales(new Loop("P*(S+2)/(S*(S+1+0.7*exp(-S)))", false, 0));
        assertScales(new Loop("3*exp(-P*s)/((P*s+1)*(S+1))", false, 1));
    }

    private double number() {
        return (1 + random.nextInt(30)) / 10.0;
    }

    private String plant() {
        return "%s*(S%s%s)/(S^%d*(S+%s)*(S^2+%s*S+%s))"
                .formatted(
                        number(),
                        random.nextInt(4) == 0 ? "-" : "+",
                        number(),
                        random.nextInt(2),
                        number(),
                        number() / 4,
                        number());
    }

    private static void assertScales(Loop loop) {
        Map<String, List<String>> expected = answers(loop.in("1"));
        for (String unit : List.of("1e-6", "1e6")) {
            answers(loop.in(unit))
                    .forEach((id, found) -> compare(
                            expected.get(id),
                            found,
                            loop,
                            Double.parseDouble(unit),
                            id + " of " + loop + " in " + unit));
        }
    }

    private static Map<String, List<String>> answers(Study study) {
        Map<String, List<String>> answers = new TreeMap<>();
        for (String id : List.of("stability", "locus", "margins", "bode", "nyquist", "nichols", "sensitivity")) {
            Result result =
                    id.equals("stability") ? Systems.run(id, study, "range", "P", "pade", "2") : Systems.run(id, study);
            answers.put(
                    id,
                    TOKEN.matcher(result.json().toString())
                            .results()
                            .map(match -> match.group())
                            .toList());
        }
        return answers;
    }

    private static void compare(List<String> expected, List<String> found, Loop loop, double unit, String where) {
        List<Map.Entry<String, String>> first = members(expected);
        List<Map.Entry<String, String>> second = members(found);
        assertEquals(first.size(), second.size(), where);
        for (int i = 0; i < first.size(); i++) {
            String key = first.get(i).getKey();
            String value = first.get(i).getValue();
            if (value.matches("-?\\d.*")) {
                int power = FREQUENCIES.contains(key) || POINTS.contains(key) && !loop.sampled()
                        ? -1
                        : key.equals("delayMargin")
                                ? 1
                                : key.equals("ranges") || key.equals("value") ? loop.ranged() : 0;
                double number = Double.parseDouble(value);
                double floor = key.equals("dB") || key.equals("degrees") ? 1 : 0;
                assertEquals(
                        number,
                        Double.parseDouble(second.get(i).getValue()) / Math.pow(unit, power),
                        AGREEMENT * Math.max(floor, Math.abs(number)),
                        key + " in " + where);
            } else {
                assertEquals(value, second.get(i).getValue(), key + " in " + where);
            }
        }
    }

    /** Each value with its key, but for formulas and tables of them. */
    private static List<Map.Entry<String, String>> members(List<String> tokens) {
        List<Map.Entry<String, String>> members = new ArrayList<>();
        String key = "";
        int depth = 0;
        int skippedDepth = Integer.MAX_VALUE;
        for (String token : tokens) {
            if (token.equals("{") || token.equals("}")) {
                depth += token.equals("{") ? 1 : -1;
            } else if (token.endsWith(":") && depth <= skippedDepth) {
                key = token.substring(1, token.length() - 2);
                skippedDepth = FORMULAS.contains(key) ? depth : Integer.MAX_VALUE;
            } else if (!FORMULAS.contains(key)) {
                members.add(Map.entry(key, token));
            }
        }
        return members;
    }
}
