/**
 */
package org.loopwright.model.loop;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Connection</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A wire or a branch between two elements of one page.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.MConnection#getSource <em>Source</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MConnection#getTarget <em>Target</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MConnection#getSourcePort <em>Source Port</em>}</li>
 *   <li>{@link org.loopwright.model.loop.MConnection#getTargetPort <em>Target Port</em>}</li>
 * </ul>
 *
 * @see org.loopwright.model.loop.MLoopPackage#getConnection()
 * @model abstract="true"
 * @generated
 */
public interface MConnection extends MItem {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' reference.
	 * It is bidirectional and its opposite is '{@link org.loopwright.model.loop.MElement#getOutgoing <em>Outgoing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The element whose output it carries.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' reference.
	 * @see #setSource(MElement)
	 * @see org.loopwright.model.loop.MLoopPackage#getConnection_Source()
	 * @see org.loopwright.model.loop.MElement#getOutgoing
	 * @model opposite="outgoing" resolveProxies="false" required="true"
	 * @generated
	 */
	MElement getSource();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MConnection#getSource <em>Source</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' reference.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(MElement value);

	/**
	 * Returns the value of the '<em><b>Target</b></em>' reference.
	 * It is bidirectional and its opposite is '{@link org.loopwright.model.loop.MElement#getIncoming <em>Incoming</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The element that it feeds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target</em>' reference.
	 * @see #setTarget(MElement)
	 * @see org.loopwright.model.loop.MLoopPackage#getConnection_Target()
	 * @see org.loopwright.model.loop.MElement#getIncoming
	 * @model opposite="incoming" resolveProxies="false" required="true"
	 * @generated
	 */
	MElement getTarget();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MConnection#getTarget <em>Target</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' reference.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(MElement value);

	/**
	 * Returns the value of the '<em><b>Source Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which output of the source, counted from 0 at the top.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Port</em>' attribute.
	 * @see #setSourcePort(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getConnection_SourcePort()
	 * @model
	 * @generated
	 */
	int getSourcePort();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MConnection#getSourcePort <em>Source Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Port</em>' attribute.
	 * @see #getSourcePort()
	 * @generated
	 */
	void setSourcePort(int value);

	/**
	 * Returns the value of the '<em><b>Target Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which input of the target, counted from 0 at the top.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Port</em>' attribute.
	 * @see #setTargetPort(int)
	 * @see org.loopwright.model.loop.MLoopPackage#getConnection_TargetPort()
	 * @model
	 * @generated
	 */
	int getTargetPort();

	/**
	 * Sets the value of the '{@link org.loopwright.model.loop.MConnection#getTargetPort <em>Target Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Port</em>' attribute.
	 * @see #getTargetPort()
	 * @generated
	 */
	void setTargetPort(int value);

} // MConnection
