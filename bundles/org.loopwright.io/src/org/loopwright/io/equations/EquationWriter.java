package org.loopwright.io.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Network;

/**
 * Writes a document as signal equations that give the same transfer functions and the same blocks when read again.
 * Subsystems are flattened, notes become comments, and positions are left out.
 */
public final class EquationWriter {
    private EquationWriter() {}

    /**
     * Returns the text of an equation file.
     *
     * @throws InputException if the diagram is unfinished, which equations cannot express
     */
    public static String toText(Document document) {
        List<Problem> errors =
                Validator.structure(document).stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new ModelException(errors);
        }
        Scope scope = Scope.of(document);
        Optional<GainKinds> kinds = GainKinds.whereOrderMatters(document, scope);
        EquationLines equations = new EquationLines(Network.of(document, Detail.COMPACT), scope, kinds);
        UnitReader units = new UnitReader(document);
        List<String> lines = new ArrayList<>();
        document.diagrams()
                .forEach(page -> page.elements(Note.class)
                        .forEach(note -> Arrays.stream(note.text().split("\\R"))
                                .forEach(line -> lines.add(("# " + line).strip()))));
        declare("input", equations.namesOf(Node.Role.INPUT), lines);
        declare("output", equations.namesOf(Node.Role.OUTPUT), lines);
        if (!document.sampleTime().isBlank()) {
            lines.add("sample " + clean(document.sampleTime(), scope));
        }
        document.parameters().stream()
                .filter(parameter -> Names.read(parameter.name())
                        .filter(name -> !Scope.isReserved(name))
                        .isPresent())
                .forEach(parameter -> lines.add(declarationOf(parameter, scope, units) + descriptionOf(parameter)));
        List<String> body = equations.lines();
        addBlocks(document, equations.symbols(), scope, kinds, lines);
        lines.addAll(body);
        return String.join("\n", lines) + "\n";
    }

    private static void declare(String keyword, List<String> names, List<String> lines) {
        if (!names.isEmpty()) {
            lines.add(keyword + " " + String.join(", ", names));
        }
    }

    private static String descriptionOf(Parameter parameter) {
        return parameter.description().isBlank()
                ? ""
                : " \"" + parameter.description().replace('"', '\'').replaceAll("\\v", " ") + "\"";
    }

    private static String declarationOf(Parameter parameter, Scope scope, UnitReader units) {
        String value = units.textOf(parameter.withValue(clean(parameter.value(), scope)));
        boolean range = !parameter.minimum().isBlank() || !parameter.maximum().isBlank();
        return "param " + Names.normalize(parameter.name())
                + (value.isEmpty()
                                ? ""
                                : " = " + value
                                        + (range
                                                ? " in " + clean(parameter.minimum(), scope) + " .. "
                                                        + clean(parameter.maximum(), scope)
                                                : ""))
                        .stripTrailing();
    }

    /** Declares the named gains that the equations, the definitions and the parameters lead to. */
    private static void addBlocks(
            Document document, Set<String> mentioned, Scope scope, Optional<GainKinds> kinds, List<String> lines) {
        Deque<String> pending = new ArrayDeque<>(mentioned);
        document.definitions().forEach(definition -> pending.add(Names.normalize(definition.name())));
        document.parameters().stream()
                .filter(each -> !each.value().isBlank())
                .forEach(each -> pending.addAll(scope.parse(each.value()).symbols()));
        Map<String, String> blocks = new HashMap<>();
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (scope.isNamedGain(name) && !blocks.containsKey(name)) {
                Expression meaning = scope.meaning(name, Expansion.EXPRESSIONS).orElseThrow();
                Expression written = kinds.map(each -> each.marked(meaning)).orElse(meaning);
                blocks.put(name, "block " + name + " = " + written.ungrouped().toExplicitText());
                pending.addAll(meaning.symbols());
            }
        }
        scope.declared().stream()
                .filter(blocks::containsKey)
                .forEach(name -> lines.add(Objects.requireNonNull(blocks.get(name))));
    }

    private static String clean(String expression, Scope scope) {
        return expression.isBlank() ? "" : scope.parse(expression).toExplicitText();
    }
}
