package org.loopwright.io.code;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.digital.DigitalBlock;
import org.loopwright.analysis.digital.FilterStructure;
import org.loopwright.analysis.digital.NumberType;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.file.AtomicFiles;
import org.loopwright.model.validation.Descriptions;

/** A block as a C99 source file and its header. The code allocates nothing, has no globals and calls no library. */
public final class ControllerCode {
    private final DigitalBlock block;
    private final String name;
    private final NumberType type;
    private final Optional<OutputLimits> limits;
    private final FilterStructure structure;
    private final StepFunction step;
    private final String definitions;
    private final Text equation;
    private final List<String> moved;
    private final List<String> warnings = new ArrayList<>();

    /** @param wantedName starts each identifier, once it is made a valid one */
    public ControllerCode(DigitalBlock block, String wantedName, NumberType type, Optional<OutputLimits> limits) {
        this.block = block;
        this.type = type;
        this.limits = limits;
        name = identifier(wantedName);
        structure = FilterStructure.of(block.function(), limits.isPresent());
        step = new StepFunction(name, type, structure, limits);
        definitions = step.definitions();
        equation = block.equation();
        moved = type.movedPoles(structure);
        if (!name.equals(wantedName)) {
            warnings.add("The name is changed to " + name + ", which every C compiler takes.");
        }
        if (limits.isPresent() && structure.restPersists()) {
            warnings.add("Anti-windup holds only integrators. This block has another pole on or outside the unit"
                    + " circle, whose state can still grow while the output is at a limit.");
        }
    }

    /** Returns the valid name in C that is nearest to a text. */
    public static String identifier(String text) {
        return CText.identifier(text);
    }

    /** Returns the header that goes with a source file, and refuses a file that C could not name. */
    public static Path headerOf(Path source) {
        String file = String.valueOf(source.getFileName());
        if (!file.matches("(?s).+\\.c")) {
            throw new InputException("The name of the file must end in .c, unlike " + file + ".");
        }
        if (!file.matches("[\\p{L}\\p{M}\\p{N} _.,+()–-]+")) {
            throw new InputException("The name " + file
                    + " cannot stand in an #include. Use letters, digits, spaces, hyphens and underscores.");
        }
        return source.resolveSibling(file.replaceFirst("c$", "h"));
    }

    /** Returns what each identifier starts with. */
    public String name() {
        return name;
    }

    /** Returns the difference equation, what was chosen, and what the user should know before running the code. */
    public Result summary() {
        Result.Builder result = Result.builder(block.assurance())
                .formula("The difference equation of " + Descriptions.of(block.item()), equation);
        moved.forEach(sentence -> result.caveat(Certainty.APPROXIMATED, sentence));
        warnings.forEach(result::warning);
        notes().forEach(result::remark);
        return result.json("name", name)
                .json("type", type.word())
                .json("expression", block.function())
                .json("equation", equation.plain())
                .json("notes", notes())
                .build();
    }

    /** Writes a source file, and its {@linkplain #headerOf header} beside it. */
    public void write(Path source) {
        Path header = headerOf(source);
        String code = CText.comment(List.of(
                        "Written by Loopwright. " + header.getFileName() + " says what this computes.",
                        "To test it: cc -std=c99 -D" + name.toUpperCase(Locale.ROOT) + "_TEST \"" + source.getFileName()
                                + "\" && ./a.out"))
                + "#include \"" + header.getFileName() + "\"\n\n" + definitions + "\n"
                + new SelfTest(structure, type).program(name, limits);
        String declarations = header();
        AtomicFiles.write(source, code.getBytes(StandardCharsets.UTF_8));
        AtomicFiles.write(header, declarations.getBytes(StandardCharsets.UTF_8));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(block.origin());
        limits.ifPresent(range -> notes.add("The output stays between "
                + Numbers.format(range.low().doubleValue()) + " and "
                + Numbers.format(range.high().doubleValue())
                + (structure.integrators().isEmpty()
                        ? ". The block has no pole at exactly z = 1, so there is no integrator to hold."
                        : ", and the integrator stops where it would push the output past a limit.")));
        return notes;
    }

    private String header() {
        List<String> about = new ArrayList<>(
                List.of("Written by Loopwright from " + Descriptions.of(block.item()) + ":", block.written(), ""));
        about.addAll(notes());
        about.addAll(List.of("", "Rounded for reading, the difference equation is", equation.plain()));
        summary().assurance().caveats().forEach(caveat -> about.addAll(List.of("", "Warning: " + caveat)));
        return CText.comment(about) + """
                #ifndef LOOPWRIGHT_%1$s_H
                #define LOOPWRIGHT_%1$s_H

                #ifdef __cplusplus
                extern "C" {
                #endif

                /* All that one controller remembers. */
                typedef struct {
                %3$s} %1$s_state;

                /* Puts the controller at rest. Call it before the first step. */
                void %1$s_reset(%1$s_state *state);

                /* Takes one sample of the input and returns the output. Call it once in each sample time. */
                %2$s %1$s_step(%1$s_state *state, %2$s u);

                #ifdef __cplusplus
                }
                #endif

                #endif
                """.formatted(name, type.word(), step.members());
    }
}
