/**
 */
package org.loopwright.model.loop.impl;

import org.eclipse.emf.ecore.EClass;

import org.loopwright.model.loop.MInput;
import org.loopwright.model.loop.MLoopPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Input</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class InputImpl extends ElementImpl implements MInput {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InputImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.INPUT;
	}

} //InputImpl
