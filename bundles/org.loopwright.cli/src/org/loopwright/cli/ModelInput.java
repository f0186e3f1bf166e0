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
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.io.equations.ParsedEquations;
import org.loopwright.model.file.TextFiles;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.CallChecks;
import org.loopwright.model.validation.Constraint;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Placeholder;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

/** The model of a call, from a file, from standard input or from an expression, with the choices that all commands take. */
final class ModelInput {
    private static final String STANDARD_INPUT = "-";

    /** Where the system has it, this leads to the file after a shell's {@code <}. */
    private static final Path REDIRECTED_INPUT = Path.of("/dev/stdin");

    private final Call call;
    private final Optional<Path> file;
    private final Optional<String> option;

    private ModelInput(Call call, Optional<Path> file, Optional<String> option) {
        this.call = call;
        this.file = file;
        this.option = option;
    }

    static void declareFile(Syntax syntax) {
        syntax.word(
                "MODEL",
                "A .loop or .eqs file, any file that Loopwright imports, or - for equations on standard input.");
    }

    static void declareOptions(Syntax syntax) {
        syntax.option("--system", "EXPR", "In place of a model: one block from R to Y.");
        syntax.option("--loop", "EXPR", "In place of a model: that block under unity negative feedback.");
        syntax.option("--sample", "T", "The sample time, such as 0.1 or 20ms, for a model in z.");
        syntax.option("--from", "SIGNAL", "The input, or any named signal.");
        syntax.option("--to", "SIGNAL", "The output, or any named signal.");
        syntax.repeatable("--set", "NAME=VALUE", "Give a symbol a value, such as 2 or 47uF. May be repeated.");
        syntax.option("--break", "SIGNAL", "Where to break the loop. Default: the output's outermost feedback wire.");
        syntax.repeatable("--open", "SIGNAL", "Cut a signal's wire, for this call only. May be repeated.");
    }

    /**
     * Finds where the model of a call is, and keeps its file from being overwritten.
     *
     * @param denominators options whose value stands in for a model as the block 1/value
     */
    static ModelInput of(Call call, List<String> denominators) {
        List<String> alternatives = new ArrayList<>(List.of("--system", "--loop"));
        alternatives.addAll(denominators);
        List<String> given = alternatives.stream().filter(call::has).toList();
        Optional<String> word = call.firstWord();
        if (given.size() + (word.isPresent() ? 1 : 0) != 1) {
            throw new WrongCallException("Give " + (given.isEmpty() ? "" : "only one of ") + "a model file or "
                    + String.join(" or ", alternatives) + ".");
        }
        Optional<Path> file = word.filter(name -> !name.equals(STANDARD_INPUT)).map(Call::path);
        if (word.isPresent() && (file.isPresent() || call.console().in() == System.in)) {
            call.files().claim(file.orElse(REDIRECTED_INPUT), "the model");
        }
        return new ModelInput(call, file, given.stream().findFirst());
    }

    /** For a command that works on the diagram as it is drawn. */
    static void refuseOpenings(Call call) {
        if (call.has("--open")) {
            throw new WrongCallException(
                    "This command works on the diagram as it is drawn, so it takes no --open. The commands tf and mason, and the analyses, take it.");
        }
    }

    Optional<Path> file() {
        return file;
    }

    /**
     * Reads the model, runs the work on the study that the call describes, and gives any fault its place and its remedy.
     *
     * @param equationsAs the notation in which to read signal equations
     */
    void study(Diagram.Kind equationsAs, Consumer<Study> work) {
        study(read(equationsAs, ModelFiles::openToAnalyse), work);
    }

    /** The same, with positions that can be drawn or saved. */
    void studyToDraw(Diagram.Kind equationsAs, Consumer<Study> work) {
        study(read(equationsAs, ModelFiles::open), work);
    }

