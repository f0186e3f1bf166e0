/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Output</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A signal that leaves the diagram, or an output port of the enclosing subsystem.
 * <!-- end-model-doc -->
 *
 *
 * @see org.loopwright.model.loop.MLoopPackage#getOutput()
 * @model
 * @generated
 */
public interface MOutput extends MElement {
} // MOutput
