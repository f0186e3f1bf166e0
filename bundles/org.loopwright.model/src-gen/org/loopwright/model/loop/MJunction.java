/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Junction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A summing junction. Each wire that ends here carries its own sign.
 * <!-- end-model-doc -->
 *
 *
 * @see org.loopwright.model.loop.MLoopPackage#getJunction()
 * @model
 * @generated
 */
public interface MJunction extends MElement {
} // MJunction
