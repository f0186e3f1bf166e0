package org.loopwright.editor.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Retyping;
import org.loopwright.editor.edits.SampleTimes;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;

/** The properties of one item, or of the document for an empty id. Setting one is an undo step. */
final class Properties implements IPropertySource {
    /** One row: text if it has no choices, and otherwise the chosen one. */
    private record Row(
            String label, String value, List<String> choices, boolean numeric, Function<String, Edit> change) {
        Row(String label, String value, List<String> choices, Function<String, Edit> change) {
            this(label, value, choices, false, change);
        }
    }

    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\s*-?\\d{1,6}\\s*");

    private final EditorSession session;
    private final String id;

    Properties(EditorSession session, String id) {
        this.session = session;
        this.id = id;
    }

    private List<Row> rows() {
        DrawnPage sheet = session.sheet();
        if (id.isEmpty()) {
            Document document = sheet.document();
            return List.of(new Row(
                    "Sample time",
                    document.sampleTime(),
                    List.of(),
                    text -> new Edit("Set Sample Time", SampleTimes.set(document, text.strip()), List.of())));
        }
        return sheet.diagram().find(id).map(this::rowsOf).orElse(List.of());
    }

    private List<Row> rowsOf(Item item) {
        List<Row> rows = new ArrayList<>();
        if (item instanceof Note note) {
            rows.add(text("Text", note.text(), note::withText));
            rows.add(number("Width", note.width(), width -> note.withWidth(Math.max(0, width))));
        } else {
            rows.add(text(item instanceof Wire ? "Signal" : "Name", item.name(), name -> item.withName(name.strip())));
        }
        if (item instanceof Block block) {
            rows.add(text("Expression", block.expression(), text -> Retyping.withExpression(block, text.strip())));
        } else if (item instanceof Branch branch) {
            rows.add(text("Expression", branch.expression(), text -> branch.withExpression(text.strip())));
        } else if (item instanceof Wire wire && session.sheet().sign(id).isPresent()) {
            rows.add(
                    choice("Sign", wire.negative() ? 1 : 0, List.of("+", "−"), index -> wire.withNegative(index == 1)));
        } else if (item instanceof Node node) {
            List<String> roles = List.of("mixed", "input", "output");
            rows.add(choice("Role", node.role().ordinal(), roles, index -> node.withRole(Node.Role.values()[index])));
        }
        if (item instanceof Element element) {
            if (element instanceof Block || element instanceof Subsystem) {
                int faces = element.flipped() ? 1 : 0;
                rows.add(choice("Faces", faces, List.of("right", "left"), index -> element.withFlipped(index == 1)));
            }
            Point centre = PageGrid.centre(element);
            rows.add(number("x", centre.x(), x -> element.at(new Point(x, centre.y()))));
            rows.add(number("y", centre.y(), y -> element.at(new Point(centre.x(), y))));
        }
        return rows;
    }

    private Row text(String label, String value, Function<String, Item> change) {
        return new Row(
                label, value, List.of(), text -> Retyping.replace(session.sheet(), change.apply(text), "Set " + label));
    }

    private Row number(String label, int value, IntFunction<Item> change) {
        Row row = text(label, Integer.toString(value), text -> change.apply(Integer.parseInt(text.strip())));
        return new Row(label, row.value(), List.of(), true, row.change());
    }

    private Row choice(String label, int chosen, List<String> choices, IntFunction<Item> change) {
        Row row = text(label, choices.get(chosen), text -> change.apply(choices.indexOf(text)));
        return new Row(label, row.value(), choices, row.change());
    }

    private Optional<Row> row(Object label) {
        return rows().stream().filter(row -> row.label().equals(label)).findFirst();
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return rows().stream()
                .map(row -> row.choices().isEmpty()
                        ? PropertyFields.text(row.label(), session.drafts(), text -> objection(row, (String) text))
                        : PropertyFields.choice(row.label(), row.choices()))
                .toArray(IPropertyDescriptor[]::new);
    }

    /** Why a text cannot be the value, for the status line. */
    private static @Nullable String objection(Row row, String text) {
        return row.numeric() && !WHOLE_NUMBER.matcher(text).matches()
                ? row.label() + " is a whole number, such as 120."
                : null;
    }

    @Override
    public Object getPropertyValue(Object label) {
        return row(label)
                .<Object>map(row ->
                        row.choices().isEmpty() ? row.value() : row.choices().indexOf(row.value()))
                .orElse("");
    }

    @Override
    public void setPropertyValue(Object label, Object value) {
        row(label).ifPresent(row -> {
            String text = value instanceof Integer index
                    ? index < 0 ? row.value() : row.choices().get(index)
                    : (String) value;
            session.execute(row.change().apply(text));
        });
    }

    @Override
    public Object getEditableValue() {
        return id;
    }

    @Override
    public boolean isPropertySet(Object label) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object label) {
        // No property has a default to go back to.
    }
}
