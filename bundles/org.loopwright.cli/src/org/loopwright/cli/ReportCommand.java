package org.loopwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.sections.ReportChoice;
import org.loopwright.io.sections.SectionedExporter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;

/** {@code report}: one self-contained document that starts with a summary, and has the sections that were chosen. */
final class ReportCommand implements Command {
    @Override
    public String name() {
        return "report";
    }

    @Override
    public String description() {
        return "Write a report: a summary on page one, and then the sections that you choose.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "examples/dc-motor.loop motor.pdf",
                "examples/dc-motor.loop motor.html --sections summary,mason,locus",
                "--loop \"K/(s(s+2))\" --set K=4 loop.tex --title \"Exercise 3\"");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        syntax.outputFile(() -> List.of(Formats.listEndings(Formats.reports())));
        syntax.option("--title", "TEXT", "The title. Default: the name of the model's file.");
        syntax.choice(
                "--sections",
                "A,B",
                "The sections, in this order. Default: a short report. Choose from",
                () -> List.of(ReportChoice.words()));
        syntax.choice("--form", "FORM", "How to write transfer functions. Default: the shortest. One of", Form::ids);
        syntax.flag("--hz", "Give frequencies in Hz.");
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        Path out = call.outputFile();
        ModelInput input = ModelInput.of(call, List.of());
        ReportExporter exporter = exporter(call, out);
        String name = String.valueOf(input.file().orElse(out).getFileName()).replaceFirst("\\.[^.]*$", "");
        input.studyToDraw(Diagram.Kind.BLOCKS, study -> {
            // A report passes over what an analysis cannot do, but a model with no transfer function is a failure.
            FlowGraph graph = FlowGraph.of(study.named().document(), Expansion.NAMES);
            graph.signal(study.from());
            graph.signal(study.to());
            // With --json too, as the report is for people.
            Study shown = call.has("--hz") ? study.showingFrequenciesIn(FrequencyUnit.HERTZ) : study;
            ModelFiles.write(out, stream -> exporter.write(call.value("--title").orElse(name), shown, stream));
        });
        if (call.wantsJson()) {
            call.answer(new Json().put("file", out));
        }
    }

    private static ReportExporter exporter(Call call, Path out) {
        ReportExporter exporter = Call.exporterFor(Formats.reports(), out);
        if (!(exporter instanceof SectionedExporter) && call.has("--sections")) {
            throw new InputException("The format of " + out + " has no choice of sections; leave out --sections.");
        }
        Optional<Form> form = call.choice("--form", Form.ids()).map(Form::withId);
        if (!(exporter instanceof SectionedExporter) && form.isPresent()) {
            throw new InputException("The format of " + out + " has no choice of forms; leave out --form.");
        }
        ReportChoice choice = call.value("--sections").map(ReportChoice::parse).orElse(ReportChoice.SHORT);
        return SectionedExporter.following(choice.in(form), exporter);
    }
}
