package org.loopwright.model.scope;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.algebra.units.Quantity;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/**
 * Reads values with prefixes and units in one document, whose own names stay symbols.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class UnitReader implements Predicate<String> {
    private final Document document;
    private final Set<String> used = new HashSet<>();
    private boolean collected;

    public UnitReader(Document document) {
        this.document = document;
    }

    /** Returns a document as it was read from a file, with plain numbers in place of the quantities in it. */
    public static Document resolved(Document document, Consumer<String> doubts) {
        UnitReader reader = new UnitReader(document);
        List<Parameter> parameters = document.parameters().stream()
                .map(each -> reader.resolved(each, doubt -> doubts.accept("Parameter " + each.name() + ": " + doubt)))
                .toList();
        return withSampleTime(document.withParameters(parameters), document.sampleTime());
    }

    /** Returns the document with a sample time such as {@code 20 ms}. A faulty one is kept, for the validator to name. */
    public static Document withSampleTime(Document document, String text) {
        return document.withSampleTime(InputException.unlessBadInput(() -> new UnitReader(document).seconds(text))
                .orElse(text));
    }

    /** Returns a parameter with plain numbers as its value and its range. It keeps its unit unless it is given another. */
    public Parameter resolved(Parameter typed, Consumer<String> doubts) {
        Quantity value = read(typed.value(), doubts);
        return new Parameter(
                typed.name(),
                value.value(),
                read(typed.minimum(), doubts).value(),
                read(typed.maximum(), doubts).value(),
                value.unit().isEmpty() ? typed.unit() : value.unit(),
                typed.description());
    }

    /** Returns a time such as {@code 20 ms} as an expression in seconds, and refuses any other unit. */
    public String seconds(String text) {
        return Quantities.seconds(text, this);
    }

    /** Returns the value of a parameter with its unit, as it can be typed. */
    public String textOf(Parameter parameter) {
        return Quantities.write(parameter.value(), parameter.unit(), this);
    }

    /** Returns whether the document has this name anywhere but after the number of a quantity. */
    @Override
    public boolean test(String name) {
        if (!collected) {
            collected = true;
            Scope scope = Scope.of(document.withParameters(document.parameters().stream()
                    .map(each -> Quantities.isQuantity(each.value()) ? each.withValue("") : each)
                    .toList()));
            Stream.of(scope.symbols(), scope.declared()).forEach(used::addAll);
        }
        return used.contains(Names.normalize(name));
    }

    private Quantity read(String text, Consumer<String> doubts) {
        Quantity quantity = Quantities.read(text, this);
        if (!quantity.doubt().isEmpty()) {
            doubts.accept(quantity.doubt());
        }
        return quantity;
    }
}
