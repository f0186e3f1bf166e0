package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.parse.DifferentialEquation;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.model.file.DecodedText;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.validation.CallChecks;

/** Reads signal equations, in time linear in their length. Every fault names the file, the line and the column. */
public final class EquationReader {
    /** What starts a slider's range after a parameter's value, as in {@code param K = 2 in 0..10}. */
    private static final Pattern RANGE = Pattern.compile(" in ", Pattern.CASE_INSENSITIVE);

    private EquationReader() {}

    /** Reads equations as they were saved, with a warning if their encoding has to be guessed. */
    public static ParsedEquations read(byte[] bytes, String name, Diagram.Kind kind) {
        DecodedText decoded = DecodedText.of(bytes);
        ParsedEquations model = read(decoded.text(), name, kind);
        List<String> warnings = new ArrayList<>(model.warnings());
        decoded.warning(name).ifPresent(warning -> warnings.add(0, warning));
        return new ParsedEquations(model.document(), warnings, model.places());
    }

    /**
     * Reads equations as a block diagram or as a signal-flow graph, with no positions.
     *
     * @param name what messages call the text
     */
    public static ParsedEquations read(String text, String name, Diagram.Kind kind) {
        Source source = new Source(name, text);
        Declarations declarations = new Declarations(source);
        Reading reading = new Reading(declarations, source.doubtfulComments());
        List<Parameter> parameters = new ArrayList<>();
        declarations.parameters.forEach((key, each) -> parameters.add(reading.parameter(key, each.value())
                .withDescription(source.descriptionAfter(
                        Math.max(each.name().end(), each.value().end())))));
        Map<String, String> blocks = new LinkedHashMap<>();
        declarations.blocks.forEach(
                (key, each) -> blocks.put(key, reading.checked(key, each.value(), "A block's expression")));
        String sampleTime = declarations.sampleTime.map(reading::sampleTime).orElse("");
        Map<String, Flow> flows = new LinkedHashMap<>();
        Map<String, String> lines = new HashMap<>();
        declarations.equations.forEach((key, each) -> {
            Cancellation.check();
            flows.put(key, FlowReader.read(declarations, each.value(), reading.warnings()::add));
            lines.put(key, each.name().source().linePlace(each.name().start()));
        });

        EquationSystem system =
                new EquationSystem(declarations.inputs.keySet(), declarations.outputs.keySet(), blocks, flows, lines);
        Map<String, String> places = new HashMap<>();
        Function<Diagram, Document> document = diagram -> CallChecks.withStatedSampleTime(
                reading.withPlainNumbers(new Document(diagram, parameters, notShown(blocks, diagram), sampleTime, "")));
        if (kind == Diagram.Kind.BLOCKS) {
            return new ParsedEquations(
                    document.apply(BlockDiagramMaker.draw(system, places)), reading.warnings(), places);
        }
        // Only gain by gain can bare names be told, so the blocks are drawn first where that may matter.
        Optional<GainKinds> kinds = !declarations.maySample
                ? Optional.empty()
                : Optional.of(GainKinds.of(document.apply(BlockDiagramMaker.draw(system, new HashMap<>()))))
                        .filter(GainKinds::orderMatters);
        return new ParsedEquations(
                document.apply(GraphMaker.draw(system, declarations.names(), kinds, places)),
                reading.warnings(),
                places);
    }

    private static List<Definition> notShown(Map<String, String> blocks, Diagram diagram) {
        Map<String, String> rest = new LinkedHashMap<>(blocks);
        rest.values().removeIf(String::isEmpty);
        diagram.elements(Block.class).forEach(block -> rest.remove(block.name()));
        diagram.connections(Branch.class).forEach(branch -> rest.remove(branch.name()));
        return rest.entrySet().stream()
                .map(each -> new Definition(each.getKey(), each.getValue()))
                .toList();
    }

    /** Checks the values of declarations, collecting the warnings. */
    private record Reading(Declarations declarations, List<String> warnings) {
        Parameter parameter(String name, Excerpt value) {
            Matcher range = RANGE.matcher(value.text());
            int dots = range.find() ? value.text().indexOf("..", range.end()) : -1;
            if (dots < 0) {
                return new Parameter(name, quantity(name, value, "A parameter's value"));
            }
            return new Parameter(
                    name,
                    quantity(name, value.part(0, range.start()), "A parameter's value"),
                    quantity(name, value.part(range.end(), dots), "A range"),
                    quantity(name, value.from(dots + 2), "A range"));
        }

        String sampleTime(Excerpt value) {
            return quantity("", value, "The sample time");
        }

        /** Only the whole model tells whether the m of 2m is a prefix. */
        Document withPlainNumbers(Document document) {
            UnitReader units = new UnitReader(document);
            List<Parameter> parameters = new ArrayList<>();
            declarations
                    .parameters
                    .values()
                    .forEach(each -> parameters.add(units.resolved(
                            document.parameters().get(parameters.size()),
                            doubt -> warnings.add(each.value().message(0, doubt)))));
            return document.withParameters(parameters)
                    .withSampleTime(declarations
                            .sampleTime
                            .map(place -> {
                                try {
                                    return units.seconds(document.sampleTime());
                                } catch (InputException e) {
                                    throw e.introducedBy(place.message(0, ""));
                                }
                            })
                            .orElse(""));
        }

        private String quantity(String own, Excerpt value, String what) {
            return Quantities.isQuantity(value.text()) ? value.text() : checked(own, value, what);
        }

        /** @param own the name that the value is given to, if any */
        String checked(String own, Excerpt value, String what) {
            if (value.isEmpty()) {
                return "";
            }
            Expression expression = value.asExpression(declarations.defining(own), warnings::add);
            for (String symbol : expression.symbols()) {
                if (declarations.isSignal(symbol)) {
                    throw value.fault(value.text().indexOf(symbol), what + " cannot hold the signal " + symbol + ".");
                }
            }
            boolean pasted = ExpressionParser.isLatex(value.text()) && !DifferentialEquation.isEquation(value.text());
            return pasted ? expression.toExplicitText() : value.text();
        }
    }
}
