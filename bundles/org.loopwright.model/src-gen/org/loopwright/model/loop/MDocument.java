/**
 */
package org.loopwright.model.loop;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a .loop file: one diagram with its parameters and named gains.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MDocument#getSampleTime <em>Sample Time</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDocument#getLoopBreak <em>Loop Break</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDocument#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDocument#getDefinitions <em>Definitions</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDocument#getDiagram <em>Diagram</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDocument#getReduction <em>Reduction</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getDocument()
 * @model annotation="http://www.eclipse.org/emf/2002/Ecore constraints='ParametersHaveValidValues GainsCanBeEvaluated HasOneTimeBase'"
 * @generated
 */
public interface MDocument extends EObject {
	/**
	 * Returns the value of the '<em><b>Sample Time</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sample time in seconds, as exact text. Gains are in z if it is given, and in s if it is empty.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sample Time</em>' attribute.
	 * @see #setSampleTime(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getDocument_SampleTime()
	 * @model default=""
	 * @generated
	 */
	String getSampleTime();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MDocument#getSampleTime <em>Sample Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sample Time</em>' attribute.
	 * @see #getSampleTime()
	 * @generated
	 */
	void setSampleTime(String value);

	/**
	 * Returns the value of the '<em><b>Loop Break</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the connection at which the user broke the loop, or empty for the default.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loop Break</em>' attribute.
	 * @see #setLoopBreak(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getDocument_LoopBreak()
	 * @model default=""
	 * @generated
	 */
	String getLoopBreak();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MDocument#getLoopBreak <em>Loop Break</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loop Break</em>' attribute.
	 * @see #getLoopBreak()
	 * @generated
	 */
	void setLoopBreak(String value);

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MParameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The declared symbols, in the order in which they are listed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getDocument_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<MParameter> getParameters();

	/**
	 * Returns the value of the '<em><b>Definitions</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MDefinition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The named gains that no block shows.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Definitions</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getDocument_Definitions()
	 * @model containment="true"
	 * @generated
	 */
	EList<MDefinition> getDefinitions();

	/**
	 * Returns the value of the '<em><b>Diagram</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The top page.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diagram</em>' containment reference.
	 * @see #setDiagram(MDiagram)
	 * @see org.loopwright.model.loop.MLoopPackage#getDocument_Diagram()
	 * @model containment="true" required="true"
	 * @generated
	 */
	MDiagram getDiagram();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MDocument#getDiagram <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diagram</em>' containment reference.
	 * @see #getDiagram()
	 * @generated
	 */
	void setDiagram(MDiagram value);

	/**
	 * Returns the value of the '<em><b>Reduction</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The steps that the user has taken towards one block, if any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reduction</em>' containment reference.
	 * @see #setReduction(MReduction)
	 * @see org.loopwright.model.loop.MLoopPackage#getDocument_Reduction()
	 * @model containment="true"
	 * @generated
	 */
	MReduction getReduction();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MDocument#getReduction <em>Reduction</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reduction</em>' containment reference.
	 * @see #getReduction()
	 * @generated
	 */
	void setReduction(MReduction value);

} // MDocument
