/**
 */
package org.loopwright.model.loop;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something with a place on the page.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MElement#getX <em>X</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MElement#getY <em>Y</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MElement#getOutgoing <em>Outgoing</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MElement#getIncoming <em>Incoming</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getElement()
 * @model abstract="true"
 * @generated
 */
public interface MElement extends MItem {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The centre's distance from the left, in pixels at 100 % zoom. Unset until the element has been laid out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #isSetX()
	 * @see #unsetX()
	 * @see #setX(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getElement_X()
	 * @model unsettable="true"
	 * @generated
	 */
	int getX();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MElement#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #isSetX()
	 * @see #unsetX()
	 * @see #getX()
	 * @generated
	 */
	void setX(int value);

	/**
	 * Unsets the value of the '{@link org.loopwright.model.loop.MElement#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetX()
	 * @see #getX()
	 * @see #setX(int)
	 * @generated
	 */
	void unsetX();

	/**
	 * Returns whether the value of the '{@link org.loopwright.model.loop.MElement#getX <em>X</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>X</em>' attribute is set.
	 * @see #unsetX()
	 * @see #getX()
	 * @see #setX(int)
	 * @generated
	 */
	boolean isSetX();

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The centre's distance from the top, in pixels at 100 % zoom. Unset until the element has been laid out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #isSetY()
	 * @see #unsetY()
	 * @see #setY(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getElement_Y()
	 * @model unsettable="true"
	 * @generated
	 */
	int getY();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MElement#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #isSetY()
	 * @see #unsetY()
	 * @see #getY()
	 * @generated
	 */
	void setY(int value);

	/**
	 * Unsets the value of the '{@link org.loopwright.model.loop.MElement#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetY()
	 * @see #getY()
	 * @see #setY(int)
	 * @generated
	 */
	void unsetY();

	/**
	 * Returns whether the value of the '{@link org.loopwright.model.loop.MElement#getY <em>Y</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Y</em>' attribute is set.
	 * @see #unsetY()
	 * @see #getY()
	 * @see #setY(int)
	 * @generated
	 */
	boolean isSetY();

	/**
	 * Returns the value of the '<em><b>Outgoing</b></em>' reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MConnection}.
	 * It is bidirectional and its opposite is '{@link org.loopwright.model.loop.MConnection#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The connections that start here. It is not saved, as it follows from their sources.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Outgoing</em>' reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getElement_Outgoing()
	 * @see org.loopwright.model.loop.MConnection#getSource
	 * @model opposite="source" resolveProxies="false" transient="true"
	 * @generated
	 */
	EList<MConnection> getOutgoing();

	/**
	 * Returns the value of the '<em><b>Incoming</b></em>' reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MConnection}.
	 * It is bidirectional and its opposite is '{@link org.loopwright.model.loop.MConnection#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The connections that end here. It is not saved, as it follows from their targets.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Incoming</em>' reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getElement_Incoming()
	 * @see org.loopwright.model.loop.MConnection#getTarget
	 * @model opposite="target" resolveProxies="false" transient="true"
	 * @generated
	 */
	EList<MConnection> getIncoming();

} // MElement
