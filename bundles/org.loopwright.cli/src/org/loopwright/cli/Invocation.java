package org.loopwright.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Parses the arguments of one command, and runs it or shows its help. */
final class Invocation {
    private static final int HELP_WIDTH = 100;

    private Invocation() {}

    static void run(Command command, List<String> arguments, Console console) {
        CommandSpec spec = CommandSpec.create().name("loopwright " + command.name());
        Syntax syntax = new Syntax(spec);
        command.declare(syntax);
        syntax.flag("--json", "Print the result as JSON.");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        CommandLine parser = new CommandLine(spec);
        try {
            CommandLine.ParseResult parsed = parser.parseArgs(arguments.toArray(new String[0]));
            if (parsed.isUsageHelpRequested()) {
                console.print(help(command, parser));
            } else {
                Call call = new Call(parsed, console);
                command.run(call);
                call.finish();
            }
        } catch (CommandLine.ParameterException | WrongCallException e) {
            String suggestion = e instanceof CommandLine.UnmatchedArgumentException unmatched
                            && !unmatched.getSuggestions().isEmpty()
                    ? " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                    : "";
            throw new WrongCallException(e.getMessage() + suggestion + "\nTry \"" + spec.name() + " --help\".");
        }
    }

    private static String help(Command command, CommandLine parser) {
        CommandSpec spec = parser.getCommandSpec();
        spec.parser().separator(" ");
        spec.usageMessage()
                .description(Syntax.literal(command.description()), "")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(26);
        StringBuilder text = new StringBuilder(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
        text.append(command.examples().isEmpty() ? "" : "\nExamples:\n");
        command.examples()
                .forEach(example -> text.append("  ")
                        .append(spec.name())
                        .append(' ')
                        .append(example)
                        .append('\n'));
        return text.toString();
    }
}
