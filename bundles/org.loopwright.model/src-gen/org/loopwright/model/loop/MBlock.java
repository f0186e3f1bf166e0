/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Block</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A transfer function. Without an expression the name is the gain.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MBlock#getExpression <em>Expression</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MBlock#getInputs <em>Inputs</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MBlock#getOutputs <em>Outputs</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MBlock#isFlipped <em>Flipped</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MBlock#getForeignType <em>Foreign Type</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getBlock()
 * @model annotation="http://www.eclipse.org/emf/2002/Ecore constraints='PortCountsAreInRange'"
 * @generated
 */
public interface MBlock extends MElement {
	/**
	 * Returns the value of the '<em><b>Expression</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The gain as typed, even if it does not parse.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Expression</em>' attribute.
	 * @see #setExpression(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getBlock_Expression()
	 * @model default=""
	 * @generated
	 */
	String getExpression();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBlock#getExpression <em>Expression</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Expression</em>' attribute.
	 * @see #getExpression()
	 * @generated
	 */
	void setExpression(String value);

	/**
	 * Returns the value of the '<em><b>Inputs</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of input ports: more than one only for a state-space model or an imported block.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inputs</em>' attribute.
	 * @see #setInputs(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getBlock_Inputs()
	 * @model default="1"
	 * @generated
	 */
	int getInputs();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBlock#getInputs <em>Inputs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inputs</em>' attribute.
	 * @see #getInputs()
	 * @generated
	 */
	void setInputs(int value);

	/**
	 * Returns the value of the '<em><b>Outputs</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of output ports: more than one only for a state-space model or an imported block.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Outputs</em>' attribute.
	 * @see #setOutputs(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getBlock_Outputs()
	 * @model default="1"
	 * @generated
	 */
	int getOutputs();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBlock#getOutputs <em>Outputs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Outputs</em>' attribute.
	 * @see #getOutputs()
	 * @generated
	 */
	void setOutputs(int value);

	/**
	 * Returns the value of the '<em><b>Flipped</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the signal passes from right to left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flipped</em>' attribute.
	 * @see #setFlipped(boolean)
	 * @see org.loopwright.model.loop.MLoopPackage#getBlock_Flipped()
	 * @model
	 * @generated
	 */
	boolean isFlipped();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBlock#isFlipped <em>Flipped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flipped</em>' attribute.
	 * @see #isFlipped()
	 * @generated
	 */
	void setFlipped(boolean value);

	/**
	 * Returns the value of the '<em><b>Foreign Type</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The type in the program that it was imported from, if Loopwright has no such block. Otherwise empty.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Foreign Type</em>' attribute.
	 * @see #setForeignType(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getBlock_ForeignType()
	 * @model default=""
	 * @generated
	 */
	String getForeignType();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBlock#getForeignType <em>Foreign Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Foreign Type</em>' attribute.
	 * @see #getForeignType()
	 * @generated
	 */
	void setForeignType(String value);

} // MBlock
