package org.loopwright.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.loopwright.model.snapshot.Document;

/**
 * What the diagram editor opens: a document that has already been read, and where it belongs. Two inputs are equal if
 * they have the same file, so that opening a file twice shows the editor that has it.
 */
public final class DiagramInput implements IEditorInput {
    public static final String EDITOR_ID = "org.loopwright.editor.diagram";

    private final Document document;
    private final Optional<Path> file;
    private final String name;
    private final boolean unsaved;
    private final Optional<Path> source;
    private final FileVersion version;
    private final List<String> doubts;

    /**
     * @param file the {@code .loop} file that Save writes. It is absent for a new or an imported document, so that Save
     *     asks for one and an imported file is never overwritten
     * @param name the title, which also suggests a file name
     * @param unsaved whether the document holds work that closing would lose
     */
    public DiagramInput(Document document, Optional<Path> file, String name, boolean unsaved) {
        this(document, file, name, unsaved, Optional.empty(), FileVersion.MISSING, List.of());
    }

    private DiagramInput(
            Document document,
            Optional<Path> file,
            String name,
            boolean unsaved,
            Optional<Path> source,
            FileVersion version,
            List<String> doubts) {
        this.version = version;
        this.doubts = List.copyOf(doubts);
        this.source = source;
        this.document = document;
        this.file = file.map(path -> path.toAbsolutePath().normalize());
        this.name = name;
        this.unsaved = unsaved;
    }

    /** A document as it is in a {@code .loop} file. */
    public static DiagramInput of(Document document, Path file) {
        return new DiagramInput(document, Optional.of(file), String.valueOf(file.getFileName()), false);
    }

    /** A document that has no file yet and that can be closed without a question until it is edited. */
    public static DiagramInput untitled(Document document, String name) {
        return new DiagramInput(document, Optional.empty(), name, false);
    }

    /** A document from a file of another format, which Save must not write. */
    public static DiagramInput imported(Document document, Path source) {
        return new DiagramInput(
                document,
                Optional.empty(),
                String.valueOf(source.getFileName()),
                false,
                Optional.of(source),
                FileVersion.MISSING,
                List.of());
    }

    /** A document that was made from another, such as by a conversion. It is in no file, so closing it asks first. */
    public static DiagramInput derived(Document document, String name) {
        return new DiagramInput(document, Optional.empty(), name, true);
    }

    /** Says which content of its file the document came from. Without that, Save asks before it replaces the file. */
    public DiagramInput readFrom(FileVersion content) {
        return new DiagramInput(document, file, name, unsaved, source, content, doubts);
    }

    /** Says what was doubtful in the text that the document was read from. */
    public DiagramInput withDoubts(List<String> warnings) {
        return new DiagramInput(document, file, name, unsaved, source, version, warnings);
    }

    /** Each names its line. The document may no longer show the cause, as with the % of {@code param K = 5%}. */
    public List<String> doubts() {
        return doubts;
    }

    public FileVersion version() {
        return version;
    }

    /** The file that it was imported from, beside which Save As starts. */
    public Optional<Path> source() {
        return source;
    }

    /** The document as it was opened; {@link DiagramSession#document()} has the edits. */
    public Document document() {
        return document;
    }

    public Optional<Path> file() {
        return file;
    }

    public boolean isUnsaved() {
        return unsaved;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getToolTipText() {
        return file.map(Path::toString).orElse(name);
    }

    @Override
    public boolean exists() {
        return file.isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    /** The application reopens files itself, as it alone can read every format. */
    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof DiagramInput that && file.isPresent() && file.equals(that.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
