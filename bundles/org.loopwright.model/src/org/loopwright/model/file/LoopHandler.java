package org.loopwright.model.file;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.loop.MReduction;
import org.loopwright.model.loop.MReductionStep;
import org.loopwright.model.loop.MSubsystem;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * EMF's XMI handler, confined to one file: left alone, it would fetch unknown namespaces, schema locations and
 * references. It stops at the first fault, and leaves the ends of connections to the {@link Linker}.
 */
@NonNullByDefault({})
final class LoopHandler extends SAXXMIHandler {

    private static final Pattern NAMESPACE = Pattern.compile("urn:loopwright:model:([1-9][0-9]*)");

    private final String fileName;
    private final Linker linker;
    private int depth;
    private String namespace;

    private MDocument document;

    LoopHandler(XMLResource resource, String fileName, Linker linker) {
        super(resource, new XMIHelperImpl(resource), Map.of());
        this.fileName = fileName;
        this.linker = linker;
    }

    MDocument document() {
        return document;
    }

    InputException damaged(String cause) {
        return refusal("The file is damaged. " + cause);
    }

    private InputException refusal(String cause) {
        return new InputException(fileName + ":" + getLineNumber() + ":" + getColumnNumber() + ": " + cause);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (depth == 0) {
            checkVersion(name, attributes);
        }
        // The document, its diagram and an item, and for each level a subsystem and its diagram; in a step, two more.
        if (++depth > 2 * FileLimits.SUBSYSTEM_DEPTH + (depth > 2 && objects.get(1) instanceof MReduction ? 5 : 3)) {
            throw refusal(Limits.message("Subsystems are nested too deeply", FileLimits.SUBSYSTEM_DEPTH, ""));
        }

        EObject parent = objects.peekEObject();
        if (name.equals("diagram")
                && parent != null
                && parent.eContents().stream().anyMatch(MDiagram.class::isInstance)) {
            throw damaged("There is a second diagram here.");
        }
        if (name.equals("reduction")
                && (!LoopFiles.SECOND_NAMESPACE.equals(namespace)
                        || document != null && document.getReduction() != null)) {
            throw damaged("<reduction> does not belong here.");
        }
        super.startElement(uri, localName, name, attributes);
        EObject object = objects.peekEObject();
        if (depth == 1 && object instanceof MDocument root) {
            document = root;
        } else if (object == null || parent == null || object.eContainer() != parent) {
            throw damaged("<" + name + "> does not belong here.");
        }
        ObjectConstraint.firstFault(object)
                .or(() -> linker.register(object, getLineNumber()))
                .ifPresent(fault -> {
                    throw damaged(fault);
                });
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        EObject object = objects.peekEObject();
        if (object instanceof MDocument root && root.getDiagram() == null
                || object instanceof MSubsystem subsystem && subsystem.getDiagram() == null
                || object instanceof MReduction reduction && reduction.getDiagram() == null
                || object instanceof MReductionStep step && step.getDiagram() == null) {
            throw damaged("A diagram is missing here.");
        }
        if (object instanceof MReduction reduction && reduction.getSteps().isEmpty()) {
            throw damaged("The reduction has no step.");
        }
        if (object instanceof MReductionStep step
                && (step.getBasis() < 0
                        || step.getBasis() >= document.getReduction().getSteps().size())) {
            throw damaged("The basis of this step is not an earlier step.");
        }
        depth--;
        super.endElement(uri, localName, name);
    }

    private void checkVersion(String root, Attributes attributes) {
        int colon = root.indexOf(':');
        namespace = attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + root.substring(0, colon));
        if (MLoopPackage.eNS_URI.equals(namespace) || LoopFiles.SECOND_NAMESPACE.equals(namespace)) {
            return;
        }
        Matcher version = NAMESPACE.matcher(String.valueOf(namespace));
        throw refusal(
                version.matches()
                        ? "The file has format " + version.group(1)
                                + " and was saved by a newer version of Loopwright. Update Loopwright to open it."
                        : "This is not a Loopwright file.");
    }

    @Override
    protected EPackage getPackageForURI(String uri) {
        if (!namespace.equals(uri)) {
            throw damaged("The namespace " + uri + " is unknown.");
        }
        return MLoopPackage.eINSTANCE;
    }

    @Override
    protected void handleTopLocations(String prefix, String name) {
        // Schema locations are never followed.
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String reference) {
        throw refusal("A reference to another file is not allowed in a Loopwright file.");
    }

    @Override
    protected void setAttribValue(EObject object, String name, String value) {
        if (object instanceof MConnection connection && (name.equals("source") || name.equals("target"))) {
            linker.expect(connection, name.equals("source"), value);
        } else if (object.eClass().getEStructuralFeature(name) instanceof EAttribute) {
            super.setAttribValue(object, name, value);
        } else {
            throw damaged("'" + name + "' does not belong here.");
        }
    }

    @Override
    public void error(XMIException fault) {
        if (fault instanceof FeatureNotFoundException unknown) {
            throw damaged("'" + unknown.getName() + "' does not belong here.");
        }
        if (fault instanceof ClassNotFoundException unknown) {
            throw damaged("The type '" + unknown.getName() + "' is unknown or does not belong here.");
        }
        if (fault instanceof IllegalValueException illegal && illegal.getValue() instanceof String value) {
            throw damaged("'" + value + "' is not a value for '"
                    + illegal.getFeature().getName() + "'.");
        }
        throw damaged("This does not belong here.");
    }
}
