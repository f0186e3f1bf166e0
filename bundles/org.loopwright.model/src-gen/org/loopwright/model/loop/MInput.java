/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Input</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A signal that enters the diagram, or an input port of the enclosing subsystem.
 * <!-- end-model-doc -->
 *
 *
 * @see org.loopwright.model.loop.MLoopPackage#getInput()
 * @model
 * @generated
 */
public interface MInput extends MElement {
} // MInput
