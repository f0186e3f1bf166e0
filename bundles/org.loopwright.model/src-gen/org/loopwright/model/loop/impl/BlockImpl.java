/**
 */
package org.loopwright.model.loop.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.loopwright.model.loop.MBlock;
import org.loopwright.model.loop.MLoopPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Block</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.impl.BlockImpl#getExpression <em>Expression</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.BlockImpl#getInputs <em>Inputs</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.BlockImpl#getOutputs <em>Outputs</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.BlockImpl#isFlipped <em>Flipped</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.BlockImpl#getForeignType <em>Foreign Type</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BlockImpl extends ElementImpl implements MBlock {
	/**
	 * The default value of the '{@link #getExpression() <em>Expression</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpression()
	 * @generated
	 * @ordered
	 */
	protected static final String EXPRESSION_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getExpression() <em>Expression</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpression()
	 * @generated
	 * @ordered
	 */
	protected String expression = EXPRESSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getInputs() <em>Inputs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputs()
	 * @generated
	 * @ordered
	 */
	protected static final int INPUTS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getInputs() <em>Inputs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputs()
	 * @generated
	 * @ordered
	 */
	protected int inputs = INPUTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getOutputs() <em>Outputs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputs()
	 * @generated
	 * @ordered
	 */
	protected static final int OUTPUTS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getOutputs() <em>Outputs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputs()
	 * @generated
	 * @ordered
	 */
	protected int outputs = OUTPUTS_EDEFAULT;

	/**
	 * The default value of the '{@link #isFlipped() <em>Flipped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFlipped()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FLIPPED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isFlipped() <em>Flipped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFlipped()
	 * @generated
	 * @ordered
	 */
	protected boolean flipped = FLIPPED_EDEFAULT;

	/**
	 * The default value of the '{@link #getForeignType() <em>Foreign Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeignType()
	 * @generated
	 * @ordered
	 */
	protected static final String FOREIGN_TYPE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getForeignType() <em>Foreign Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeignType()
	 * @generated
	 * @ordered
	 */
	protected String foreignType = FOREIGN_TYPE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BlockImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.BLOCK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getExpression() {
		return expression;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExpression(String newExpression) {
		String oldExpression = expression;
		expression = newExpression;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.BLOCK__EXPRESSION, oldExpression, expression));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getInputs() {
		return inputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInputs(int newInputs) {
		int oldInputs = inputs;
		inputs = newInputs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.BLOCK__INPUTS, oldInputs, inputs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getOutputs() {
		return outputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOutputs(int newOutputs) {
		int oldOutputs = outputs;
		outputs = newOutputs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.BLOCK__OUTPUTS, oldOutputs, outputs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isFlipped() {
		return flipped;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlipped(boolean newFlipped) {
		boolean oldFlipped = flipped;
		flipped = newFlipped;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.BLOCK__FLIPPED, oldFlipped, flipped));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getForeignType() {
		return foreignType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForeignType(String newForeignType) {
		String oldForeignType = foreignType;
		foreignType = newForeignType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.BLOCK__FOREIGN_TYPE, oldForeignType, foreignType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MLoopPackage.BLOCK__EXPRESSION:
				return getExpression();
			case MLoopPackage.BLOCK__INPUTS:
				return getInputs();
			case MLoopPackage.BLOCK__OUTPUTS:
				return getOutputs();
			case MLoopPackage.BLOCK__FLIPPED:
				return isFlipped();
			case MLoopPackage.BLOCK__FOREIGN_TYPE:
				return getForeignType();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MLoopPackage.BLOCK__EXPRESSION:
				setExpression((String)newValue);
				return;
			case MLoopPackage.BLOCK__INPUTS:
				setInputs((Integer)newValue);
				return;
			case MLoopPackage.BLOCK__OUTPUTS:
				setOutputs((Integer)newValue);
				return;
			case MLoopPackage.BLOCK__FLIPPED:
				setFlipped((Boolean)newValue);
				return;
			case MLoopPackage.BLOCK__FOREIGN_TYPE:
				setForeignType((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MLoopPackage.BLOCK__EXPRESSION:
				setExpression(EXPRESSION_EDEFAULT);
				return;
			case MLoopPackage.BLOCK__INPUTS:
				setInputs(INPUTS_EDEFAULT);
				return;
			case MLoopPackage.BLOCK__OUTPUTS:
				setOutputs(OUTPUTS_EDEFAULT);
				return;
			case MLoopPackage.BLOCK__FLIPPED:
				setFlipped(FLIPPED_EDEFAULT);
				return;
			case MLoopPackage.BLOCK__FOREIGN_TYPE:
				setForeignType(FOREIGN_TYPE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MLoopPackage.BLOCK__EXPRESSION:
				return EXPRESSION_EDEFAULT == null ? expression != null : !EXPRESSION_EDEFAULT.equals(expression);
			case MLoopPackage.BLOCK__INPUTS:
				return inputs != INPUTS_EDEFAULT;
			case MLoopPackage.BLOCK__OUTPUTS:
				return outputs != OUTPUTS_EDEFAULT;
			case MLoopPackage.BLOCK__FLIPPED:
				return flipped != FLIPPED_EDEFAULT;
			case MLoopPackage.BLOCK__FOREIGN_TYPE:
				return FOREIGN_TYPE_EDEFAULT == null ? foreignType != null : !FOREIGN_TYPE_EDEFAULT.equals(foreignType);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (expression: ");
		result.append(expression);
		result.append(", inputs: ");
		result.append(inputs);
		result.append(", outputs: ");
		result.append(outputs);
		result.append(", flipped: ");
		result.append(flipped);
		result.append(", foreignType: ");
		result.append(foreignType);
		result.append(')');
		return result.toString();
	}

} //BlockImpl
