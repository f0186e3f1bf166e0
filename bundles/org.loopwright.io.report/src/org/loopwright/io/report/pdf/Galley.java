package org.loopwright.io.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.io.figures.Pdf;

/**
 * Slabs in one long column, which is then cut into pages. A page ends before the first run of tied slabs that does not
 * fit it; only a run that is taller than a whole page is cut inside.
 */
final class Galley {
    /**
     * @param gap the space above, which the top of a page drops
     * @param tied whether it stays on the page of the one before
     * @param head what is repeated above it at the top of a page
     */
    private record Entry(Slab slab, double gap, boolean tied, Optional<Slab> head, String bookmark, boolean newPage) {}

    /** Passages of more lines may go on overleaf. */
    private static final int LINES_KEPT_TOGETHER = 8;

    private static final int LINES_AT_AN_END = 2;

    private final Paper paper;
    private final List<Entry> entries = new ArrayList<>();
    private boolean tie;
    private boolean newPage;
    private String bookmark = "";

    Galley(Paper paper) {
        this.paper = paper;
    }

    /** Keeps what comes next on the page of what came last. */
    void tie() {
        tie = true;
    }

    void newPage() {
        newPage = true;
    }

    /** Names what comes next in the reader's table of contents. */
    void bookmark(String title) {
        bookmark = title;
    }

    void add(double gap, Slab slab) {
        add(gap, List.of(slab), Optional.empty());
    }

    /** The lines of a passage or the rows of a table, of which none is left alone on a page. */
    void add(double gap, List<Slab> lines, Optional<Slab> head) {
        double room = paper.textHeight() - head.map(Slab::height).orElse(0.0);
        boolean whole = lines.size() <= LINES_KEPT_TOGETHER
                && lines.stream().mapToDouble(Slab::height).sum() < room / 3;
        for (int i = 0; i < lines.size(); i++) {
            boolean tied = i == 0 ? tie : whole || i < LINES_AT_AN_END || i > lines.size() - LINES_AT_AN_END;
            Slab line = lines.get(i).within(Double.POSITIVE_INFINITY, room);
            entries.add(new Entry(line, i == 0 ? gap : 0, tied, head, bookmark, newPage));
            tie = false;
            newPage = false;
            bookmark = "";
        }
    }

    /** At least one page. Its lists can be added to. */
    List<Pdf.Page> pages() {
        List<Pdf.Page> pages = new ArrayList<>(List.of(blank()));
        double used = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            double run = entry.tied ? 0 : heightOfRun(i);
            double needed = entry.gap + Math.max(entry.slab.height(), run <= paper.textHeight() ? run : 0);
            if (used > 0 && (entry.newPage || used + needed > paper.textHeight())) {
                pages.add(blank());
                used = entry.head.map(head -> place(head, 0, pages)).orElse(0.0);
            } else if (used > 0) {
                used += entry.gap;
            }
            if (!entry.bookmark.isEmpty()) {
                pages.get(pages.size() - 1).bookmarks().add(new Pdf.Bookmark(entry.bookmark, paper.margin() + used));
            }
            used = place(entry.slab, used, pages);
        }
        return pages;
    }

    private double heightOfRun(int first) {
        double height = entries.get(first).slab.height();
        for (int i = first + 1; i < entries.size() && entries.get(i).tied; i++) {
            height += entries.get(i).gap + entries.get(i).slab.height();
        }
        return height;
    }

    private double place(Slab slab, double top, List<Pdf.Page> pages) {
        pages.get(pages.size() - 1).content().addAll(slab.at(paper.margin(), paper.margin() + top));
        return top + slab.height();
    }

    private static Pdf.Page blank() {
        return new Pdf.Page(new ArrayList<>(), new ArrayList<>());
    }
}
