package org.loopwright.model.sampling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;

/**
 * The {@link GainKind} of each gain of a document. It reads only the texts, so that a value of 0 cannot hide a variable.
 *
 * <p>A <em>bare</em> name has no expression and is no parameter. Where there is a sample time, one that is written D(z)
 * or G(s) is a block in that variable. Beside a sampler, any other is a block in s if it starts with a capital other than
 * K or T and is not used as a number, as R is in 1/(L s + R). The rest are plain gains.
 */
public final class GainKinds {
    private static final Pattern WITH_VARIABLE = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_']*)\\s*\\(\\s*([sz])\\s*\\)");

    private static final Set<String> CONNECTIONS = Set.of("feedback", "series", "parallel", "minreal");
    private static final Set<String> MODELS = Set.of("tf", "zpk", "ss");

    private final Document document;
    private final Scope scope;
    private final Map<String, Expression> named;
    private final Set<String> declared;
    private final Map<Item, Expression> gains = new LinkedHashMap<>();
    private final Map<String, GainKind> bareBlocks = new TreeMap<>(Names.ORDER);
    private final Set<String> withVariable = new HashSet<>();
    private final Set<String> inS = new HashSet<>();
    private final Set<String> inZ = new HashSet<>();
    private final Set<String> samplers = new HashSet<>();
    private final boolean mixes;

    public GainKinds(Document document, Scope scope) {
        this.document = document;
        this.scope = scope;
        named = scope.namedGains();
        declared = scope.declared();
        for (Parameter parameter : document.parameters()) {
            parse(parameter.value()).ifPresent(value -> named.putIfAbsent(Names.normalize(parameter.name()), value));
        }
        for (Diagram page : document.diagrams()) {
            page.items().stream()
                    .filter(item -> isWired(item, page))
                    .forEach(item -> GainText.of(item)
                            .flatMap(gain -> parse(gain.formula()))
                            .ifPresent(gain -> gains.put(item, gain)));
        }
        if (document.isDiscrete()) {
            texts(document).forEach(this::readVariables);
            withVariable.addAll(bareBlocks.keySet());
        }
        spread();
        mixes = gains.values().stream().anyMatch(this::holdsSampler)
                || gains.values().stream().anyMatch(this::isInS)
                        && gains.values().stream().anyMatch(this::isInZ);
        if (mixes) {
            takeBareNamesAsBlocks();
            spread();
        }
    }

    public static GainKinds of(Document document) {
        return new GainKinds(document, Scope.of(document));
    }

    /** False for most diagrams in s, whose texts then need no parsing. Beyond ASCII, z has other spellings. */
    public static boolean maySample(Document document) {
        return document.isDiscrete()
                || texts(document)
                        .anyMatch(text -> text.contains("sampler")
                                || text.contains("foh")
                                || text.chars().anyMatch(c -> c == 'z' || c > Byte.MAX_VALUE));
    }

    /** Whether a document has a sample time, and a sampler or blocks both in s and in z. */
    public static boolean isSampledData(Document document) {
        return document.isDiscrete() && of(document).mixes;
    }

    /** The kinds of a document in which {@linkplain #orderMatters order matters}, and nothing for any other. */
    public static Optional<GainKinds> whereOrderMatters(Document document, Scope scope) {
        return maySample(document)
                ? Optional.of(new GainKinds(document, scope)).filter(GainKinds::orderMatters)
                : Optional.empty();
    }

    /** Whether there is a sampler, or there are blocks both in s and in z, with or without a sample time. */
    public boolean orderMatters() {
        return mixes;
    }

    /** The blocks and branches that are part of some result, each with its formula. */
    public Map<Item, Expression> gains() {
        return Collections.unmodifiableMap(gains);
    }

    public GainKind of(Expression gain) {
        return (isInS(gain) ? GainKind.CONTINUOUS : GainKind.PLAIN)
                .with(isInZ(gain) ? GainKind.DIGITAL : GainKind.PLAIN)
                .with(holdsSampler(gain) ? GainKind.SAMPLER : GainKind.PLAIN);
    }

    public boolean isInS(Expression gain) {
        return hasS(gain) || !Collections.disjoint(inS, gain.symbols());
    }

    public boolean isInZ(Expression gain) {
        return hasZ(gain) || !Collections.disjoint(inZ, gain.symbols());
    }

    public boolean holdsSampler(Expression gain) {
        return calls(gain, call -> Functions.isSampler(call.function()))
                || !Collections.disjoint(samplers, gain.symbols());
    }

    /** The bare names that count as blocks, each in s or in z. */
    public Map<String, GainKind> bareBlocks() {
        return Collections.unmodifiableMap(bareBlocks);
    }

    /** The bare names that count as plain gains, although they could have been meant as blocks. */
    public List<String> barePlainGains() {
        return gains.values().stream()
                .flatMap(gain ->
                        gain.symbols().stream().filter(name -> !hasS(gain) && !hasZ(gain) || looksLikeBlock(name)))
                .filter(name -> isBare(name) && !bareBlocks.containsKey(name))
                .distinct()
                .sorted(Names.ORDER)
                .toList();
    }

    /** A gain to write into a text. Bare blocks that would not stay what they are get their variable, as in D(z). */
    public Expression marked(Expression gain) {
        Map<String, Expression> marks = new HashMap<>();
        bareBlocks.forEach((name, kind) -> {
            if (mixes && (withVariable.contains(name) || hasS(gain))) {
                marks.put(name, Expressions.symbol(name + (kind == GainKind.DIGITAL ? "(z)" : "(s)")));
            }
        });
        return Collections.disjoint(marks.keySet(), gain.symbols()) ? gain : gain.substitute(marks);
    }

