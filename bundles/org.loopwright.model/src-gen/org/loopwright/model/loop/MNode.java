/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A signal of a signal-flow graph.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MNode#getRole <em>Role</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getNode()
 * @model
 * @generated
 */
public interface MNode extends MElement {
	/**
	 * Returns the value of the '<em><b>Role</b></em>' attribute.
	 * The literals are from the enumeration {@link org.loopwright.model.loop.NodeRole}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the signal is to the outside.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Role</em>' attribute.
	 * @see org.loopwright.model.loop.NodeRole
	 * @see #setRole(NodeRole)
	 * @see org.loopwright.model.loop.MLoopPackage#getNode_Role()
	 * @model
	 * @generated
	 */
	NodeRole getRole();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MNode#getRole <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Role</em>' attribute.
	 * @see org.loopwright.model.loop.NodeRole
	 * @see #getRole()
	 * @generated
	 */
	void setRole(NodeRole value);

} // MNode
