package org.loopwright.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import picocli.CommandLine;

/** The arguments of one call of a command, and where it prints. */
final class Call {
    private final CommandLine.ParseResult parsed;
    private final Console console;
    private final Deque<String> words = new ArrayDeque<>();

    private final CallFiles files = new CallFiles();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Optional<Json> answer = Optional.empty();

    Call(CommandLine.ParseResult parsed, Console console) {
        this.parsed = parsed;
        this.console = console;
        parsed.matchedPositionals().forEach(positional -> words.addAll(positional.originalStringValues()));
    }

    Console console() {
        return console;
    }

    CallFiles files() {
        return files;
    }

    /** Warns at once on standard error, and later in the JSON. */
    void warn(String message) {
        if (warnings.add(message)) {
            console.warn(message);
        }
    }

    /** Repeats caveats on standard error, unless a person sees them in the text: a program may keep only the result. */
    void tell(Assurance assurance, boolean inText) {
        if (!inText || !console.isTerminal()) {
            assurance.caveats().forEach(console::warn);
        }
    }

    /** Keeps the JSON of the result until {@link #finish()}, when all warnings are known. */
    void answer(Json json) {
        answer = Optional.of(json);
    }

    void finish() {
        answer.ifPresent(json -> console.print((warnings.isEmpty() ? json : json.put("warnings", warnings)) + "\n"));
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    boolean wantsJson() {
        return has("--json");
    }

    List<String> values(String option) {
        return has(option) ? parsed.matchedOption(option).originalStringValues() : List.of();
    }

    Optional<String> value(String option) {
        return values(option).stream().findFirst();
    }

    /** Returns the value of an option that takes one of a few words, in either case. */
    Optional<String> choice(String option, List<String> choices) {
        return value(option)
                .map(value -> choices.stream()
                        .filter(value::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new WrongCallException(option + " must be one of "
                                + String.join(", ", choices) + ", not \"" + value + "\".")));
    }

    /** Takes the first bare word that is left. */
    Optional<String> firstWord() {
        return Optional.ofNullable(words.pollFirst());
    }

    /** Takes the last bare word as the file to write. */
    Path outputFile() {
        String word = words.pollLast();
        if (word == null || words.isEmpty() && !has("--system") && !has("--loop")) {
            throw new WrongCallException("Give a model, and then the file to write.");
        }
        return files.claim(path(word), "the file to write");
    }

    /** Picks a format by the ending of a file that the call names. */
    static <T> T exporterFor(List<Format<T>> formats, Path file) {
        try {
            return Formats.forFile(formats, file).create();
        } catch (InputException e) {
            throw new WrongCallException(e.getMessage());
        }
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" cannot be the name of a file here: " + e.getReason() + ".", e);
        }
    }
}
