/**
 */
package org.loopwright.model.loop.impl;

import org.eclipse.emf.ecore.EClass;

import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.loop.MTakeOff;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Take Off</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class TakeOffImpl extends ElementImpl implements MTakeOff {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TakeOffImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.TAKE_OFF;
	}

} //TakeOffImpl