    private OpenedModel read(Diagram.Kind equationsAs, BiFunction<Path, Diagram.Kind, OpenedModel> opener) {
        OpenedModel model;
        if (option.isPresent()) {
            model = TypedModels.of(option.get(), call.value(option.get()).orElseThrow(), Assignments.namesIn(call));
        } else if (file.isEmpty()) {
            ParsedEquations equations = EquationReader.read(
                    TextFiles.readBytes(call.console().in(), "standard input"), "standard input", equationsAs);
            model = new OpenedModel(equations.document(), equations.warnings(), "", equations.places());
        } else {
            model = opener.apply(file.get(), equationsAs);
        }
        model.warnings().forEach(call::warn);
        if (!model.summary().isEmpty()) {
            call.console().inform(model.summary());
        }
        return model;
    }

    private void study(OpenedModel model, Consumer<Study> work) {
        try {
            Document document = model.document();
            if (call.has("--sample")) {
                document = document.withSampleTime(
                        TypedModels.sampleTime(call.value("--sample").orElseThrow(), document));
            }

            if (option.isPresent()) {
                document = CallChecks.withStatedSampleTime(document);
            }
            Study study = Study.of(document)
                    .between(call.value("--from").orElse(""), call.value("--to").orElse(""))
                    .brokenAt(call.value("--break").orElse(""))
                    .opening(call.values("--open"))
                    .showingFrequenciesIn(
                            call.has("--hz") && !call.wantsJson()
                                    ? FrequencyUnit.HERTZ
                                    : FrequencyUnit.RADIANS_PER_SECOND);
            study = Assignments.apply(call, study);
            if (file.filter(ModelFiles::isNative).isEmpty()) {
                CallChecks.hiddenModes(study.document()).forEach(problem -> call.warn(placed(problem, model)));
            }
            Study chosen = study;
            chosen.frequencyUnit().during(() -> {
                work.accept(chosen);
                return chosen;
            });
            // What is unfinished but did not stop the work is still worth knowing. Other readers have told of it
            // already.
            if (file.filter(ModelFiles::isNative).isPresent()) {
                Validator.validate(document).forEach(problem -> call.warn(placed(problem, model)));
            } else if (SamplingNote.of(study.whole()).applies()) {
                Scope scope = Scope.of(document);
                Constraint.HAS_ONE_TIME_BASE
                        .check(document, document.diagram(), () -> scope)
                        .forEach(problem -> call.warn(placed(problem, model)));
            }
        } catch (MissingValueException e) {
            throw new InputException(remedy(e, model.document()), e);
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

            throw new InputException(
                    e.problems().stream().map(problem -> placed(problem, model)).collect(Collectors.joining("\n")), e);
        }
    }

    /** A number in place of an imported block would give the answers of another system, so none is suggested. */
    private static String remedy(MissingValueException fault, Document document) {
        List<String> placeholders = Placeholder.in(document).stream()
                .filter(each -> fault.symbols().stream().anyMatch(each::isStoodForBy))
                .map(Placeholder::whyNoValue)
                .toList();
        if (fault.symbols().stream().anyMatch(Scope::isReserved)) {
            return "The diagram has the wrong variable: it must be in z with a sample time (--sample T), or in s without one.";
        }
        if (!placeholders.isEmpty()) {
            return fault.getMessage() + " " + String.join(" ", placeholders);
        }
        return fault.getMessage() + " Give " + (fault.symbols().size() == 1 ? "it" : "each") + " one, as in "
                + fault.symbols().stream()
                        .limit(3)
                        .map(symbol -> "--set " + symbol + "=1")
                        .collect(Collectors.joining(" "));
    }

    private String placed(Problem problem, OpenedModel model) {
        return problem.ids().stream()
                        .map(model.places()::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .or(() -> file.map(path -> path + unlabelledId(problem, model.document())))
                        .map(place -> place + ": ")
                        .orElse("")
                + problem.message();
    }

    /** Only its id finds an element with no label in the file. */
    private static String unlabelledId(Problem problem, Document document) {
        return problem.ids().stream()
                .limit(1)
                .flatMap(id -> document.find(id).stream())
                .filter(item -> !Descriptions.isLabelled(item))
                .map(item -> ", id " + item.id())
                .findFirst()
                .orElse("");
    }
}
