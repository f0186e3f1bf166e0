package org.loopwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.digital.DigitalBlock;
import org.loopwright.analysis.digital.NumberType;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.code.ControllerCode;
import org.loopwright.io.code.OutputLimits;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Item;

/** The command {@code code}, which writes a block as C. */
final class CodeCommand implements Command {
    private static final Option PREWARP = Option.of(
            Option.Kind.FREQUENCY, "prewarp", "Prewarp", "Where Tustin's method is exact, in rad/s or as in 5kHz.");

    @Override
    public String name() {
        return "code";
    }

    @Override
    public String description() {
        return "A controller as C99, with a header and a test program.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "--system \"(2z-1.9)/(z-1)\" --name ctl --out ctl.c",
                "--system \"2+5/s\" --period 1ms --method tustin --limits=-10,10 --type float --out pi.c");
    }

    @Override
    public void declare(Syntax syntax) {
        ModelInput.declareFile(syntax);
        syntax.option("--out", "FILE.c", "The source file to write. The header goes beside it.");
        syntax.option("--name", "NAME", "What the identifiers start with. Default: the name of the file.");
        syntax.option("--block", "NAME", "The block to write. Default: the only one, or the only one in z.");
        syntax.option("--period", "T", "The sample time for a block in s. Default: the diagram's own.");
        syntax.option("--method", "tustin|zoh|matched", "How to convert a block in s. Default: tustin.");
        syntax.option("--prewarp", "FREQUENCY", PREWARP.description());
        syntax.option("--type", "double|float", "The type of the numbers. Default: double.");
        syntax.option("--limits", "LOW,HIGH", "Keep the output in this range, with anti-windup.");
        ModelInput.declareOptions(syntax);
    }

    @Override
    public void run(Call call) {
        ModelInput.refuseOpenings(call);
        if (call.has("--loop")) {
            throw new WrongCallException("The code is that of one block, so give it with --system, not --loop.");
        }
        ModelInput input = ModelInput.of(call, List.of());
        Path source = Call.path(call.value("--out")
                .orElseThrow(() -> new WrongCallException("Give the file to write, as in --out ctl.c")));
        Path header = call.files().claim(ControllerCode.headerOf(source), "the header");
        call.files().claim(source, "the source file");
        String name = call.value("--name")
                .orElseGet(() -> ControllerCode.identifier(
                        String.valueOf(source.getFileName()).replaceFirst("\\.c$", "")));
        NumberType type = NumberType.valueOf(call.choice("--type", List.of("double", "float"))
                .orElse("double")
                .toUpperCase(Locale.ROOT));
        input.study(Diagram.Kind.BLOCKS, study -> {
            ControllerCode code = new ControllerCode(block(call, study), name, type, limits(call, study));
            code.write(source);
            Result result = code.summary();
            result.parts().stream()
                    .filter(part -> part instanceof Remark remark && remark.warning())
                    .forEach(part -> call.warn(((Remark) part).text()));
            call.tell(result.assurance(), !call.wantsJson());
            if (call.wantsJson()) {
                call.answer(result.json().put("files", List.of(source.toString(), header.toString())));
            } else {
                call.console().print(ResultText.of(result) + "\nWrote " + source + " and " + header + ".\n");
            }
        });
    }

    private static DigitalBlock block(Call call, Study study) {
        Item item = call.value("--block")
                .map(name -> Rewriting.named(study.document(), Names.normalize(name)))
                .orElseGet(() -> DigitalBlock.onlyOne(study.document()));
        if ((call.has("--method") || call.has("--prewarp")) && !DigitalBlock.isContinuous(item, study.document())) {
            call.warn("The block is not in s, so there is nothing for --method or --prewarp to convert.");
        }
        return DigitalBlock.of(
                study,
                item,
                call.value("--period").orElse(""),
                Discretisation.Method.named(call.choice("--method", List.of("tustin", "zoh", "matched"))
                        .orElse("tustin")),
                Arguments.of(
                                List.of(PREWARP),
                                Map.of(PREWARP.name(), call.value("--prewarp").orElse("")))
                        .exact(PREWARP)
                        .orElse(RationalFunction.ZERO));
    }

    private static Optional<OutputLimits> limits(Call call, Study study) {
        return call.value("--limits").map(text -> {
            String[] ends = text.split(",", -1);
            if (ends.length != 2) {
                throw new WrongCallException("--limits needs two numbers, as in --limits=-10,10.");
            }
            return OutputLimits.read(study, ends[0], ends[1]);
        });
    }
}
