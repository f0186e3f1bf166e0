/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Wire</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A wire of a block diagram. Its name is that of the signal.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MWire#isNegative <em>Negative</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MWire#getRoute <em>Route</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getWire()
 * @model annotation="http://www.eclipse.org/emf/2002/Ecore constraints='RouteIsReadable'"
 * @generated
 */
public interface MWire extends MConnection {
	/**
	 * Returns the value of the '<em><b>Negative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the signal is subtracted. It counts only where the wire ends at a summing junction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Negative</em>' attribute.
	 * @see #setNegative(boolean)
	 * @see org.loopwright.model.loop.MLoopPackage#getWire_Negative()
	 * @model
	 * @generated
	 */
	boolean isNegative();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MWire#isNegative <em>Negative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Negative</em>' attribute.
	 * @see #isNegative()
	 * @generated
	 */
	void setNegative(boolean value);

	/**
	 * Returns the value of the '<em><b>Route</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The corners that the user fixed, from source to target, as x,y pairs with spaces between them. Empty for an automatic route.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Route</em>' attribute.
	 * @see #setRoute(String)
	 * @see org.loopwright.model.loop.MLoopPackage#getWire_Route()
	 * @model default=""
	 * @generated
	 */
	String getRoute();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MWire#getRoute <em>Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Route</em>' attribute.
	 * @see #getRoute()
	 * @generated
	 */
	void setRoute(String value);

} // MWire
