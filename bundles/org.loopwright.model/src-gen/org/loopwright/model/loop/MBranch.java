/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Branch</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A branch of a signal-flow graph.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MBranch#getExpression <em>Expression</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MBranch#getBend <em>Bend</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getBranch()
 * @model
 * @generated
 */
public interface MBranch extends MConnection {
	/**
	 * Returns the value of the '<em><b>Expression</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The gain as typed. Without one the name is the gain, and with neither the gain is 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Expression</em>' attribute.
	 * @see #setExpression(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getBranch_Expression()
	 * @model default=""
	 * @generated
	 */
	String getExpression();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBranch#getExpression <em>Expression</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Expression</em>' attribute.
	 * @see #getExpression()
	 * @generated
	 */
	void setExpression(String value);

	/**
	 * Returns the value of the '<em><b>Bend</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many pixels the middle of the curve lies to the left of the straight line, or a self-loop's direction in degrees. Unset for an automatic curve.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bend</em>' attribute.
	 * @see #isSetBend()
	 * @see #unsetBend()
	 * @see #setBend(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getBranch_Bend()
	 * @model unsettable="true"
	 * @generated
	 */
	int getBend();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MBranch#getBend <em>Bend</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bend</em>' attribute.
	 * @see #isSetBend()
	 * @see #unsetBend()
	 * @see #getBend()
	 * @generated
	 */
	void setBend(int value);

	/**
	 * Unsets the value of the '{@link org.loopwright.model.loop.MBranch#getBend <em>Bend</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBend()
	 * @see #getBend()
	 * @see #setBend(int)
	 * @generated
	 */
	void unsetBend();

	/**
	 * Returns whether the value of the '{@link org.loopwright.model.loop.MBranch#getBend <em>Bend</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Bend</em>' attribute is set.
	 * @see #unsetBend()
	 * @see #getBend()
	 * @see #setBend(int)
	 * @generated
	 */
	boolean isSetBend();

} // MBranch
