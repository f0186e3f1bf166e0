/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Take Off</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A take-off point.
 * <!-- end-model-doc -->
 *
 *
 * @see org.loopwright.model.loop.MLoopPackage#getTakeOff()
 * @model
 * @generated
 */
public interface MTakeOff extends MElement {
} // MTakeOff
