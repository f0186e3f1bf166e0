package org.loopwright.reduction;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

/**
 * The second method: one equation for each element as drawn, with a fixed number for each symbol, solved by dense
 * Gauss-Jordan elimination. It shares nothing with the code under test but the expression parser.
 */
public final class Oracle {

    private final Document document;
    private final List<Element> elements;
    private final Map<String, Expression> named = new HashMap<>();
    private final Map<String, Rational> values = new HashMap<>();

    private Oracle(Document document) {
        this.document = document;
        elements = document.diagram().elements();
        document.definitions().forEach(d -> named.put(d.name(), Expression.parse(d.expression())));
        Stream.<Item>concat(elements.stream(), document.diagram().connections().stream())
                .forEach(item -> {
                    String text =
                            item instanceof Block b ? b.expression() : item instanceof Branch b ? b.expression() : "";
                    if (!text.isEmpty() && !item.name().isEmpty()) {
                        boolean negated = item.name().startsWith("-");
                        named.put(
                                item.name().substring(negated ? 1 : 0),
                                Expression.parse(negated ? "-(" + text + ")" : text));
                    }
                });
    }

    /** The value of each named signal for a unit input; empty if the equations have no single solution. */
    public static Optional<Map<String, Rational>> signals(Document document, String input) {
        return new Oracle(document).solve(input);
    }

    public static Rational transfer(Document document, String input, String output) {
        return signals(document, input).orElseThrow().get(output);
    }

    public static Rational value(RationalFunction function) {
        return value(function.toExpression(), Document.empty(Diagram.Kind.GRAPH));
    }

    public static Rational value(Expression expression, Document document) {
        return new Oracle(document).value(expression);
    }

    private Rational value(Expression expression) {
        Map<String, RationalFunction> known = new HashMap<>();
        for (String name : expression.symbols()) {
            if (!values.containsKey(name)) {
                values.put(
                        name,
                        named.containsKey(name)
                                ? value(named.get(name))
                                : Rational.of(1000 + new Random(name.hashCode() * 104729L).nextInt(90_000), 7));
            }
            known.put(name, RationalFunction.of(values.get(name)));
        }
        return expression.toRationalFunction("s", known).toRational();
    }

    private Optional<Map<String, Rational>> solve(String input) {
        int n = elements.size();
        Rational[][] rows = new Rational[n][n + 1];
        for (int i = 0; i < n; i++) {
            Element element = elements.get(i);
            Arrays.fill(rows[i], Rational.ZERO);
            rows[i][i] = Rational.ONE;
            boolean source = element instanceof Input || element instanceof Node node && node.role() == Node.Role.INPUT;
            rows[i][n] = source && element.name().equals(input) ? Rational.ONE : Rational.ZERO;
            for (Connection connection : document.diagram().incoming(element.id())) {
                String gain = connection instanceof Branch branch
                        ? branch.gain()
                        : element instanceof Block block
                                ? block.gain()
                                : element instanceof Junction && ((Wire) connection).negative() ? "-1" : "1";
                int j = indexOf(connection.source());
                rows[i][j] = rows[i][j].subtract(value(Expression.parse(gain)));
            }
        }
        if (!eliminate(rows)) {
            return Optional.empty();
        }
        Map<String, Rational> signals = new TreeMap<>();
        document.diagram()
                .connections(Wire.class)
                .forEach(wire -> signals.put(wire.name(), rows[indexOf(wire.source())][n]));
        IntStream.range(0, n)
                .filter(i -> elements.get(i) instanceof Output
                        || elements.get(i) instanceof Node node && node.role() != Node.Role.INPUT)
                .forEach(i -> signals.put(elements.get(i).name(), rows[i][n]));
        signals.remove("");
        return Optional.of(signals);
    }

    private int indexOf(Port port) {
        return elements.indexOf(document.diagram().element(port.element()));
    }

    private static boolean eliminate(Rational[][] rows) {
        for (int k = 0; k < rows.length; k++) {
            int column = k;
            OptionalInt pivot = IntStream.range(k, rows.length)
                    .filter(i -> !rows[i][column].isZero())
                    .findFirst();
            if (pivot.isEmpty()) {
                return false;
            }
            Collections.swap(Arrays.asList(rows), k, pivot.getAsInt());
            Rational divisor = rows[k][k];
            Arrays.setAll(rows[k], j -> rows[column][j].isZero() ? Rational.ZERO : rows[column][j].divide(divisor));
            for (Rational[] row : rows) {
                Rational factor = row[k];
                if (row != rows[k] && !factor.isZero()) {
                    Arrays.setAll(
                            row,
                            j -> rows[column][j].isZero() ? row[j] : row[j].subtract(factor.multiply(rows[column][j])));
                }
            }
        }
        return true;
    }
}
