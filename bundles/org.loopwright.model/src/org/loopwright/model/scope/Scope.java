package org.loopwright.model.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.parse.DeclaredNames;
import org.loopwright.algebra.parse.DeclaredNames.Role;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.parse.ParseResult;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;

/**
 * The meaning of names in one document. A name is a parameter if one is declared; otherwise it stands for the expression
 * of the block, branch or definition of that name; otherwise it is a free symbol. A block whose expression holds its own
 * name defines nothing, and a name with two different expressions is ambiguous: each of its blocks keeps its own gain,
 * but no expression may mention it.
 *
 * <p>A scope remembers what it has parsed and evaluated, so it belongs to one thread. Faults are {@link InputException}s.
 */
public final class Scope {

    private final Document document;
    private final Map<String, Expression> parsed;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Expression> gains = new LinkedHashMap<>();
    private final Map<String, String> unusable = new HashMap<>();
    private final Map<Expansion, Map<String, RationalFunction>> values = new HashMap<>();
    /** The texts whose reading rests on the names of this very document. */
    private final Map<String, Expression> parsedHere = new HashMap<>();

    private final boolean hasExponentName;
    private @Nullable Set<String> spelledNames;
    private @Nullable Boolean connectsSystems;

    private @Nullable Set<String> symbols;

    private Scope(Document document, Map<String, Expression> parsed) {
        this.document = document;
        this.parsed = parsed;
        for (Parameter parameter : document.parameters()) {
            symbolIn(parameter.name())
                    .filter(name -> !isReserved(name))
                    .ifPresent(name -> parameters.putIfAbsent(name, parameter));
        }
        document.definitions().forEach(definition -> define(new GainText(definition.name(), definition.expression())));
        GainText.all(document).values().forEach(this::define);
        hasExponentName = declared().stream()
                .anyMatch(name -> (name.startsWith("e") || name.startsWith("E"))
                        && name.chars().skip(1).allMatch(Character::isDigit));
    }

    public static Scope of(Document document) {
        return new Scope(document, new HashMap<>());
    }

    /** The scope of an edited document. It parses only the texts that are new. */
    public Scope next(Document edited) {
        return new Scope(edited, parsed);
    }

    /** Whether a name has a fixed meaning here, and so cannot be a parameter or stand for a block. */
    public static boolean isReserved(String name) {
        return name.equals("s") || name.equals("z") || name.equals("pi");
    }

    /** The symbol that a name such as {@code G₁} or {@code G(s)} spells, if it spells one. */
    public Optional<String> symbolIn(String name) {
        return tryParse(name)
                .map(Expression::ungrouped)
                .filter(Symbol.class::isInstance)
                .map(e -> ((Symbol) e).name());
    }

    /** The variable of the transfer functions: z where a sample time is set, and otherwise s. */
    public String variable() {
        return document.isDiscrete() ? "z" : "s";
    }

    public Expression parse(String text) {
        return parsedHere.containsKey(text) || !parsed.containsKey(text) && ExpressionParser.dependsOnNames(text)
                ? parsedHere.computeIfAbsent(
                        text,
                        key -> ExpressionParser.parse(text, DeclaredNames.of(spelledNames()))
                                .expression())
                : parsed.computeIfAbsent(text, Expression::parse);
    }

    /** The document's names, found without reading its expressions. A block {@code delay = delay(2)} leaves the function alone. */
    private Set<String> spelledNames() {
        Set<String> names = spelledNames;
        if (names == null) {
            names = Stream.of(
                            document.parameters().stream().map(each -> new GainText(each.name(), "")),
                            document.definitions().stream().map(each -> new GainText(each.name(), each.expression())),
                            GainText.all(document).values().stream())
                    .flatMap(each -> each)
                    .flatMap(gain ->
                            Names.read(gain.name())
                                    .filter(name -> !gain.expression().contains(name + "("))
                                    .stream())
                    .collect(Collectors.toSet());
            spelledNames = names;
        }
        return names;
    }

