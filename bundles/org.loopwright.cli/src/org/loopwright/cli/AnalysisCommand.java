package org.loopwright.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.TransferExporter;
import org.loopwright.model.snapshot.Diagram;

/** The command of an installed analysis. Its options, its help and its output all follow from what the analysis declares. */
record AnalysisCommand(InstalledAnalysis analysis) implements Command {
    @Override
    public String name() {
        return analysis.id();
    }

    @Override
    public String description() {
        return analysis.description();
    }

    @Override
    public List<String> examples() {
        return analysis.examples();
    }

    @Override
    public void declare(Syntax syntax) {
        for (Option option : analysis.options()) {
            String description =
                    option.description() + (option.fallback().isEmpty() ? "" : " Default: " + option.fallback() + ".");
            if (option.use() == Option.Use.POSITIONAL) {
                syntax.word(labelOf(option), description);
            } else if (option.kind() == Option.Kind.FLAG) {
                syntax.flag(flagOf(option), option.description());
            } else {
                syntax.option(flagOf(option), labelOf(option), description);
            }
        }
        ModelInput.declareFile(syntax);
        if (analysis.hasPlots()) {
            PlotFiles.declare(syntax);
        }
        syntax.flag("--hz", "Show frequencies in Hz. JSON stays in rad/s.");
        if (analysis.hasModels()) {
            syntax.choice("--format", "FORMAT", "Print only the matrices, as", ReductionOptions::formats);
        }
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        List<Option> options = analysis.options();
        Arguments arguments = argumentsOf(call, options);
        ModelInput input = ModelInput.of(call, denominatorsIn(options));
        PlotFiles plots = new PlotFiles(call);
        Optional<TransferExporter> exporter = Optional.of(call)
                .filter(each -> analysis.hasModels() && each.has("--format"))
                .map(ReductionOptions::exporter);
        input.study(Diagram.Kind.BLOCKS, study -> {
            Result result = analysis.run(study, arguments);
            for (Part part : result.parts()) {
                if (part instanceof Remark remark && remark.warning()) {
                    call.warn(remark.text());
                }
            }
            if (call.has("--hz") && call.wantsJson()) {
                arguments.bareFrequencies(options).forEach(call::warn);
            }
            call.tell(result.assurance(), !call.wantsJson() && exporter.isEmpty());
            plots.write(result);
            Optional<String> exported = exporter.map(format -> format.write(
                    result.model().orElseThrow(() -> new InputException("This result has no matrices to export.")),
                    study));
            exported.ifPresent(text -> result.json().put("formatted", text));
            if (call.wantsJson()) {
                call.answer(result.json());
            } else {
                call.console().print(exported.orElseGet(() -> ResultText.of(result)));
            }
        });
    }

    private static List<String> denominatorsIn(List<Option> options) {
        return options.stream()
                .filter(option -> option.use() == Option.Use.INSTEAD_OF_MODEL)
                .map(AnalysisCommand::flagOf)
                .toList();
    }

    private static Arguments argumentsOf(Call call, List<Option> options) {
        Map<String, String> texts = new HashMap<>();
        for (Option option : options) {
            if (option.use() == Option.Use.POSITIONAL) {
                texts.put(
                        option.name(),
                        call.firstWord()
                                .orElseThrow(() -> new WrongCallException("Give " + labelOf(option) + " first.")));
            } else if (call.has(flagOf(option))) {
                texts.put(
                        option.name(),
                        option.kind() == Option.Kind.FLAG
                                ? "true"
                                : call.value(flagOf(option)).orElseThrow());
            }
        }
        try {
            return Arguments.of(options, texts);
        } catch (InputException e) {
            throw new WrongCallException(e.getMessage());
        }
    }

    private static String flagOf(Option option) {
        return "--" + option.name();
    }

    private static String labelOf(Option option) {
        return switch (option.kind()) {
            case CHOICE -> String.join("|", option.choices());
            case NUMBER -> "NUMBER";
            case NUMBERS -> "X,Y,...";
            case FREQUENCY -> "FREQUENCY";
            case FREQUENCIES -> "W1,W2,...";
            case PARAMETER, BLOCK_OR_PARAMETER -> "NAME";
            case FLAG, TEXT -> "EXPR";
        };
    }
}
