package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.parse.DeclaredNames;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.validation.CallChecks;

/** The first pass over an equation file: every name and what it is, so that statements may come in any order. */
final class Declarations implements DeclaredNames {
    private static final Pattern NAME_SEPARATOR = Pattern.compile(",|(?<! ) ++(?!\\()");

    /** A comma before a name; one before a digit is a decimal comma, and LaTeX has commas of its own. */
    private static final Pattern ASSIGNMENT_SEPARATOR = Pattern.compile("(?<![\\\\{]),(?! *\\d)");

    /** A name with the text after its equals sign, which is empty if there is none. */
    record Assignment(Excerpt name, Excerpt value) {}

    final Map<String, Excerpt> inputs = new LinkedHashMap<>();
    final Map<String, Excerpt> outputs = new LinkedHashMap<>();
    final Map<String, Assignment> parameters = new LinkedHashMap<>();
    final Map<String, Assignment> blocks = new LinkedHashMap<>();
    final Map<String, Assignment> equations = new LinkedHashMap<>();
    Optional<Excerpt> sampleTime = Optional.empty();

    /** What the gains are, if the file has a sampler, or both s and z. */
    final Optional<GainKinds> kinds;

    /** False for most files in s. */
    final boolean maySample;

    Declarations(Source source) {

        for (Excerpt statement : StatementSplitter.of(source)) {

            Keyword.starting(statement)
                    .ifPresentOrElse(keyword -> declare(keyword, statement), () -> addEquation(statement));
        }
        checkNames();
        Document plain = outline();
        Document outline = InputException.unlessBadInput(() -> CallChecks.withStatedSampleTime(plain))
                .orElse(plain);
        maySample = GainKinds.maySample(outline);
        kinds = maySample ? GainKinds.whereOrderMatters(outline, Scope.of(outline)) : Optional.empty();
    }

    /** A document with each right side as one gain and each signal as a parameter, which is enough to tell what the names are. */
    private Document outline() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        Node node = builder.node("", Node.Role.MIXED);
        equations
                .values()
                .forEach(each -> builder.branch(node, node, each.value().text()));
        List<Parameter> symbols = new ArrayList<>();
        parameters.forEach(
                (name, each) -> symbols.add(new Parameter(name, each.value().text())));
        Stream.concat(inputs.keySet().stream(), equations.keySet().stream())
                .forEach(name -> symbols.add(new Parameter(name, "")));
        List<Definition> definitions = blocks.values().stream()
                .map(each -> each.value().isEmpty()
                        ? new Definition("", each.name().text())
                        : new Definition(each.name().text(), each.value().text()))
                .toList();
        return new Document(
                builder.build(),
                symbols,
                definitions,
                sampleTime.map(Excerpt::text).orElse(""),
                "");
    }

    boolean isSignal(String name) {
        return equations.containsKey(name) || inputs.containsKey(name);
    }

    @Override
    public Role roleOf(String name) {
        if (parameters.containsKey(name)) {
            return Role.PARAMETER;
        }
        return blocks.containsKey(name) ? Role.GAIN : isSignal(name) ? Role.OTHER : Role.UNDECLARED;
    }

    Set<String> names() {
        Set<String> names = new HashSet<>(inputs.keySet());
        Stream.of(parameters, blocks, equations).forEach(declared -> names.addAll(declared.keySet()));
        return names;
    }

    private void declare(Keyword keyword, Excerpt statement) {
        Excerpt rest = keyword.rest(statement);
        if (rest.isEmpty()) {
            throw statement.fault(
                    statement.text().length(),
                    (keyword == Keyword.SAMPLE ? "The sample time" : "A name") + " is missing after \""
                            + statement.text() + "\".");
        }
        switch (keyword) {
            case INPUT -> addSignals(rest, inputs);
            case OUTPUT -> addSignals(rest, outputs);
            case PARAM ->
                rest.split(ASSIGNMENT_SEPARATOR).forEach(each -> add(each, parameters, "as in \"param K = 10\""));
            case BLOCK ->
                rest.split(ASSIGNMENT_SEPARATOR).forEach(each -> add(each, blocks, "as in \"block G = 1/s\""));
            case SAMPLE -> setSampleTime(rest);
            default -> throw new IllegalStateException("No rule for the keyword " + keyword);
        }
    }

    private void setSampleTime(Excerpt value) {
        if (sampleTime.isPresent()) {
            throw value.fault(0, "The sample time is already set on line " + lineOf(sampleTime.get()) + ".");
        }
        sampleTime = Optional.of(value);
    }

    private static void addSignals(Excerpt list, Map<String, Excerpt> signals) {
        for (Excerpt name : list.split(NAME_SEPARATOR)) {
            signals.putIfAbsent(name.asName("Expected names of signals, separated by commas."), name);
        }
    }

    private void addEquation(Excerpt statement) {
        if (!statement.text().contains("=")) {
            throw statement.fault(
                    0,
                    "Expected an equation such as \"E = R - Y\", or a line that starts with input, output, param, block or sample.");
        }
        add(statement, equations, "as in \"Y = G*E\"");
    }

    private static void add(Excerpt statement, Map<String, Assignment> declared, String example) {
        int length = statement.text().length();
        int equals = statement.text().indexOf('=');
        Excerpt left = statement.part(0, equals < 0 ? length : equals);
        Excerpt right = statement.from(equals < 0 ? length : equals + 1);
        String name = left.asName("Expected one name on the left of \"=\", " + example + ".");
        if (equals >= 0 && right.isEmpty()) {
            throw statement.fault(equals, "Nothing follows \"=\".");
        }
        Assignment earlier = declared.putIfAbsent(name, new Assignment(left, right));
        if (earlier != null) {
            throw left.fault(0, name + " is already defined on line " + lineOf(earlier.name()) + ".");
        }
    }

    private void checkNames() {
        inputs.forEach(this::checkNotReserved);
        Stream.of(equations, parameters, blocks)
                .forEach(declared -> declared.forEach((name, each) -> checkNotReserved(name, each.name())));
        parameters.forEach((name, each) ->
                checkUnused(name, each, isSignal(name) ? "signal" : blocks.containsKey(name) ? "block" : ""));
        blocks.forEach((name, each) -> checkUnused(name, each, isSignal(name) ? "signal" : ""));
        outputs.forEach((name, place) -> {
            if (!isSignal(name)) {
                throw place.fault(0, "The output " + name + " has no equation." + suggestion(name));
            }
        });
    }

    /** Returns a hint if a signal differs from an unknown name only in case. */
    String suggestion(String name) {
        return Stream.concat(inputs.keySet().stream(), equations.keySet().stream())
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(signal -> " Did you mean " + signal + "? Upper and lower case differ.")
                .orElse("");
    }

    private void checkNotReserved(String name, Excerpt place) {
        if (name.equals("s") || name.equals("pi") || name.equals("z") && sampleTime.isPresent()) {
            throw place.fault(
                    0,
                    name + (name.equals("pi") ? " is a constant" : " is the transform variable")
                            + "; choose another name.");
        }
    }

    private static void checkUnused(String name, Assignment assignment, String otherUse) {
        if (!otherUse.isEmpty()) {
            throw assignment.name().fault(0, name + " is also the name of a " + otherUse + ".");
        }
    }

    private static int lineOf(Excerpt excerpt) {
        return excerpt.source().lineOf(excerpt.start());
    }
}
