package org.loopwright.io.foreign.file;

import java.util.ArrayDeque;
import java.util.Deque;
import org.loopwright.algebra.Cancellation;

/** Builds the trees of one file as sections open and close, and holds them to the limits. */
public final class SectionStack {
    private final Deque<Section> open = new ArrayDeque<>();
    private int sections;
    private int blocks;

    /** Refuses the file if so many more sections would be too many, which is quicker than reading up to the limit. */
    public void expect(int more) {
        ImportLimits.check((long) sections + more, ImportLimits.SECTIONS, "The file has too many sections");
    }

    public Section open(String kind) {
        Cancellation.check();
        expect(1);
        sections++;
        ImportLimits.check(open.size() + 1, ImportLimits.SECTION_DEPTH, "Sections are nested too deeply");
        if (kind.endsWith("Block")) {
            ImportLimits.check(++blocks, ImportLimits.BLOCKS, "The file has too many blocks");
        }
        Section section = new Section(kind);
        if (!open.isEmpty()) {
            current().children().add(section);
        }
        open.push(section);
        return section;
    }

    public Section current() {
        return open.getFirst();
    }

    public Section close() {
        return open.pop();
    }

    public boolean isEmpty() {
        return open.isEmpty();
    }
}
