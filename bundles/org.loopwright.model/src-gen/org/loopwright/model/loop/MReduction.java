/**
 */
package org.loopwright.model.loop;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reduction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The steps by which the user has reduced the document's diagram, and that diagram as it was before the first. Each of these diagrams has ids of its own. A file that holds a reduction has format 2.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MReduction#getDiagram <em>Diagram</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReduction#getSteps <em>Steps</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getReduction()
 * @model
 * @generated
 */
public interface MReduction extends EObject {
	/**
	 * Returns the value of the '<em><b>Diagram</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The diagram as it was before the first step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diagram</em>' containment reference.
	 * @see #setDiagram(MDiagram)
	 * @see org.loopwright.model.loop.MLoopPackage#getReduction_Diagram()
	 * @model containment="true" required="true"
	 * @generated
	 */
	MDiagram getDiagram();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReduction#getDiagram <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diagram</em>' containment reference.
	 * @see #getDiagram()
	 * @generated
	 */
	void setDiagram(MDiagram value);

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MReductionStep}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The steps, in the order in which they were taken.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Steps</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getReduction_Steps()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<MReductionStep> getSteps();

} // MReduction
