package org.loopwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.LoopChoiceException;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.NoLoopException;
import org.loopwright.analysis.Study;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.file.TextFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

/** The model of a call, from a file, from standard input or from an expression, with the choices that all commands take. */
final class ModelInput {
    private static final String STANDARD_INPUT = "-";

    private final OpenedModel model;
    private final Optional<Path> file;
    private final Call call;

    private ModelInput(OpenedModel model, Optional<Path> file, Call call) {
        this.model = model;
        this.file = file;
        this.call = call;
    }

    static void declareFile(Syntax syntax) {
        syntax.word(
                "MODEL",
                "A .loop or .eqs file, any file that Loopwright imports, or - for equations on standard input.");
    }

    static void declareOptions(Syntax syntax) {
        syntax.option("--system", "EXPR", "In place of a model: one block from R to Y.");
        syntax.option("--loop", "EXPR", "In place of a model: that block under unity negative feedback.");
        syntax.option("--sample", "T", "The sample time in seconds, for a model in z.");
        syntax.option("--from", "SIGNAL", "The input, or any named signal.");
        syntax.option("--to", "SIGNAL", "The output, or any named signal.");
        syntax.repeatable("--set", "NAME=VALUE", "Give a symbol a value. May be repeated.");
        syntax.option("--break", "SIGNAL", "Where to break the loop. Default: the outermost feedback wire.");
    }

    /** Reads the model, with positions that can be drawn or saved, and prints its warnings. */
    static ModelInput readToDraw(Call call, Diagram.Kind equationsAs) {
        return read(call, equationsAs, List.of(), ModelFiles::open);
    }

    /**
     * Reads the model and prints its warnings.
     *
     * @param equationsAs the notation in which to read signal equations
     * @param denominators options whose value stands in for a model as the block 1/value
     */
    static ModelInput read(Call call, Diagram.Kind equationsAs, List<String> denominators) {
        return read(call, equationsAs, denominators, ModelFiles::openToAnalyse);
    }

    private static ModelInput read(
            Call call,
            Diagram.Kind equationsAs,
            List<String> denominators,
            BiFunction<Path, Diagram.Kind, OpenedModel> opener) {
        List<String> alternatives = new ArrayList<>(List.of("--system", "--loop"));
        alternatives.addAll(denominators);
        List<String> given = alternatives.stream().filter(call::has).toList();
        Optional<String> word = call.firstWord();
        if (given.size() + (word.isPresent() ? 1 : 0) != 1) {
            throw new WrongCallException("Give " + (given.isEmpty() ? "" : "only one of ") + "a model file or "
                    + String.join(" or ", alternatives) + ".");
        }
        Optional<Path> file = word.filter(name -> !name.equals(STANDARD_INPUT)).map(Call::path);
        OpenedModel model;
        if (word.isEmpty()) {
            model = TypedModels.of(given.get(0), call.value(given.get(0)).orElseThrow(), Assignments.namesIn(call));
        } else if (file.isEmpty()) {
            model = EquationReader.read(
                    TextFiles.readBytes(call.console().in(), "standard input"), "standard input", equationsAs);
        } else {
            model = opener.apply(file.get(), equationsAs);
        }
        model.warnings().forEach(call.console()::warn);
        if (!model.summary().isEmpty()) {
            call.console().inform(model.summary());
        }
        return new ModelInput(model, file, call);
    }

    Optional<Path> file() {
        return file;
    }

    /** Runs the work on the study that the call describes, and gives any fault its place and its remedy. */
    void study(Consumer<Study> work) {
        try {
            Document document = model.document();
            if (call.has("--sample")) {
                document = document.withSampleTime(
                        TypedModels.sampleTime(call.value("--sample").orElseThrow()));
            }

            Study study = Study.of(document)
                    .between(call.value("--from").orElse(""), call.value("--to").orElse(""))
                    .brokenAt(call.value("--break").orElse(""));
            work.accept(Assignments.apply(call, study));
            // What is unfinished but did not stop the work is still worth knowing. Other readers have told of it
            // already.
            if (file.filter(ModelFiles::isNative).isPresent()) {
                Validator.validate(document).forEach(problem -> call.console().warn(placed(problem)));
            }
        } catch (MissingValueException e) {
            String remedy = e.symbols().stream()
                    .limit(3)
                    .map(symbol -> "--set " + symbol + "=1")
                    .collect(Collectors.joining(" "));
            throw new InputException(
                    e.getMessage() + " Give " + (e.symbols().size() == 1 ? "it" : "each") + " one, as in " + remedy, e);
        } catch (NoLoopException e) {
            throw new InputException(
                    e.getMessage()
                            + (call.has("--system")
                                    ? " To close one round the block, write --loop in place of --system."
                                    : ""),
                    e);
        } catch (LoopChoiceException e) {
            throw new InputException(
                    e.getMessage() + " Choose one, as in --break " + e.choices().get(0), e);
        } catch (ModelException e) {

            throw new InputException(e.problems().stream().map(this::placed).collect(Collectors.joining("\n")), e);
        }
    }

    private String placed(Problem problem) {
        return problem.ids().stream()
                        .map(model.places()::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .or(() -> file.map(path -> path + unlabelledId(problem)))
                        .map(place -> place + ": ")
                        .orElse("")
                + problem.message();
    }

    /** Only its id finds an element with no label in the file. */
    private String unlabelledId(Problem problem) {
        return problem.ids().stream()
                .limit(1)
                .flatMap(id -> model.document().find(id).stream())
                .filter(item -> !Descriptions.isLabelled(item))
                .map(item -> ", id " + item.id())
                .findFirst()
                .orElse("");
    }
}
