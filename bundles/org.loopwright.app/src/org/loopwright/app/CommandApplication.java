package org.loopwright.app;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.loopwright.cli.Main;

/**
 * Runs a command inside OSGi, for debugging from the IDE. The installed product runs commands on a plain class path,
 * which the IDE cannot imitate: its copies of the platform's jars are signed, and their signatures clash there.
 */
public final class CommandApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Main.run(
                List.of(arguments),
                System.in,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
