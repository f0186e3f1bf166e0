/**
 */
package org.loopwright.model.loop;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Diagram</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One page: a block diagram or a signal-flow graph.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MDiagram#getKind <em>Kind</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDiagram#getElements <em>Elements</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MDiagram#getConnections <em>Connections</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getDiagram()
 * @model annotation="http://www.eclipse.org/emf/2002/Ecore constraints='SubsystemHoldsBlocks PortsAreWired SignalNamesAreUnique NodesAreFedAndNamed'"
 * @generated
 */
public interface MDiagram extends EObject {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.loopwright.model.loop.DiagramKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The notation, which decides what the page may hold.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.loopwright.model.loop.DiagramKind
	 * @see #setKind(DiagramKind)
	 * @see org.loopwright.model.loop.MLoopPackage#getDiagram_Kind()
	 * @model
	 * @generated
	 */
	DiagramKind getKind();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MDiagram#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.loopwright.model.loop.DiagramKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(DiagramKind value);

	/**
	 * Returns the value of the '<em><b>Elements</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MElement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What has a place on the page. The order of the inputs and of the outputs is that of the ports and of the results.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Elements</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getDiagram_Elements()
	 * @model containment="true"
	 * @generated
	 */
	EList<MElement> getElements();

	/**
	 * Returns the value of the '<em><b>Connections</b></em>' containment reference list.
	 * The list contents are of type {@link org.loopwright.model.loop.MConnection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The wires or branches between the elements of this page.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Connections</em>' containment reference list.
	 * @see org.loopwright.model.loop.MLoopPackage#getDiagram_Connections()
	 * @model containment="true"
	 * @generated
	 */
	EList<MConnection> getConnections();

} // MDiagram