    /** Whether books would call a block so, rather than a gain or a time. */
    public static boolean looksLikeBlock(String name) {
        return Character.isUpperCase(name.codePointAt(0)) && !name.startsWith("K") && !name.startsWith("T");
    }

    private void readVariables(String text) {
        WITH_VARIABLE
                .matcher(text)
                .results()
                .forEach(found -> scope.symbolIn(found.group())
                        .filter(this::isBare)
                        .ifPresent(name -> bareBlocks.putIfAbsent(
                                name, found.group(2).equals("z") ? GainKind.DIGITAL : GainKind.CONTINUOUS)));
    }

    private void takeBareNamesAsBlocks() {
        List<Expression> all =
                Stream.concat(gains.values().stream(), named.values().stream()).toList();
        Set<String> numbers = new HashSet<>();
        Stream.concat(
                        Stream.of(document.sampleTime()),
                        document.parameters().stream().map(Parameter::value))
                .flatMap(text -> parse(text).stream())
                .forEach(number -> numbers.addAll(number.symbols()));
        all.stream()
                .flatMap(gain -> gain.nodes().stream()
                        .filter(node -> node instanceof Expression.Call call && !CONNECTIONS.contains(call.function())
                                || node == gain && (hasS(gain) || hasZ(gain))))
                .forEach(part -> numbers.addAll(part.symbols()));
        gains.forEach((item, gain) -> {
            if (item instanceof Block block && block.isForeign()) {
                numbers.addAll(gain.symbols());
            }
        });
        all.stream()
                .flatMap(gain -> gain.symbols().stream())
                .filter(name -> isBare(name) && looksLikeBlock(name) && !numbers.contains(name))
                .forEach(name -> bareBlocks.putIfAbsent(name, GainKind.CONTINUOUS));
    }

    private boolean isBare(String name) {
        return !declared.contains(name) && !Scope.isReserved(name);
    }

    private Optional<Expression> parse(String text) {
        return text.isBlank() ? Optional.empty() : InputException.unlessBadInput(() -> scope.parse(text));
    }

    private static Stream<String> texts(Document document) {
        return Stream.of(
                        document.diagrams().stream()
                                .flatMap(page -> page.items().stream())
                                .flatMap(item -> GainText.of(item).stream())
                                .map(GainText::formula),
                        document.definitions().stream().map(Definition::expression),
                        document.parameters().stream().map(Parameter::value))
                .flatMap(texts -> texts);
    }

    /** A block that was just dropped on the page is part of no result. */
    private static boolean isWired(Item item, Diagram page) {
        return item instanceof Branch
                || item instanceof Block && !page.outgoing(item.id()).isEmpty();
    }

    private void spread() {
        bareBlocks.forEach((name, kind) -> (kind == GainKind.DIGITAL ? inZ : inS).add(name));
        spread(inS, this::isInS);
        spread(inZ, this::isInZ);
        spread(samplers, this::holdsSampler);
    }

    /** Adds the named gains that pass a test, and all that are built on them. */
    private void spread(Set<String> names, Predicate<Expression> test) {
        Map<String, List<String>> users = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>();
        named.forEach((name, gain) -> {
            gain.symbols()
                    .forEach(symbol -> users.computeIfAbsent(symbol, key -> new ArrayList<>())
                            .add(name));
            if (test.test(gain)) {
                pending.add(name);
            }
        });
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (names.add(name)) {
                pending.addAll(users.getOrDefault(name, List.of()));
            }
        }
    }

    private static boolean hasS(Expression gain) {
        return gain.symbols().contains("s")
                || calls(
                        gain,
                        call -> (call.function().equals("pid")
                                                || call.function().equals("pade"))
                                        && call.arguments().size() > 1
                                || isModel(call) && Functions.isContinuous(call));
    }

    /** A matrix gain, ss([], [], [], D), has no variable. */
    private static boolean isModel(Expression.Call call) {
        return MODELS.contains(call.function())
                && !(call.function().equals("ss")
                        && call.arguments().stream()
                                .limit(1)
                                .allMatch(a -> a instanceof Expression.Matrix matrix
                                        && matrix.rows().isEmpty()));
    }

    /**
     * With a sample time, a model such as tf(...) is in z unless its own is 0. Without one, books call a zero z, as in (s + z)/(s + p): beside
     * s, it is then the variable only as z^-1 or in a sum that divides.
     */
    private boolean hasZ(Expression gain) {
        if (document.isDiscrete()) {
            return gain.symbols().contains("z") || calls(gain, call -> isModel(call) && !Functions.isContinuous(call));
        }
        if (!gain.symbols().contains("z") || !hasS(gain)) {
            return gain.symbols().contains("z");
        }
        return gain.nodes().stream()
                .flatMap(GainKinds::poleFactors)
                .anyMatch(factor -> factor.symbols().contains("z") && !hasS(factor));
    }

    private static boolean calls(Expression gain, Predicate<Expression.Call> test) {
        return gain.nodes().stream().anyMatch(node -> node instanceof Expression.Call call && test.test(call));
    }

    private static Stream<Expression> poleFactors(Expression node) {
        if (node instanceof Expression.Power power
                && Expressions.unsigned(power.exponent()).negative()) {
            return Stream.of(power.base());
        }
        return node instanceof Expression.Product product
                ? product.factors().stream()
                        .filter(Expression.Factor::divides)
                        .flatMap(factor -> factor.value().nodes().stream())
                        .filter(Expression.Sum.class::isInstance)
                : Stream.empty();
    }
}