    /** Whether some gain has {@code feedback} or its like in it. */
    boolean connectsSystems() {
        Boolean connects = connectsSystems;
        if (connects == null) {
            connects = expressions().flatMap(each -> each.nodes().stream()).anyMatch(InnerModes::isConnection);
            connectsSystems = connects;
        }
        return connects;
    }

    /**
     * Reads a text with an eye on the document's names, which can give it a second reading.
     *
     * @param own the name that the text defines, or any other text
     * @noreference Public only for Loopwright's own use.
     */
    public List<String> doubts(String text, String own) {
        return ExpressionParser.parse(text, names().defining(symbolIn(own).orElse(""))).warnings().stream()
                .map(ParseResult.Warning::message)
                .toList();
    }

    private DeclaredNames names() {
        return name -> {
            if (parameters.containsKey(name)) {
                return Role.PARAMETER;
            }
            if (Functions.isBorrowed(name)) {
                return spelledNames().contains(name) ? Role.GAIN : Role.OWN;
            }
            return isNamedGain(name) ? Role.GAIN : Role.UNDECLARED;
        };
    }

    /** Like {@link #parse}, but refuses what has two readings here. Only a name such as E can cause that. */
    private Expression parseUnambiguous(String text, String own) {
        if (hasExponentName) {
            doubts(text, own);
        }
        return parse(text);
    }

    /** The names of parameters and named gains. */
    public Set<String> declared() {
        Set<String> names = new LinkedHashSet<>(parameters.keySet());
        names.addAll(gains.keySet());
        names.addAll(unusable.keySet());
        return names;
    }

    /** Whether the name stands for the expression of a block, a branch or a definition. */
    public boolean isNamedGain(String name) {
        return gains.containsKey(name) || unusable.containsKey(name);
    }

    /** The names that stand for exactly one expression, each with it. */
    public Map<String, Expression> namedGains() {
        Map<String, Expression> usable = new LinkedHashMap<>(gains);
        usable.keySet().removeAll(unusable.keySet());
        return usable;
    }

    /** The declared parameters, then the free symbols in order of appearance: all that a user can give a value. */
    public Set<String> symbols() {
        Set<String> known = symbols;
        if (known == null) {
            known = findSymbols();
            symbols = known;
        }
        return new LinkedHashSet<>(known);
    }

    private Set<String> findSymbols() {
        Set<String> names = new LinkedHashSet<>(parameters.keySet());
        expressions().forEach(expression -> names.addAll(expression.symbols()));
        names.removeIf(name -> isNamedGain(name) || isReserved(name));
        return names;
    }

    /** Whether some expression holds an exponential that may depend on s. Nothing is evaluated. */
    public boolean mayHaveDelay() {
        return expressions()
                .flatMap(expression -> expression.nodes().stream())
                .anyMatch(node -> node instanceof Expression.Call call
                        && call.function().equals("exp")
                        && call.symbols().stream().anyMatch(this::mayHoldVariable));
    }

    /** The gain of a block or a branch as written: by its name under {@link Expansion#NAMES}, if that stands for it. */
    public Expression written(Item item, Expansion expansion) {
        GainText gain = GainText.of(item).orElseThrow();
        Expression formula = parseUnambiguous(gain.formula(), gain.name());
        boolean byName = expansion == Expansion.NAMES
                && !gain.expression().isBlank()
                && signedName(gain)
                        .map(Scope::nameOf)
                        .filter(name -> gains.containsKey(name)
                                && !unusable.containsKey(name)
                                && !formula.symbols().contains(name))
                        .isPresent();
        return byName ? parse(gain.name()) : formula;
    }

    /** The gain of a block from one of its inputs to one of its outputs, as written. */
    public Expression written(Block block, int output, int input, Expansion expansion) {
        if (block.inputs() == 1 && block.outputs() == 1) {
            return Channels.pick(written(block, expansion), block, 0, 0);
        }
        if (block.isForeign()) {
            return Expressions.symbol(written(block, Expansion.NAMES).toText().replaceAll("[^\\p{L}0-9]", "") + "_o"
                    + (output + 1) + "i" + (input + 1));
        }
        Expression model = written(block, Expansion.EXPRESSIONS).ungrouped();
        if (model instanceof Symbol symbol && gains.containsKey(symbol.name())) {
            model = meaning(symbol.name(), Expansion.EXPRESSIONS).orElse(model);
        }
        return Channels.pick(model, block, output, input);
    }

