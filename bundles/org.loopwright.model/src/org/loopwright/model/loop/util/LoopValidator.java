package org.loopwright.model.loop.util;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.loopwright.model.file.ObjectConstraint;
import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.MItem;
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Constraint;
import org.loopwright.model.validation.Problem;

/**
 * Checks the constraints that the Ecore declares, after EMF's own. Each name leads to an {@link ObjectConstraint} or a
 * {@link Constraint}, so the file reader, the commands and a {@link Diagnostician} share one set of rules.
 *
 * <p>The data of a diagnostic are the objects concerned, the most important first, and then its {@link Problem}.
 */
@NonNullByDefault({})
public final class LoopValidator extends EObjectValidator {
    public static final LoopValidator INSTANCE = new LoopValidator();
    public static final String SOURCE = "org.loopwright.model.loop";

    private static final Map<EClass, List<Rule>> RULES = MLoopPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .collect(Collectors.toMap(type -> type, LoopValidator::rulesOf));

    /** One declared constraint. */
    private interface Rule {
        List<Problem> check(EObject object, Map<Object, Object> context);
    }

    private LoopValidator() {}

    /** Returns all problems of a document as a {@link Diagnostician} finds them, errors first. */
    public static @NonNull List<@NonNull Problem> problems(Document document) {
        Document withoutHistory = new Document(
                document.diagram(),
                document.parameters(),
                document.definitions(),
                document.sampleTime(),
                document.loopBreak());
        return Diagnostician.INSTANCE.validate(LiveModel.create(withoutHistory)).getChildren().stream()
                .map(LoopValidator::problemOf)
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    private static @NonNull Problem problemOf(Diagnostic diagnostic) {
        List<?> data = diagnostic.getData();
        return data.get(data.size() - 1) instanceof Problem problem ? problem : Problem.error(diagnostic.getMessage());
    }

    @Override
    protected EPackage getEPackage() {
        return MLoopPackage.eINSTANCE;
    }

    @Override
    public boolean validate(EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
        if (CheckedDocument.isHistory(object)) {
            return true;
        }
        Map<Object, Object> shared = context == null ? new HashMap<>() : context;
        boolean valid = validate_EveryDefaultConstraint(object, diagnostics, context);
        for (Rule rule : RULES.get(type)) {
            for (Problem problem : rule.check(object, shared)) {
                valid = false;
                if (diagnostics != null) {
                    diagnostics.add(diagnosticOf(problem, object, shared));
                }
            }
        }
        return valid;
    }

    private static Diagnostic diagnosticOf(Problem problem, EObject object, Map<Object, Object> context) {
        List<Object> data = new ArrayList<>(CheckedDocument.of(object, context).items(problem.ids()));
        data.addAll(data.isEmpty() ? List.of(object, problem) : List.of(problem));
        return new BasicDiagnostic(
                problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                SOURCE,
                0,
                problem.message(),
                data.toArray());
    }

    private static List<Rule> rulesOf(EClass type) {
        return Stream.concat(type.getEAllSuperTypes().stream(), Stream.of(type))
                .flatMap(each -> EcoreUtil.getConstraints(each).stream())
                .map(LoopValidator::ruleNamed)
                .toList();
    }

    /** @throws IllegalArgumentException if the Ecore declares a constraint that nothing checks */
    private static Rule ruleNamed(String name) {
        String constant = name.replaceAll("(?<=.)(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
        for (ObjectConstraint own : ObjectConstraint.values()) {
            if (own.name().equals(constant)) {
                return (object, context) -> own.fault(object).stream()
                        .map(fault -> object instanceof MItem item && item.getId() != null
                                ? Problem.error(fault, item.getId())
                                : Problem.error(fault))
                        .toList();
            }
        }
        Constraint wide = Constraint.valueOf(constant);
        return (object, context) -> CheckedDocument.of(object, context).check(wide, object);
    }
}
