package org.loopwright.io.foreign.file;

import java.util.ArrayDeque;
import java.util.Deque;
import org.loopwright.algebra.Cancellation;

/** Builds the trees of one file as sections open and close, and holds them to the limits. */
public final class FileNodeStack {
    private final Deque<FileNode> open = new ArrayDeque<>();
    private long sections;
    private long blocks;

    /** Announces what a text holds, before it is read. Counting is much quicker than reading up to a limit. */
    public void expect(int moreSections, int moreBlocks) {
        sections += moreSections;
        blocks += moreBlocks;
        ImportLimits.check(blocks, ImportLimits.BLOCKS, "The file has too many blocks");
        ImportLimits.check(sections, ImportLimits.SECTIONS, "The file has too many sections");
    }

    public FileNode open(String kind) {
        Cancellation.check();
        ImportLimits.check(open.size() + 1, ImportLimits.SECTION_DEPTH, "Sections are nested too deeply");

        FileNode section = new FileNode(kind);
        if (!open.isEmpty()) {
            current().children().add(section);
        }
        open.push(section);
        return section;
    }

    public FileNode current() {
        return open.getFirst();
    }

    public FileNode close() {
        return open.pop();
    }

    public boolean isEmpty() {
        return open.isEmpty();
    }
}
