package org.loopwright.editor.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.KeptSteps;
import org.loopwright.editor.actions.Notices;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.typeset.Typesetter;

/** A strip above the canvas, there only when needed: the step that is shown, the way back out of a subsystem, and notices that need no dialog. */
final class NoticeBar extends Composite implements Notices {
    private final EditorSession session;
    private final Link link;
    private final List<Runnable> targets = new ArrayList<>();
    private String notice = "";
    private Map<String, Runnable> offers = Map.of();

    NoticeBar(Composite parent, EditorSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        GridDataFactory.fillDefaults().applyTo(this);
        GridLayoutFactory.fillDefaults().margins(8, 5).applyTo(this);
        link = new Link(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(link);
        link.addListener(
                SWT.Selection,
                event -> targets.get(Integer.parseInt(event.text)).run());
        session.addListener(change -> {
            if (change == DiagramSession.Change.DOCUMENT || change == DiagramSession.Change.VIEW) {
                clear();
            }
        });
        Appearance.onChange(this, this::rebuild);
        rebuild();
    }

    @Override
    public void show(String text, Map<String, Runnable> links) {
        notice = text;
        offers = links;
        rebuild();
    }

    @Override
    public void clear() {
        show("", Map.of());
    }

    @Override
    public Optional<Runnable> offer() {
        return offers.values().stream().findFirst();
    }

    /** What a hint has lit up means nothing without its words. */
    private void dismiss() {
        clear();
        session.highlight(List.of());
    }

    private void rebuild() {
        if (isDisposed()) {
            return;
        }
        targets.clear();
        List<String> words = new ArrayList<>();
        words.addAll(StepTrail.words(session, this::anchor));
        if (!session.page().isEmpty()) {
            words.add(trail(session.page()));
        }
        if (!notice.isEmpty()) {
            words.add(escaped(notice));
            offers.forEach((label, action) -> words.add(anchor(label, action)));
            words.add(anchor("Close", this::dismiss));
        }
        String warning = StepTrail.warning(session);
        if (!warning.isEmpty()) {
            words.add("\n⚠ " + escaped(Typesetter.withMinusSigns(warning)));
            if (session.history().isOutdated()) {
                words.add(anchor("Take the steps again", () -> KeptSteps.retake(session, getShell())));
            }
        }
        for (Control control : List.of(this, link)) {
            Appearance.fixBackground(control, Ink.REGION);
        }
        link.setForeground(Appearance.color(Ink.TEXT));
        link.setLinkForeground(Appearance.color(Ink.SELECTION));
        GridData data = (GridData) getLayoutData();
        if (!words.isEmpty() || !data.exclude) {
            link.setText(String.join("     ", words));
            data.exclude = words.isEmpty();
            setVisible(!data.exclude);
            getParent().layout(true, true);
        }
    }

    private String trail(String page) {
        Document document = session.sheet().document();
        String name = page.isEmpty()
                ? "Top"
                : document.find(page)
                        .map(Item::name)
                        .filter(text -> !text.isBlank())
                        .orElse("Subsystem");
        String step = page.equals(session.page()) ? escaped(name) : anchor(name, () -> session.showPage(page));
        return page.isEmpty() ? step : trail(document.ownerOf(page)) + "  ›  " + step;
    }

    private String anchor(String label, Runnable action) {
        targets.add(action);
        return "<a href=\"" + (targets.size() - 1) + "\">" + escaped(label) + "</a>";
    }

    /** A link has no escape for markup; a word joiner after the bracket keeps it from being a tag. */
    private static String escaped(String text) {
        return text.replace("&", "&&").replace("<", "<\u2060");
    }
}
