/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Subsystem</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A block diagram drawn as one block. Its ports are the inner inputs and outputs, in order.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MSubsystem#isFlipped <em>Flipped</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MSubsystem#getDiagram <em>Diagram</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getSubsystem()
 * @model
 * @generated
 */
public interface MSubsystem extends MElement {
	/**
	 * Returns the value of the '<em><b>Flipped</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the signals pass from right to left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flipped</em>' attribute.
	 * @see #setFlipped(boolean)
	 * @see org.loopwright.model.loop.MLoopPackage#getSubsystem_Flipped()
	 * @model
	 * @generated
	 */
	boolean isFlipped();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MSubsystem#isFlipped <em>Flipped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flipped</em>' attribute.
	 * @see #isFlipped()
	 * @generated
	 */
	void setFlipped(boolean value);

	/**
	 * Returns the value of the '<em><b>Diagram</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The page inside, which is a block diagram.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diagram</em>' containment reference.
	 * @see #setDiagram(MDiagram)
	 * @see org.loopwright.model.loop.MLoopPackage#getSubsystem_Diagram()
	 * @model containment="true" required="true"
	 * @generated
	 */
	MDiagram getDiagram();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MSubsystem#getDiagram <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diagram</em>' containment reference.
	 * @see #getDiagram()
	 * @generated
	 */
	void setDiagram(MDiagram value);

} // MSubsystem
