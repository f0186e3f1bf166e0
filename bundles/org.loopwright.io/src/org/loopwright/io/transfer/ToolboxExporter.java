package org.loopwright.io.transfer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/**
 * Writes a script for a numeric control toolbox. Such a toolbox has no symbols, so each becomes a variable; one with no
 * value in the model gets a stand-in, and a comment that says so.
 */
abstract class ToolboxExporter implements TransferExporter {
    /** What the script says where the toolbox cannot hold an exact delay. */
    static final String PADE_REMARK = "has no exact delays: this is the Pade approximant of order 6.";

    /** The denominator of that approximant, by falling powers of Ts. */
    static final String PADE_COEFFICIENTS = "[1 42 840 10080 75600 332640 665280]";

    private static final int STAND_IN_TRIES = 20;

    private final Script.Language language;
    private final String lineEnd;

    /** @param lineEnd what keeps an assignment from printing */
    ToolboxExporter(Script.Language language, String lineEnd) {
        this.language = language;
        this.lineEnd = lineEnd;
    }

    /** Adds the lines that load the toolbox. */
    abstract void load(Script script);

    /** Returns the line that defines s, or z if the sample time is not empty. */
    abstract String defineVariable(String sampleTime);

    /** Adds the definition of {@code delay(T)}. */
    abstract void defineDelay(Script script);

    /** Returns the code that makes a system of an expression; a constant one is a plain number so far. */
    abstract String system(String expression, boolean constant, String sampleTime);

    /** Returns the line that shows a variable. */
    abstract String show(String variable);

    /** Returns the code of forward/(1 + loop). */
    String closeLoop(String forward, String loop) {
        return "(" + forward + ")/(1 + " + loop + ")";
    }

    @Override
    public final String write(Transfers given) {
        Transfers transfers = withBlocksExpanded(given);
        Script script = new Script(language);
        String sampleTime = transfers.sampleTime().map(script::spell).orElse("");
        List<String> systems = transfers.functions().stream()
                .map(each -> spell(each.function(), script, sampleTime))
                .toList();
        Map<String, String> values = new LinkedHashMap<>();
        for (String symbol : script.symbols()) {
            Optional.ofNullable(transfers.values().get(symbol))
                    .ifPresent(value -> values.put(symbol, script.spell(value)));
        }
        List<String> unknown = script.symbols().stream()
                .filter(symbol -> !values.containsKey(symbol))
                .toList();

        script.line("", "Transfer functions from Loopwright");
        load(script);
        script.line("");
        standIns(unknown, transfers)
                .forEach((symbol, value) -> script.line(
                        script.name(symbol) + " = " + script.spell(value) + lineEnd,
                        symbol + " has no value in the model: put yours here"));
        values.forEach((symbol, value) -> script.line(
                script.name(symbol) + " = " + value + lineEnd,
                script.name(symbol).equals(symbol) ? "" : symbol));

        script.line(defineVariable(sampleTime) + lineEnd);
        if (transfers.functions().stream().anyMatch(each -> each.function().hasDelay())) {
            defineDelay(script);
        }

        for (int i = 0; i < systems.size(); i++) {
            Transfers.Transfer transfer = transfers.functions().get(i);
            String variable = script.variableFor(transfer);
            script.line("").line("", "From " + transfer.from() + " to " + transfer.to());
            script.line(variable + " = " + systems.get(i) + lineEnd).line(show(variable));
        }
        return script.toString();
    }

    /** A toolbox would not cancel what it builds from whole blocks, so only numbers become variables. */
    private static Transfers withBlocksExpanded(Transfers transfers) {
        Map<String, RationalFunction> blocks = new HashMap<>(transfers.values());
        blocks.values().removeIf(value -> !isDynamic(value));
        List<Transfers.Transfer> functions = transfers.functions().stream()
                .map(each -> new Transfers.Transfer(
                        each.from(), each.to(), each.function().substitute(blocks)))
                .toList();
        return new Transfers(functions, transfers.values(), transfers.sampleTime());
    }

    /** Toolboxes take a delay only on a proper system, so a delay inside a loop is written as that loop. */
    private String spell(RationalFunction function, Script script, String sampleTime) {
        if (!function.hasDelay()) {
            return system(script.spell(function), !isDynamic(function), sampleTime);
        }
        SortedMap<RationalFunction, RationalFunction> below =
                new TreeMap<>(function.denominator().byDelay());
        RationalFunction shift = below.firstKey();
        RationalFunction principal = Objects.requireNonNull(below.remove(shift));
        Function<Map<RationalFunction, RationalFunction>, String> sum = terms -> terms.entrySet().stream()
                .map(term ->
                        delayed(term.getValue().divide(principal), term.getKey().subtract(shift), script))
                .collect(Collectors.joining(" + "));
        String forward = sum.apply(function.numerator().byDelay());
        return system(below.isEmpty() ? forward : closeLoop(forward, sum.apply(below)), false, sampleTime);
    }

    private static String delayed(RationalFunction gain, RationalFunction delay, Script script) {
        String factor = "(" + script.spell(gain) + ")";
        return delay.isZero() ? factor : factor + "*delay(" + script.spell(delay) + ")";
    }

    private static boolean isDynamic(RationalFunction function) {
        return function.dependsOn("s") || function.dependsOn("z");
    }

    /** Returns 1 for each symbol, or other small numbers if that would divide by zero. */
    private static Map<String, RationalFunction> standIns(List<String> symbols, Transfers transfers) {
        Map<String, RationalFunction> standIns = new LinkedHashMap<>();
        for (int attempt = 0; attempt < STAND_IN_TRIES; attempt++) {
            for (int i = 0; i < symbols.size(); i++) {
                standIns.put(symbols.get(i), RationalFunction.of(1 + (long) attempt * (i + 1) * (i + attempt)));
            }
            if (symbols.isEmpty()
                    || transfers.functions().stream()
                            .noneMatch(each -> each.function()
                                    .denominator()
                                    .substitute(transfers.values())
                                    .substitute(standIns)
                                    .isZero())) {
                break;
            }
        }
        return standIns;
    }
}
