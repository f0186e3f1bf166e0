package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.host.InstalledAnalysis;

/** Two things that no analysis may depend on: the unit of time, and when a parameter is given its value. */
class InvarianceTest {

    private static final double AGREEMENT = 1e-7;

    /** In these, U is the unit of time, and K, a and b are parameters. */
    private static final String PLAIN = "K*(U*s+b)/(U*s*(U*s+a)*(U*s+a+b))";

    private static final String DELAYED = "K*exp(-U*s/4)/((U*s+a)*(U*s+b))";
    private static final String SAMPLED = "K/10*(z+1/b)/((z-1)*(z-1/(a+1))) --sample U/2";
    private static final String RELAY = "relay(K)/(U*s*(U*s+a)*(U*s+a+b))";

    private static final List<String> CALLS = Stream.concat(
                    Stream.of(
                                    "stability",
                                    "locus",
                                    "bode",
                                    "margins",
                                    "nyquist",
                                    "nichols",
                                    "sensitivity",
                                    "response",
                                    "error --input ramp",
                                    "state-space")
                            .flatMap(command ->
                                    Stream.of(PLAIN, DELAYED, SAMPLED).map(loop -> command + " --loop " + loop)),
                    Stream.of(
                            "stability --range K --loop " + DELAYED,
                            "discretize --period U/5 --loop " + PLAIN,
                            "difference-equation --loop " + SAMPLED,
                            "continuous --method tustin --loop " + SAMPLED,
                            "pade --loop " + DELAYED,
                            "design gain --phase-margin 50 --loop " + DELAYED,
                            "design pid --rule ziegler-nichols --loop " + DELAYED,
                            "limit-cycles --loop " + RELAY,
                            "simulate --loop saturation(1/2)*" + PLAIN,
                            "phase-plane --loop saturation(1)*K/(U*s*(U*s+a))"))
            .toList();

    /** Keys of times; the error that a ramp leaves is one. */
    private static final Pattern TIME =
            Pattern.compile("time|.*Time5?|T[id]|ultimatePeriod|delayMargin|error|ramp|until");

    private static final Pattern RATE = Pattern.compile("(?i).*frequency|bandwidth|crossover|Kv");

    /** Keys of points in the plane. They are rates in s, and have no unit in z. */
    private static final Pattern POINT = Pattern.compile("s|centroid|poles|zeros|realAxis|dominantPoles|eigenvalues");

    /** Sentences and formulas are spelled with the unit, and matrices depend on the choice of the states. */
    private static final Pattern NOT_COMPARED = Pattern.compile(
            "caveats|warnings|controller|loop|errorTransfer|linearPart|expression|closedForm|complementary|characteristic|hurwitz|firstColumn|rows|transition|[ABC]|.*Matrix");

    static List<String> calls() {
        return CALLS;
    }

