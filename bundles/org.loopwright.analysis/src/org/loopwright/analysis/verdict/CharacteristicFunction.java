package org.loopwright.analysis.verdict;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.parse.DeclaredNames;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.model.scope.Scope;
import org.loopwright.reduction.graph.Edge;

/** The characteristic function of a study, or the polynomial that was typed in place of a model. */
public final class CharacteristicFunction {
    /** With more symbols than this, they are named before a reduction that might take long. */
    private static final int MOST_SYMBOLS = 12;

    private final Study study;
    private final Optional<Expression> typed;
    private final Set<String> unset = new TreeSet<>(Names.ORDER);
    private final Map<Set<String>, RationalFunction> functions = new ConcurrentHashMap<>();
    private final Map<Integer, List<Root>> poles = new ConcurrentHashMap<>();

    private CharacteristicFunction(Study study, Optional<String> polynomial) {
        this.study = study;
        typed = polynomial.map(text -> ExpressionParser.parseCharacteristic(
                        text, DeclaredNames.of(Scope.of(study.document()).declared()))
                .expression());
        List<Edge> edges = study.withValues().graph().edges();
        edges.forEach(edge -> unset.addAll(edge.gain().symbols()));
        unset.removeAll(List.of("s", "z"));

        if (unset.size() > MOST_SYMBOLS) {
            throw new MissingValueException(unset);
        }
        if (typed.isPresent() && !keeping(Set.of()).dependsOn(study.variable())) {
            throw new InputException("The polynomial has no " + study.variable() + " in it.");
        }
    }

    /** Returns that of a diagram, which all its analyses share. */
    public static CharacteristicFunction of(Study study) {
        return study.shared(CharacteristicFunction.class, () -> new CharacteristicFunction(study, Optional.empty()));
    }

    /** Returns a typed polynomial, for the study of a system that has it as its denominator. */
    public static CharacteristicFunction typed(Study study, String polynomial) {
        return new CharacteristicFunction(study, Optional.of(polynomial));
    }

    public boolean isTyped() {
        return typed.isPresent();
    }

    public TimeBase timeBase() {
        return study.timeBase();
    }

    /** The time base with all values put into its sample time but those of the kept symbols. */
    public TimeBase timeBase(Set<String> kept) {
        return system(kept).diagram().timeBase();
    }

    /** Asks for values if there is no pole but there are symbols, since G and H stand for dynamics that nobody has given yet. */
    public void requireDynamics() {
        RationalFunction present = keeping(Set.of());
        if (!present.dependsOn(study.variable()) && !unset.isEmpty()) {
            throw new MissingValueException(present.isConstant() ? unset : symbolsOf(present));
        }
    }

    /** The system with all values put in. Symbols that have none stay, and need not matter to stability. */
    public LinearSystem system() {
        return system(Set.of());
    }

    /** The function with all values put in but those of the kept symbols. It is monic, unless typed or led by symbols. */
    public RationalFunction keeping(Set<String> kept) {
        return once(functions, Set.copyOf(kept), () -> compute(kept));
    }

    private RationalFunction compute(Set<String> kept) {
        RationalFunction function = system(kept).characteristic();
        if (typed.isEmpty()) {
            List<RationalFunction> coefficients = function.coefficients(study.variable());
            RationalFunction leading = coefficients.get(coefficients.size() - 1);
            return leading.isConstant() ? function.divide(leading) : function;
        }
        Map<String, RationalFunction> values = new HashMap<>(study.values());
        values.keySet().removeAll(kept);
        return typed.get().toRationalFunction(study.variable(), values).numerator();
    }

    /** The same with approximants for its delays, and without the roots that are no poles. */
    public RationalFunction polynomial(Set<String> kept, int padeOrder) {
        return withoutOrigin(approximated(keeping(kept), padeOrder), removableRoots(kept));
    }

    /** The roots of that polynomial at the present values, hidden ones included. */
    public List<Root> poles(int padeOrder) {
        return once(
                poles,
                keeping(Set.of()).hasDelay() ? padeOrder : 0,
                () -> List.copyOf(Polynomial.of(polynomial(Set.of(), padeOrder), study.variable())
                        .roots(timeBase().boundary())));
    }

    /** Those of the poles that the transfer function does not show. */
    public List<Root> hiddenModes(int padeOrder) {
        return isTyped()
                ? List.of()
                : rootsOf(system().hidden(), removableRoots(Set.of()) - holdsOnPath(), padeOrder)
                        .orElse(List.of());
    }

