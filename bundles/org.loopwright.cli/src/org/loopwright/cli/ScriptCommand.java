package org.loopwright.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.transfer.ScriptedDiagram;
import org.loopwright.model.snapshot.Diagram;

/** {@code script}: the diagram block by block, for a control toolbox. */
final class ScriptCommand implements Command {
    @Override
    public String name() {
        return "script";
    }

    @Override
    public String description() {
        return "The diagram as a script to edit: parameters, blocks, the closed loop, and L, S and T.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "examples/dc-motor.loop",
                "examples/control-loops/process-with-delay.loop --out process.py",
                "--loop \"K/(s(s+2))\" --set K=4 --format scilab");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        syntax.choice("--format", "FORMAT", "Default: by the ending of --out, or matlab. One of", ScriptCommand::ids);
        syntax.option("--out", "FILE", "Write the script to a file, and do not print it.");
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        Optional<Path> out = call.value("--out").map(name -> call.files().claim(Call.path(name), "--out"));
        ModelInput input = ModelInput.of(call, List.of());
        ReportExporter exporter = call.choice("--format", ids())
                .map(id -> Formats.scripts().get(ids().indexOf(id)).create())
                .or(() -> out.map(file -> Call.exporterFor(Formats.scripts(), file)))
                .orElseGet(() -> Formats.scripts().get(0).create());
        String title = input.file()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse("");
        input.study(Diagram.Kind.BLOCKS, study -> {
            if (call.has("--break")) {
                // A script does without L where there is no clear loop, but a wrong choice is a fault.
                study.withValues().loop();
            }
            byte[] script = bytes(exporter, title, study);
            out.ifPresent(file -> ModelFiles.write(file, stream -> stream.write(script)));
            print(call, study, out, new String(script, StandardCharsets.UTF_8));
        });
    }

    private static void print(Call call, Study study, Optional<Path> out, String script) {
        Assurance assurance = new ScriptedDiagram(study).assurance();
        if (call.wantsJson()) {
            Json json = assurance.addTo(new Json().put("script", script));
            out.ifPresent(file -> json.put("file", file));
            call.answer(study.opened().isEmpty() ? json : json.put("opened", study.opened()));
        } else if (out.isEmpty()) {
            call.console().print(script);
        }
        call.tell(assurance, false);
    }

    private static byte[] bytes(ReportExporter exporter, String title, Study study) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            exporter.write(title, study, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<String> ids() {
        return Formats.scripts().stream().map(Format::id).toList();
    }
}
