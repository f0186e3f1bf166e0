package org.loopwright.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.analysis.host.InstalledAnalysis;

/** The built-in commands, and one for each installed analysis. */
final class Commands {
    private Commands() {}

    static List<Command> builtIn() {
        return List.of(
                new TransferCommand(),
                new MasonCommand(),
                new ReduceCommand(),
                new ConvertCommand(),
                new ScriptCommand(),
                new ReportCommand(),
                new CodeCommand());
    }

    static List<Command> analyses() {
        return InstalledAnalysis.all().stream()
                .<Command>map(AnalysisCommand::new)
                .toList();
    }

    /** A built-in command is found without reading the extension registry. */
    static Command named(String name) {
        for (Command command : builtIn()) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        return InstalledAnalysis.find(name).<Command>map(AnalysisCommand::new).orElseThrow(() -> unknown(name));
    }

    private static WrongCallException unknown(String name) {
        String names = Stream.concat(builtIn().stream(), analyses().stream())
                .map(Command::name)
                .collect(Collectors.joining(", "));
        return new WrongCallException((name.startsWith("-")
                        ? "A command must come before " + name
                        : "There is no command or file \"" + name + "\"")
                + ". The commands are " + names + ".\nTry \"loopwright --help\".");
    }
}
