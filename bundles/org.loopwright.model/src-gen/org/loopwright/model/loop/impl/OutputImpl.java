/**
 */
package org.loopwright.model.loop.impl;

import org.eclipse.emf.ecore.EClass;

import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.loop.MOutput;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Output</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class OutputImpl extends ElementImpl implements MOutput {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OutputImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.OUTPUT;
	}

} //OutputImpl
