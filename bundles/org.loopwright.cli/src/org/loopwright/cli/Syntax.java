package org.loopwright.cli;

import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares arguments to picocli. Its annotations are not used: analyses add options at run time, and reflection is slow. */
record Syntax(CommandSpec spec) {
    private static final String CANDIDATES = "${COMPLETION-CANDIDATES}.";

    void flag(String name, String description) {
        spec.addOption(OptionSpec.builder(name)
                .description(literal(description))
                .type(boolean.class)
                .build());
    }

    void option(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .description(literal(description))
                .type(String.class)
                .build());
    }

    /** Adds an option whose help ends with its values, which are asked for only if the help is shown. */
    void choice(String name, String label, String description, Supplier<List<String>> values) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .description(literal(description) + " " + CANDIDATES)
                .completionCandidates(() -> values.get().iterator())
                .type(String.class)
                .build());
    }

    void repeatable(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .description(literal(description))
                .type(String[].class)
                .build());
    }

    /** Adds a bare word. Which ones are present is checked by the command, as an option can stand in for a model. */
    void word(String label, String description) {
        spec.addPositional(positional(label).description(literal(description)).build());
    }

    /** Adds the bare word that names the file to write. Its help lists the endings, asked for only if it is shown. */
    void outputFile(Supplier<List<String>> endings) {
        spec.addPositional(positional("OUT")
                .description("The file to write: " + CANDIDATES)
                .completionCandidates(() -> endings.get().iterator())
                .build());
    }

    private PositionalParamSpec.Builder positional(String label) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(spec.positionalParameters().size()))
                .arity("0..1")
                .required(false)
                .paramLabel(label)
                .type(String.class);
    }

    /** Picocli takes help texts for format strings. */
    static String literal(String text) {
        return text.replace("%", "%%");
    }
}
