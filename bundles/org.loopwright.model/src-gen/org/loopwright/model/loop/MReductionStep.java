/**
 */
package org.loopwright.model.loop;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reduction Step</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One step of a reduction, and the whole diagram after it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getRule <em>Rule</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getDescription <em>Description</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#isAutomatic <em>Automatic</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getUsed <em>Used</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getMade <em>Made</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getReturnDifference <em>Return Difference</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getGains <em>Gains</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getDefinitions <em>Definitions</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MReductionStep#getDiagram <em>Diagram</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep()
 * @model
 * @generated
 */
public interface MReductionStep extends EObject {
	/**
	 * Returns the value of the '<em><b>Rule</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The key of the rule that was applied.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rule</em>' attribute.
	 * @see #setRule(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Rule()
	 * @model default=""
	 * @generated
	 */
	String getRule();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getRule <em>Rule</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rule</em>' attribute.
	 * @see #getRule()
	 * @generated
	 */
	void setRule(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sentence that says what was done.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Description()
	 * @model default=""
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Automatic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the automatic reduction chose the step, and not the user.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Automatic</em>' attribute.
	 * @see #setAutomatic(boolean)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Automatic()
	 * @model
	 * @generated
	 */
	boolean isAutomatic();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#isAutomatic <em>Automatic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Automatic</em>' attribute.
	 * @see #isAutomatic()
	 * @generated
	 */
	void setAutomatic(boolean value);

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of the step whose diagram this one starts from, or 0 for the first diagram.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see #setBasis(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Basis()
	 * @model
	 * @generated
	 */
	int getBasis();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(int value);

	/**
	 * Returns the value of the '<em><b>Used</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ids of what the step works on in the diagram before it, with spaces between them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Used</em>' attribute.
	 * @see #setUsed(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Used()
	 * @model default=""
	 * @generated
	 */
	String getUsed();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getUsed <em>Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Used</em>' attribute.
	 * @see #getUsed()
	 * @generated
	 */
	void setUsed(String value);

	/**
	 * Returns the value of the '<em><b>Made</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ids of what it has made in the diagram after it, with spaces between them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Made</em>' attribute.
	 * @see #setMade(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Made()
	 * @model default=""
	 * @generated
	 */
	String getMade();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getMade <em>Made</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Made</em>' attribute.
	 * @see #getMade()
	 * @generated
	 */
	void setMade(String value);

	/**
	 * Returns the value of the '<em><b>Return Difference</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 minus the gain of the loop that the step closes, or empty if it closes none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Return Difference</em>' attribute.
	 * @see #setReturnDifference(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_ReturnDifference()
	 * @model default=""
	 * @generated
	 */
	String getReturnDifference();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getReturnDifference <em>Return Difference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Return Difference</em>' attribute.
	 * @see #getReturnDifference()
	 * @generated
	 */
	void setReturnDifference(String value);

	/**
	 * Returns the value of the '<em><b>Gains</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MStepGain}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The gains that the step has made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gains</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Gains()
	 * @model containment="true"
	 * @generated
	 */
	EList<MStepGain> getGains();

	/**
	 * Returns the value of the '<em><b>Definitions</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MDefinition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The named gains that no block shows after the step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Definitions</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Definitions()
	 * @model containment="true"
	 * @generated
	 */
	EList<MDefinition> getDefinitions();

	/**
	 * Returns the value of the '<em><b>Diagram</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The diagram after the step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diagram</em>' containment reference.
	 * @see #setDiagram(MDiagram)
	 * @see org.loopwright.model.loop.MLoopPackage#getReductionStep_Diagram()
	 * @model containment="true" required="true"
	 * @generated
	 */
	MDiagram getDiagram();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MReductionStep#getDiagram <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diagram</em>' containment reference.
	 * @see #getDiagram()
	 * @generated
	 */
	void setDiagram(MDiagram value);

} // MReductionStep
