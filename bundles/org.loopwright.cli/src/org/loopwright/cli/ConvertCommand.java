package org.loopwright.cli;

import java.nio.file.Path;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.FigureExporter;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.convert.Conversions;

/** {@code convert}: writes a model in another format or the other notation, or as a figure. */
final class ConvertCommand implements Command {

    @Override
    public String name() {
        return "convert";
    }

    @Override
    public String description() {
        return "Write a model as another kind of file, in the other notation, or as a figure (.tex is TikZ).";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "examples/dc-motor.loop motor.eqs",
                "examples/dc-motor.loop graph.svg --as sfg",
                "--loop \"10/(s+2)\" loop.loop");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        syntax.outputFile(ConvertCommand::endings);
        Notation.declare(syntax);
        syntax.flag("--tidy", "Lay the diagram out anew, even if it has positions.");
        syntax.flag("--names", "In a figure, show the names of blocks in place of their expressions.");
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        ModelInput.refuseOpenings(call);
        Path out = call.outputFile();
        ModelInput input = ModelInput.of(call, List.of());
        boolean model = Formats.models().stream().anyMatch(format -> format.matches(out));
        if (!model && Formats.figures().stream().noneMatch(format -> format.matches(out))) {
            throw new WrongCallException(
                    out + ": the file's name must end in one of " + String.join(", ", endings()) + ".");
        }
        Notation notation = Notation.of(call);
        input.studyToDraw(notation.ofEquations(), study -> {
            Document document = notation.apply(call.has("--break") ? withBreak(study) : study.document());
            if (model) {
                // Equations hold no positions, so laying them out would be wasted.
                ModelFiles.save(ModelFiles.isEquations(out) ? document : laidOut(document, study, call), out);
            } else {
                FigureExporter exporter = Call.exporterFor(Formats.figures(), out);
                ModelFiles.write(
                        out, stream -> exporter.write(laidOut(document, study, call), call.has("--names"), stream));
            }
        });
        if (call.wantsJson()) {
            call.answer(new Json().put("file", out));
        }
    }

    private static List<String> endings() {
        return List.of(Formats.listEndings(Formats.models()), Formats.listEndings(Formats.figures()));
    }

    private static Document withBreak(Study study) {
        List<String> ids = study.named().loop().connectionIds();
        if (ids.size() > 1) {
            throw new InputException("A file keeps a break at one wire only, and this signal has several. Name one of "
                    + String.join(", ", ids) + ".");
        }
        return study.document().withLoopBreak(ids.get(0));
    }

    private static Document laidOut(Document document, Study study, Call call) {
        return Conversions.numberedFromLeft(
                call.has("--tidy") ? Tidy.tidy(document) : Tidy.complete(document), study.document());
    }
}