    @Test
    void everyAnalysisOfTheProductIsTried() {
        Set<String> tried = CALLS.stream().map(call -> call.split(" ")[0]).collect(Collectors.toSet());
        assertEquals(
                List.of("group-delay"),
                InstalledAnalysis.all().stream()
                        .map(InstalledAnalysis::id)
                        .filter(id -> !tried.contains(id))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("calls")
    void scalingTimeScalesEveryAnswer(String call) {
        Map<String, String> values = values(call);
        Map<String, JsonElement> plain = leaves(late(call.replace("U", "1"), values));
        for (double unit : new double[] {1e-6, 1e6}) {
            Map<String, JsonElement> scaled = leaves(late(call.replace("U", "(" + unit + ")"), values));
            assertEquals(plain.keySet(), scaled.keySet());
            plain.forEach((path, leaf) -> {
                String key = path.replaceAll("/\\d+", "").replaceAll(".*/", "");
                if (NOT_COMPARED.matcher(key).matches()) {
                    return;
                }
                if (isNumber(leaf)) {
                    boolean rate =
                            RATE.matcher(key).matches() || POINT.matcher(key).matches() && !call.contains("--sample");
                    double expected = leaf.getAsDouble() * (TIME.matcher(key).matches() ? unit : rate ? 1 / unit : 1);
                    assertEquals(
                            expected,
                            scaled.get(path).getAsDouble(),
                            AGREEMENT * Math.abs(expected),
                            path + " at " + unit);
                } else {
                    assertEquals(leaf, scaled.get(path), path + " at " + unit);
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aValueThatIsWrittenInGivesWhatAParameterGives(String call) {
        Map<String, String> values = values(call);
        Map<String, String> kept = new TreeMap<>(values);
        kept.keySet().retainAll(call.contains("--range") || call.startsWith("locus") ? Set.of("K") : Set.of());
        String written = call.replace("U", "1");
        for (String name : values.keySet()) {
            written = kept.containsKey(name)
                    ? written
                    : written.replaceAll("\\b" + name + "\\b", "(" + values.get(name) + ")");
        }
        Map<String, JsonElement> early = leaves(late(written, kept));
        Map<String, JsonElement> late = leaves(late(call.replace("U", "1"), values));
        early.keySet().removeIf(path -> path.matches(".*/(caveats|warnings|element).*"));
        early.forEach((path, leaf) -> assertEquals(leaf, late.get(path), path));
    }

    /** Small whole values, 0 among them, make poles and zeros meet. */
    @ParameterizedTest
    @MethodSource("manySeeds")
    void valuesThatGoInAfterTheReductionGiveTheSameTransferFunction(int seed) {
        Random random = new Random(seed * 7919L);
        List<String> gains = List.of(
                "K",
                "K/(s+a)",
                "(s+b)/(s+a)",
                "K+b/s",
                "1/(b*s+1)^n",
                "exp(-n*s)/(s+b)",
                "ss(-a,K,1,0)",
                "pid(K,a,b,1)");
        String[] chosen = random.ints(3, 0, gains.size()).mapToObj(gains::get).toArray(String[]::new);
        String model = "input R; output Y; block C = %s; block G = %s; block H = %s; Y = G*C*(R - H*Y) + (K+a+b)*R"
                .formatted((Object[]) chosen)
                .replaceAll("\\bn\\b", String.valueOf(random.nextInt(1, 3)));
        Map<String, RationalFunction> values = new TreeMap<>();
        List<String> call = new ArrayList<>(List.of("tf", "-", "--json"));
        for (String name : List.of("K", "a", "b")) {
            values.put(name, RationalFunction.of(random.nextInt(3)));
            call.addAll(List.of("--set", name + "=" + values.get(name)));
        }
        assertEquals(
                transfer(Run.withInput(model, "tf", "-", "--json")).substitute(values),
                transfer(Run.withInput(model, call.toArray())),
                model + values);
    }

    static IntStream manySeeds() {
        return IntStream.range(0, 60);
    }

    private static RationalFunction transfer(Run run) {
        JsonObject transfer = run.json().getAsJsonArray("transfers").get(0).getAsJsonObject();
        return RationalFunction.parse(transfer.get("numerator").getAsString())
                .divide(RationalFunction.parse(transfer.get("denominator").getAsString()));
    }

    private static Map<String, String> values(String call) {
        Random random = new Random(call.hashCode());
        return Map.of(
                "K",
                random.nextInt(11, 30) + "/10",
                "a",
                random.nextInt(101, 200) + "/100",
                "b",
                random.nextInt(21, 40) + "/10");
    }

    private static JsonObject late(String call, Map<String, String> values) {
        List<String> words = new ArrayList<>(List.of(call.split(" ")));
        values.keySet().stream()
                .filter(name -> call.matches(".*\\b" + name + "\\b.*"))
                .forEach(name -> words.addAll(List.of("--set", name + "=" + values.get(name))));
        words.add("--json");
        return Run.of(words.toArray()).json();
    }

    private static Map<String, JsonElement> leaves(JsonElement json) {
        Map<String, JsonElement> leaves = new TreeMap<>();
        collect("", json, leaves);
        return leaves;
    }

    private static void collect(String path, JsonElement json, Map<String, JsonElement> leaves) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, member) -> collect(path + "/" + key, member, leaves));
        } else if (json.isJsonArray()) {
            List<JsonElement> items = json.getAsJsonArray().asList();
            IntStream.range(0, items.size()).forEach(i -> collect(path + "/" + i, items.get(i), leaves));
        } else {
            leaves.put(path, json);
        }
    }

    private static boolean isNumber(JsonElement leaf) {
        return leaf.isJsonPrimitive() && leaf.getAsJsonPrimitive().isNumber();
    }
}
