/**
 */
package org.loopwright.model.loop.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.loopwright.model.loop.MDefinition;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.loop.MParameter;
import org.loopwright.model.loop.MReduction;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.impl.DocumentImpl#getSampleTime <em>Sample Time</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.DocumentImpl#getLoopBreak <em>Loop Break</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.DocumentImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.DocumentImpl#getDefinitions <em>Definitions</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.DocumentImpl#getDiagram <em>Diagram</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.DocumentImpl#getReduction <em>Reduction</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DocumentImpl extends MinimalEObjectImpl.Container implements MDocument {
	/**
	 * The default value of the '{@link #getSampleTime() <em>Sample Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampleTime()
	 * @generated
	 * @ordered
	 */
	protected static final String SAMPLE_TIME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSampleTime() <em>Sample Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampleTime()
	 * @generated
	 * @ordered
	 */
	protected String sampleTime = SAMPLE_TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getLoopBreak() <em>Loop Break</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoopBreak()
	 * @generated
	 * @ordered
	 */
	protected static final String LOOP_BREAK_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getLoopBreak() <em>Loop Break</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoopBreak()
	 * @generated
	 * @ordered
	 */
	protected String loopBreak = LOOP_BREAK_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<MParameter> parameters;

	/**
	 * The cached value of the '{@link #getDefinitions() <em>Definitions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDefinitions()
	 * @generated
	 * @ordered
	 */
	protected EList<MDefinition> definitions;

	/**
	 * The cached value of the '{@link #getDiagram() <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiagram()
	 * @generated
	 * @ordered
	 */
	protected MDiagram diagram;

	/**
	 * The cached value of the '{@link #getReduction() <em>Reduction</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReduction()
	 * @generated
	 * @ordered
	 */
	protected MReduction reduction;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DocumentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.DOCUMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSampleTime() {
		return sampleTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSampleTime(String newSampleTime) {
		String oldSampleTime = sampleTime;
		sampleTime = newSampleTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.DOCUMENT__SAMPLE_TIME, oldSampleTime, sampleTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLoopBreak() {
		return loopBreak;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoopBreak(String newLoopBreak) {
		String oldLoopBreak = loopBreak;
		loopBreak = newLoopBreak;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.DOCUMENT__LOOP_BREAK, oldLoopBreak, loopBreak));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MParameter> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<MParameter>(MParameter.class, this, MLoopPackage.DOCUMENT__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MDefinition> getDefinitions() {
		if (definitions == null) {
			definitions = new EObjectContainmentEList<MDefinition>(MDefinition.class, this, MLoopPackage.DOCUMENT__DEFINITIONS);
		}
		return definitions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MDiagram getDiagram() {
		return diagram;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDiagram(MDiagram newDiagram, NotificationChain msgs) {
		MDiagram oldDiagram = diagram;
		diagram = newDiagram;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MLoopPackage.DOCUMENT__DIAGRAM, oldDiagram, newDiagram);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDiagram(MDiagram newDiagram) {
		if (newDiagram != diagram) {
			NotificationChain msgs = null;
			if (diagram != null)
				msgs = ((InternalEObject)diagram).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MLoopPackage.DOCUMENT__DIAGRAM, null, msgs);
			if (newDiagram != null)
				msgs = ((InternalEObject)newDiagram).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MLoopPackage.DOCUMENT__DIAGRAM, null, msgs);
			msgs = basicSetDiagram(newDiagram, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.DOCUMENT__DIAGRAM, newDiagram, newDiagram));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MReduction getReduction() {
		return reduction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetReduction(MReduction newReduction, NotificationChain msgs) {
		MReduction oldReduction = reduction;
		reduction = newReduction;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MLoopPackage.DOCUMENT__REDUCTION, oldReduction, newReduction);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReduction(MReduction newReduction) {
		if (newReduction != reduction) {
			NotificationChain msgs = null;
			if (reduction != null)
				msgs = ((InternalEObject)reduction).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MLoopPackage.DOCUMENT__REDUCTION, null, msgs);
			if (newReduction != null)
				msgs = ((InternalEObject)newReduction).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MLoopPackage.DOCUMENT__REDUCTION, null, msgs);
			msgs = basicSetReduction(newReduction, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.DOCUMENT__REDUCTION, newReduction, newReduction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MLoopPackage.DOCUMENT__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case MLoopPackage.DOCUMENT__DEFINITIONS:
				return ((InternalEList<?>)getDefinitions()).basicRemove(otherEnd, msgs);
			case MLoopPackage.DOCUMENT__DIAGRAM:
				return basicSetDiagram(null, msgs);
			case MLoopPackage.DOCUMENT__REDUCTION:
				return basicSetReduction(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MLoopPackage.DOCUMENT__SAMPLE_TIME:
				return getSampleTime();
			case MLoopPackage.DOCUMENT__LOOP_BREAK:
				return getLoopBreak();
			case MLoopPackage.DOCUMENT__PARAMETERS:
				return getParameters();
			case MLoopPackage.DOCUMENT__DEFINITIONS:
				return getDefinitions();
			case MLoopPackage.DOCUMENT__DIAGRAM:
				return getDiagram();
			case MLoopPackage.DOCUMENT__REDUCTION:
				return getReduction();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MLoopPackage.DOCUMENT__SAMPLE_TIME:
				setSampleTime((String)newValue);
				return;
			case MLoopPackage.DOCUMENT__LOOP_BREAK:
				setLoopBreak((String)newValue);
				return;
			case MLoopPackage.DOCUMENT__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends MParameter>)newValue);
				return;
			case MLoopPackage.DOCUMENT__DEFINITIONS:
				getDefinitions().clear();
				getDefinitions().addAll((Collection<? extends MDefinition>)newValue);
				return;
			case MLoopPackage.DOCUMENT__DIAGRAM:
				setDiagram((MDiagram)newValue);
				return;
			case MLoopPackage.DOCUMENT__REDUCTION:
				setReduction((MReduction)newValue);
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
			case MLoopPackage.DOCUMENT__SAMPLE_TIME:
				setSampleTime(SAMPLE_TIME_EDEFAULT);
				return;
			case MLoopPackage.DOCUMENT__LOOP_BREAK:
				setLoopBreak(LOOP_BREAK_EDEFAULT);
				return;
			case MLoopPackage.DOCUMENT__PARAMETERS:
				getParameters().clear();
				return;
			case MLoopPackage.DOCUMENT__DEFINITIONS:
				getDefinitions().clear();
				return;
			case MLoopPackage.DOCUMENT__DIAGRAM:
				setDiagram((MDiagram)null);
				return;
			case MLoopPackage.DOCUMENT__REDUCTION:
				setReduction((MReduction)null);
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
			case MLoopPackage.DOCUMENT__SAMPLE_TIME:
				return SAMPLE_TIME_EDEFAULT == null ? sampleTime != null : !SAMPLE_TIME_EDEFAULT.equals(sampleTime);
			case MLoopPackage.DOCUMENT__LOOP_BREAK:
				return LOOP_BREAK_EDEFAULT == null ? loopBreak != null : !LOOP_BREAK_EDEFAULT.equals(loopBreak);
			case MLoopPackage.DOCUMENT__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case MLoopPackage.DOCUMENT__DEFINITIONS:
				return definitions != null && !definitions.isEmpty();
			case MLoopPackage.DOCUMENT__DIAGRAM:
				return diagram != null;
			case MLoopPackage.DOCUMENT__REDUCTION:
				return reduction != null;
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
		result.append(" (sampleTime: ");
		result.append(sampleTime);
		result.append(", loopBreak: ");
		result.append(loopBreak);
		result.append(')');
		return result.toString();
	}

} //DocumentImpl
