package org.loopwright.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.parse.DeclaredNames;
import org.loopwright.algebra.parse.DifferentialEquation;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.parse.ParseResult;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.scope.Channels;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;

/** The small diagrams that an expression on the command line stands for. */
final class TypedModels {
    private static final int LONGEST_SHOWN = 100;

    private TypedModels() {}

    /**
     * Returns one block from R to Y: under unity feedback with the error E for {@code --loop}, alone for
     * {@code --system}, and with the expression as its denominator for any other option.
     */
    static OpenedModel of(String option, String expression, Set<String> declared) {
        boolean whole = option.equals("--system") || option.equals("--loop");
        DeclaredNames names = DeclaredNames.of(declared);
        ParseResult parsed = whole
                ? parse(option, expression, names)
                : placing(option, expression, () -> ExpressionParser.parseCharacteristic(expression, names));
        String gain = !DifferentialEquation.isEquation(expression)
                        && (ExpressionParser.isLatex(expression)
                                || declared.stream().anyMatch(name -> expression.contains(name + "(")))
                ? parsed.expression().toExplicitText()
                : expression;
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        String name = parsed.expression().symbols().contains("G") ? "" : "G";
        Block block = new Block(
                builder.ids().next(Block.class),
                name,
                whole ? gain : "1/(" + parsed.expression().toExplicitText() + ")");
        if (option.equals("--loop")) {
            Element input = builder.input("R");
            builder.put(block);
            Junction sum = builder.junction();
            Element takeOff = builder.takeOff();
            builder.wire(input, sum);
            builder.put(builder.wire(sum, block).withName("E"));
            builder.wire(block, takeOff);
            builder.wire(takeOff, builder.output("Y"));
            builder.negativeWire(takeOff, sum);
        } else {
            addAlone(
                    block.withInputs(Channels.inputs(parsed.expression()))
                            .withOutputs(Channels.outputs(parsed.expression())),
                    builder);
        }

        return new OpenedModel(new Document(builder.build()), warnings(option, parsed), "", Map.of(block.id(), option));
    }

    static List<String> warnings(String option, ParseResult parsed) {
        return parsed.warnings().stream()
                .map(warning -> placed(option, warning.span().start(), warning.message()))
                .toList();
    }

    /** Wires a block from R to Y, which are numbered where a state-space model has several. */
    private static void addAlone(Block block, DiagramBuilder builder) {
        for (int i = 0; i < block.inputs(); i++) {
            builder.wire(
                    Port.of(builder.input(block.inputs() > 1 ? "R" + (i + 1) : "R")
                            .id()),
                    new Port(block.id(), i));
        }
        builder.put(block);
        for (int i = 0; i < block.outputs(); i++) {
            builder.wire(
                    new Port(block.id(), i),
                    Port.of(builder.output(block.outputs() > 1 ? "Y" + (i + 1) : "Y")
                            .id()));
        }
    }

    /** Returns the text of {@code --sample}, once it is known to be a positive number or to hold a symbol. */
    static String sampleTime(String typed, Document document) {
        String text;
        try {
            text = new UnitReader(document).seconds(typed);
        } catch (InputException e) {
            throw e.introducedBy("--sample: ");
        }
        RationalFunction value =
                parse("--sample", text, DeclaredNames.of(Set.of())).expression().toRationalFunction();
        if (value.dependsOn("s") || value.dependsOn("z") || value.isConstant() && !(value.doubleValue() > 0)) {
            throw new InputException("--sample needs a time in seconds that is greater than 0, not \"" + typed + "\".");
        }
        return text;
    }

    /** Reads the expression of an option; a fault is shown with a mark under its place. */
    static ParseResult parse(String option, String expression, DeclaredNames declared) {
        return placing(option, expression, () -> ExpressionParser.parse(expression, declared));
    }

    private static ParseResult placing(String option, String expression, Supplier<ParseResult> parser) {
        try {
            return parser.get();
        } catch (ExpressionException e) {
            int offset = Math.min(e.offset(), expression.length());
            String picture = expression.length() > LONGEST_SHOWN || expression.isBlank()
                    ? ""
                    : "\n  " + expression.replaceAll("\\s", " ") + "\n  "
                            + " ".repeat(expression.codePointCount(0, offset)) + "^";
            throw new InputException(placed(option, offset, e.getMessage()) + picture, e);
        }
    }

    private static String placed(String option, int offset, String message) {
        return option + ", column " + (offset + 1) + ": " + message;
    }
}
