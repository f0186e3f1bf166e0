package org.loopwright.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.notation.typeset.MissingLetters;

/** The entry point of the commands. The exit status is 0 when done, 1 if the input cannot be used, 2 for a wrong call. */
public final class Main {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final int WRONG_CALL = 2;

    /** Deep recursion on large expressions needs more than a thread's usual stack; only the part in use takes memory. */
    private static final long STACK_BYTES = 256L << 20;

    private Main() {}

    /** Runs one command and ends the process. Output is UTF-8 whatever the locale. */
    public static void main(String[] arguments) {
        // Picocli would load java.sql and java.time to register converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Runnable command = () ->
                System.exit(run(List.of(arguments), System.in, writer(FileDescriptor.out), writer(FileDescriptor.err)));
        new Thread(null, command, "command", STACK_BYTES).start();
    }

    /** Runs one command and returns its exit status. */
    public static int run(List<String> arguments, InputStream in, PrintWriter out, PrintWriter err) {
        Console console = new Console(in, out, err);
        int status = DONE;
        try {
            dispatch(arguments, console);
            MissingLetters.drawnLately().ifPresent(console::warn);
            if (out.checkError()) {
                throw new InputException("Cannot write to standard output.");
            }
        } catch (WrongCallException e) {
            console.error(e.getMessage());
            status = WRONG_CALL;
        } catch (InputException e) {
            console.error(e.getMessage());
            status = BAD_INPUT;
        } catch (OutOfMemoryError | StackOverflowError e) {
            console.error("The model is too large for the memory that Java was given.");
            status = BAD_INPUT;
        } catch (RuntimeException | LinkageError e) {
            if (System.getenv("LOOPWRIGHT_DEBUG") != null) {
                err.println(e
                        + Arrays.stream(e.getStackTrace())
                                .map(frame -> "\n\tat " + frame)
                                .collect(Collectors.joining()));
            }
            console.error("A fault in Loopwright or a plug-in: " + e + "\nSet LOOPWRIGHT_DEBUG=1 to see where.");
            status = BAD_INPUT;
        }
        out.flush();
        err.flush();
        return status;
    }

    private static void dispatch(List<String> arguments, Console console) {
        String first = arguments.isEmpty() ? "--help" : arguments.get(0);
        if (first.equals("--version") || first.equals("-V")) {
            console.print("Loopwright " + Overview.version() + "\n");
        } else if (!Set.of("--help", "-h", "help").contains(first)) {
            Invocation.run(Commands.named(first), arguments.subList(1, arguments.size()), console);
        } else if (arguments.size() > 1) {
            Invocation.run(Commands.named(arguments.get(1)), List.of("--help"), console);
        } else {
            console.print(Overview.text());
        }
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)));
    }
}