    /** The zeros of the transfer function; absent for a typed polynomial, for a function of 0, and where symbols decide them. */
    public Optional<List<Root>> zeros(int padeOrder) {
        return isTyped() || system().transferOfHeldInput().isZero()
                ? Optional.empty()
                : rootsOf(system().transferOfHeldInput().numerator(), holdsOnPath(), padeOrder);
    }

    /** The polynomial that stands in for a sum with delays; one without them is left as it is. */
    public static RationalFunction approximated(RationalFunction sum, int padeOrder) {
        return sum.hasDelay() ? Pade.replaceDelays(sum, padeOrder).numerator() : sum;
    }

    /** What is decided from a polynomial is exact, unless constants such as π have to be rounded, to 40 digits. */
    public static Assurance assuranceOf(RationalFunction polynomial) {
        return polynomial.approximateConstants().equals(polynomial) ? Assurance.EXACT : Assurance.NUMERIC;
    }

    /** Holds on the path leave their s in both parts of the transfer function, and the others in the hidden factor. */
    private int holdsOnPath() {
        RationalFunction transfer = system().transferOfHeldInput();
        return transfer.hasDelay() ? sharedOrderAtOrigin(transfer.numerator(), transfer.denominator()) : 0;
    }

    /** A delay that is a factor of the whole has no roots. */
    private Optional<List<Root>> rootsOf(RationalFunction sum, int removable, int padeOrder) {
        SortedMap<RationalFunction, RationalFunction> parts = sum.byDelay();
        RationalFunction rational =
                parts.size() == 1 ? parts.values().iterator().next() : approximated(sum, padeOrder);
        return inNumbers(withoutOrigin(rational, removable))
                .map(polynomial -> polynomial.roots(timeBase().boundary()));
    }

    /** Not computeIfAbsent, in which a thread that is being cancelled would hold the others up. */
    private static <K, V> V once(Map<K, V> known, K key, Supplier<V> computation) {
        if (!known.containsKey(key)) {
            known.put(key, computation.get());
        }
        return Objects.requireNonNull(known.get(key));
    }

    /** The s in the denominator of a hold, (1 - exp(-Ts))/s, is a root of the characteristic function but no pole. */
    public int removableRoots(Set<String> kept) {
        return system(kept).graph().edges().stream()
                .map(Edge::gain)
                .filter(RationalFunction::hasDelay)
                .mapToInt(gain -> sharedOrderAtOrigin(gain.numerator(), gain.denominator()))
                .sum();
    }

    /** The polynomial divided by s, as often as it can be but at most so many times. */
    public static RationalFunction withoutOrigin(RationalFunction polynomial, int times) {
        return times > 0 && vanishesAtOrigin(polynomial)
                ? withoutOrigin(polynomial.divide(RationalFunction.symbol("s")), times - 1)
                : polynomial;
    }

    /** The symbols of a function other than the variable. */
    public Set<String> symbolsOf(RationalFunction function) {
        Set<String> symbols = function.symbols();
        symbols.remove(study.variable());
        return symbols;
    }

    /** The polynomial in numbers with the same roots, if symbols are at most a factor of it. */
    Optional<Polynomial> inNumbers(RationalFunction polynomial) {
        List<RationalFunction> coefficients = polynomial.coefficients(study.variable());
        return Optional.of(
                        symbolsOf(polynomial).isEmpty()
                                ? polynomial
                                : polynomial.divide(coefficients.get(coefficients.size() - 1)))
                .filter(scaled -> symbolsOf(scaled).isEmpty())
                .map(scaled -> Polynomial.of(scaled, study.variable()));
    }

    /** How often s = 0 is a root of both of two sums of delayed polynomials, which are not both zero. */
    private static int sharedOrderAtOrigin(RationalFunction first, RationalFunction second) {
        return vanishesAtOrigin(first) && vanishesAtOrigin(second)
                ? 1 + sharedOrderAtOrigin(first.derivative("s"), second.derivative("s"))
                : 0;
    }

    private static boolean vanishesAtOrigin(RationalFunction function) {
        return function.substitute("s", RationalFunction.ZERO).isZero();
    }

    /** The system with all values put in but those of the kept symbols. */
    public LinearSystem system(Set<String> kept) {
        return study.numeric(
                Stream.concat(unset.stream(), kept.stream()).distinct().toArray(String[]::new));
    }
}
