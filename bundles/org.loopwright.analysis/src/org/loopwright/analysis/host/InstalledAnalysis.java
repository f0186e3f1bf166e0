package org.loopwright.analysis.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.NoLoopException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.OfWholeDiagram;
import org.loopwright.analysis.extension.Extension;
import org.loopwright.analysis.extension.Extensions;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Document;

/** An analysis as its plug-in declares it. Its code is loaded only when it is asked for its options or run. */
public final class InstalledAnalysis {
    private static final String POINT = "org.loopwright.analysis.analyses";

    private final Extension extension;

    private InstalledAnalysis(Extension extension) {
        this.extension = extension;
    }

    /** Returns all analyses, in the order of menus and reports. */
    public static List<InstalledAnalysis> all() {
        return Extensions.of(POINT, "analysis").stream()
                .sorted(Comparator.comparingInt(Extension::order).thenComparing(each -> each.attribute("id")))
                .map(InstalledAnalysis::new)
                .toList();
    }

    /** Returns the analysis with an id. */
    public static Optional<InstalledAnalysis> find(String id) {
        return all().stream().filter(each -> each.id().equals(id)).findFirst();
    }

    /** Returns the id, which is also the name of the command, such as {@code margins}. */
    public String id() {
        return extension.attribute("id");
    }

    /** Returns the title of the view and of the report's section. */
    public String name() {
        return extension.attribute("name");
    }

    /** Returns one sentence on what the analysis gives. */
    public String description() {
        return extension.attribute("description");
    }

    /** Returns the heading under which menus list it, such as "Frequency Domain". */
    public Optional<String> group() {
        return extension.optionalAttribute("group").filter(group -> !group.isBlank());
    }

    /** Returns whether results have plots, so that the command takes {@code --plot} and {@code --csv}. */
    public boolean hasPlots() {
        return Boolean.parseBoolean(extension.optionalAttribute("plots").orElse("false"));
    }

    /** Returns whether results have a state-space model, so that the command takes {@code --format}. */
    public boolean hasModels() {
        return Boolean.parseBoolean(extension.optionalAttribute("models").orElse("false"));
    }

    /** Returns sample calls for the command's help: the arguments that follow its name. */
    public List<String> examples() {
        return extension.children("example").stream()
                .map(each -> each.attribute("arguments"))
                .toList();
    }

    /** Returns what the user can choose. */
    public List<Option> options() {
        return extension.create(Analysis.class).options();
    }

    /** Returns whether an option counts; see {@link Analysis#uses}. */
    public boolean uses(Option option, Arguments arguments) {
        return extension.create(Analysis.class).uses(option, arguments);
    }

    /** Returns whether an option can change the result; see {@link Analysis#matters}. */
    public boolean matters(Option option, Document document) {
        return extension.create(Analysis.class).matters(option, document);
    }

    /** Runs the analysis, on the {@link Linearisation} unless it is declared nonlinear; see {@link Analysis#run}. */
    public Result run(Study study, Arguments arguments) {
        if (study.leftOut().isEmpty()) {
            return explained(study, arguments);
        }
        try {
            return explained(
                    extension.create(Analysis.class) instanceof OfWholeDiagram ? study.whole() : study, arguments);
        } catch (NoLoopException inTheContinuousPart) {
            // Only a loop of the sampled part can be meant, and the result says that it is in z.
            return explained(study.whole(), arguments);
        }
    }

    private Result explained(Study study, Arguments arguments) {
        Result result =
                study.frequencyUnit().during(() -> SamplingNote.of(study).explain(linearIfNeeded(study, arguments)));
        if (study.frequencyUnit() == FrequencyUnit.HERTZ) {
            List<Part> warned = new ArrayList<>(result.parts());
            arguments.bareFrequencies(options()).forEach(warning -> warned.add(new Remark(warning, true)));
            result = new Result(warned, result.plots(), result.json(), result.model(), result.assurance());
        }
        if (study.opened().isEmpty()) {
            return result;
        }
        List<Part> parts = new ArrayList<>(result.parts());
        parts.add(result.verdict().isPresent() ? 1 : 0, new Remark(OpenedNote.of(study), false));
        return new Result(
                parts, result.plots(), result.json().put("opened", study.opened()), result.model(), result.assurance());
    }

    private Result linearIfNeeded(Study study, Arguments arguments) {
        Analysis analysis = extension.create(Analysis.class);
        if (Boolean.parseBoolean(extension.optionalAttribute("nonlinear").orElse("false"))) {
            return StandIns.explain(analysis.run(study, arguments), study);
        }
        Linearisation linear = Linearisation.of(study);
        return StandIns.explain(linear.explain(analysis.run(linear.study(), arguments)), study);
    }
}
