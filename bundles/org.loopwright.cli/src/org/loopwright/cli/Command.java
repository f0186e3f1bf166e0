package org.loopwright.cli;

import java.util.List;

/** One command: what its help says, what it takes, and what it does. */
interface Command {
    String name();

    /** Returns one sentence on what it gives. */
    String description();

    /** Returns sample calls: the arguments that follow its name. */
    List<String> examples();

    /** Declares its own arguments, and those of {@link ModelInput}. */
    void declare(Syntax syntax);

    void run(Call call);
}
