package org.loopwright.analysis.starred;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.sampling.GainKind;

/** Says what the names in some workings stand for: the blocks, the holds, and each named transform with its value. */
public final class TransformLegend {
    private final PulseTransfers pulses;
    private final Set<String> symbols = new LinkedHashSet<>();

    TransformLegend(PulseTransfers pulses) {
        this.pulses = pulses;
        pulses.workings().forEach(working -> working.symbols().forEach(this::add));
    }

    /** Returns an equation for each name that has a meaning: those in s first, and the transforms last. */
    public List<Text> equations() {
        return symbols.stream()
                .sorted(Comparator.comparing(this::isTransform).thenComparing(TransformNames::isInZ))
                .flatMap(symbol -> sides(symbol).stream()
                        .reduce(Text::equalTo)
                        .map(sides -> Text.of(Expressions.symbol(symbol)).equalTo(sides))
                        .stream())
                .toList();
    }

    /** Returns the sentences on how bare names were taken, and on transforms that have no value. */
    public List<String> notes() {
        values();
        List<String> notes = new ArrayList<>();
        note(bare(GainKind.CONTINUOUS), "a block in s", "blocks in s", notes);
        note(bare(GainKind.DIGITAL), "a block in z", "blocks in z", notes);
        note(pulses.kinds().barePlainGains(), "a plain gain", "plain gains", notes);
        if (!notes.isEmpty()) {
            notes.set(0, String.join(" ", notes) + " To choose, write a name as G(s) or D(z), or make it a parameter.");
            notes.subList(1, notes.size()).clear();
        }
        notes.addAll(pulses.values().notes());
        return notes;
    }

    /** Returns the value of each function of z that has one. */
    public Map<String, RationalFunction> values() {
        Map<String, RationalFunction> values = new LinkedHashMap<>();
        symbols.stream()
                .filter(TransformNames::isInZ)
                .forEach(symbol -> pulses.values().of(symbol).ifPresent(value -> values.put(symbol, value)));
        return values;
    }

    /** Returns the notes and the equations, for people. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        equations().forEach(equation -> parts.add(new Formula("", equation)));
        notes().forEach(note -> parts.add(new Remark(note, false)));
        return parts;
    }

    /** Adds the same to a JSON object, and returns it. */
    public Json addTo(Json json) {
        Map<String, RationalFunction> values = values();
        return json.put(
                        "transforms",
                        symbols.stream()
                                .filter(symbol -> !sides(symbol).isEmpty())
                                .map(symbol -> new Json()
                                        .put("name", symbol)
                                        .put("definition", sides(symbol).get(0).plain())
                                        .put("value", values.get(symbol)))
                                .toList())
                .put("blocksInS", bare(GainKind.CONTINUOUS))
                .put("blocksInZ", bare(GainKind.DIGITAL))
                .put("plainGains", pulses.kinds().barePlainGains());
    }

    /** Returns, for a sentence, the definitions of the transforms among some symbols and of the made-up names in them. */
    String transforms(Set<String> used) {
        Set<String> own = pulses.signals().userNames();
        return symbols.stream()
                .filter(symbol ->
                        isTransform(symbol) ? used.contains(symbol) : !own.contains(TransformNames.stem(symbol)))
                .sorted(Comparator.comparing(symbol -> !isTransform(symbol)))
                .flatMap(symbol -> definition(symbol).map(text -> symbol + " = " + text.plain()).stream())
                .collect(Collectors.joining(", "));
    }

    private void add(String symbol) {
        pulses.names().meaning(symbol).ifPresent(meaning -> {
            if (meaning instanceof TransformNames.OfLoop loop) {
                loop.way().symbols().forEach(this::add);
            }
            if (!(meaning instanceof TransformNames.OfSignal)) {
                symbols.add(symbol);
            }
        });
    }

    private boolean isTransform(String symbol) {
        return !factors(pulses.names().meaning(symbol).orElseThrow()).isEmpty();
    }

    private List<String> factors(TransformNames.Meaning meaning) {
        if (meaning instanceof TransformNames.Behind behind) {
            return Stream.concat(pulses.names().hold(behind.hold()).stream(), behind.blocks().stream())
                    .toList();
        }
        return meaning instanceof TransformNames.Driven driven ? driven.factors() : List.of();
    }

    private List<Text> sides(String symbol) {
        List<Text> sides = new ArrayList<>(definition(symbol).stream().toList());
        if (isTransform(symbol) || pulses.names().meaning(symbol).orElseThrow() instanceof TransformNames.OfLoop) {
            pulses.values().of(symbol).map(pulses::text).ifPresent(sides::add);
        }
        return sides;
    }

    private Optional<Text> definition(String symbol) {
        TransformNames.Meaning meaning = pulses.names().meaning(symbol).orElseThrow();
        if (meaning instanceof TransformNames.OfBlock block) {
            return Optional.of(pulses.values().evaluate(block.gain()))
                    .filter(value -> !value.equals(RationalFunction.symbol(TransformNames.stem(symbol))))
                    .map(Text::of);
        } else if (meaning instanceof TransformNames.OfLoop loop) {
            return Optional.of(Text.of(loop.way()));
        } else if (meaning instanceof TransformNames.OfHold hold) {
            return Optional.of(Text.of(pulses.values().transformOf(hold.hold())));
        }
        Expression product = Expressions.product(
                factors(meaning).stream().map(Expressions::symbol).toList());
        return Optional.of(Text.math("Z{" + product.toText() + "}", "\\mathcal{Z}\\{" + product.toLatex() + "\\}"));
    }

    private List<String> bare(GainKind kind) {
        return pulses.kinds().bareBlocks().entrySet().stream()
                .filter(each -> each.getValue() == kind)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void note(List<String> names, String one, String several, List<String> notes) {
        int last = names.size() - 1;
        if (last == 0) {
            notes.add(names.get(0) + " is taken as " + one + ".");
        } else if (last > 0) {
            notes.add(String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " are taken as " + several
                    + ".");
        }
    }
}
