/**
 */
package org.loopwright.model.loop.impl;

import org.eclipse.emf.ecore.EClass;

import org.loopwright.model.loop.MJunction;
import org.loopwright.model.loop.MLoopPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Junction</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class JunctionImpl extends ElementImpl implements MJunction {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected JunctionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.JUNCTION;
	}

} //JunctionImpl