    /** The exact value of an expression, with its names replaced as far as asked. */
    public RationalFunction evaluate(Expression expression, Expansion expansion) {
        Map<String, RationalFunction> known = values.computeIfAbsent(expansion, key -> new HashMap<>());
        // Depth first with a stack of our own: definitions can build on one another thousands deep.
        Deque<String> pending = new ArrayDeque<>(expression.symbols());
        Set<String> open = new HashSet<>();
        while (!pending.isEmpty()) {
            Cancellation.check();
            String name = pending.getFirst();
            Optional<Expression> meaning = known.containsKey(name) ? Optional.empty() : meaning(name, expansion);
            if (meaning.isEmpty()) {
                pending.removeFirst();
            } else if (open.add(name)) {
                for (String needed : meaning.get().symbols()) {
                    if (open.contains(needed)) {
                        throw new InputException(needed + " is defined in terms of itself"
                                + (needed.equals(name) ? "." : ", through " + name + "."));
                    }
                    pending.addFirst(needed);
                }
            } else {
                known.put(name, within(name, () -> meaning.get().toRationalFunction(variable(), known)));
                open.remove(name);
            }
        }
        return expression.toRationalFunction(variable(), known);
    }

    /** What a name is replaced by; empty if it stays a symbol. */
    public Optional<Expression> meaning(String name, Expansion expansion) {
        if (expansion == Expansion.NAMES) {
            return Optional.empty();
        }
        if (unusable.containsKey(name)) {
            throw new InputException(unusable.get(name));
        }
        return Optional.ofNullable(gains.get(name))
                .or(() -> Optional.ofNullable(parameters.get(name))
                        .map(Parameter::value)
                        .filter(value -> expansion == Expansion.VALUES && !value.isBlank())
                        .map(value -> within(name, () -> parseUnambiguous(value, name))));
    }

    /** The expressions of the gains, the definitions and the parameters, as far as they can be read. */
    public Stream<Expression> expressions() {
        return Stream.of(
                        GainText.all(document).values().stream().map(GainText::formula),
                        document.definitions().stream().map(Definition::expression),
                        parameters.values().stream().map(Parameter::value))
                .flatMap(texts -> texts)
                .flatMap(text -> tryParse(text).stream());
    }

    private boolean mayHoldVariable(String name) {
        return name.equals("s") || isNamedGain(name);
    }

    private static <T> T within(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.introducedBy("In " + name + ": ");
        }
    }

    private void define(GainText gain) {
        Optional<Term> signed = gain.expression().isBlank() ? Optional.empty() : signedName(gain);
        if (signed.isEmpty()) {
            return;
        }
        String name = nameOf(signed.get());
        Optional<Expression> formula = tryParse(gain.expression());
        if (isReserved(name) || parameters.containsKey(name)) {
            return;
        }
        if (formula.isEmpty()) {
            unusable.put(name, "The expression of " + name + " cannot be read.");
        } else if (!formula.get().symbols().contains(name)) {
            Expression meaning =
                    Expressions.signedSum(List.of(new Term(signed.get().negative(), formula.get())));
            Expression first = gains.computeIfAbsent(name, key -> meaning);
            if (first != meaning && !first.toExplicitText().equals(meaning.toExplicitText())) {
                unusable.put(
                        name,
                        name + " is ambiguous: it names both " + first.toText() + " and " + meaning.toText() + ".");
            }
        }
    }

    private Optional<Term> signedName(GainText gain) {
        return tryParse(gain.name()).map(Expressions::unsigned).filter(term -> term.value() instanceof Symbol);
    }

    private static String nameOf(Term signedName) {
        return ((Symbol) signedName.value()).name();
    }

    private Optional<Expression> tryParse(String text) {
        return text.isBlank() ? Optional.empty() : InputException.unlessBadInput(() -> parse(text));
    }
}
