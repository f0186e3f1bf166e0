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
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.loop.MReductionStep;
import org.loopwright.model.loop.MStepGain;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reduction Step</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getRule <em>Rule</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#isAutomatic <em>Automatic</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getUsed <em>Used</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getMade <em>Made</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getReturnDifference <em>Return Difference</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getGains <em>Gains</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getDefinitions <em>Definitions</em>}</li>
 *   <li>{@link org.loopwright.model.loop.impl.ReductionStepImpl#getDiagram <em>Diagram</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ReductionStepImpl extends MinimalEObjectImpl.Container implements MReductionStep {
	/**
	 * The default value of the '{@link #getRule() <em>Rule</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRule()
	 * @generated
	 * @ordered
	 */
	protected static final String RULE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getRule() <em>Rule</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRule()
	 * @generated
	 * @ordered
	 */
	protected String rule = RULE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #isAutomatic() <em>Automatic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomatic()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AUTOMATIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAutomatic() <em>Automatic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomatic()
	 * @generated
	 * @ordered
	 */
	protected boolean automatic = AUTOMATIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected static final int BASIS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected int basis = BASIS_EDEFAULT;

	/**
	 * The default value of the '{@link #getUsed() <em>Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUsed()
	 * @generated
	 * @ordered
	 */
	protected static final String USED_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getUsed() <em>Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUsed()
	 * @generated
	 * @ordered
	 */
	protected String used = USED_EDEFAULT;

	/**
	 * The default value of the '{@link #getMade() <em>Made</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMade()
	 * @generated
	 * @ordered
	 */
	protected static final String MADE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getMade() <em>Made</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMade()
	 * @generated
	 * @ordered
	 */
	protected String made = MADE_EDEFAULT;

	/**
	 * The default value of the '{@link #getReturnDifference() <em>Return Difference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReturnDifference()
	 * @generated
	 * @ordered
	 */
	protected static final String RETURN_DIFFERENCE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getReturnDifference() <em>Return Difference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReturnDifference()
	 * @generated
	 * @ordered
	 */
	protected String returnDifference = RETURN_DIFFERENCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getGains() <em>Gains</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGains()
	 * @generated
	 * @ordered
	 */
	protected EList<MStepGain> gains;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReductionStepImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MLoopPackage.Literals.REDUCTION_STEP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRule() {
		return rule;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRule(String newRule) {
		String oldRule = rule;
		rule = newRule;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__RULE, oldRule, rule));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDescription(String newDescription) {
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__DESCRIPTION, oldDescription, description));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAutomatic() {
		return automatic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAutomatic(boolean newAutomatic) {
		boolean oldAutomatic = automatic;
		automatic = newAutomatic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__AUTOMATIC, oldAutomatic, automatic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getBasis() {
		return basis;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBasis(int newBasis) {
		int oldBasis = basis;
		basis = newBasis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__BASIS, oldBasis, basis));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUsed() {
		return used;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUsed(String newUsed) {
		String oldUsed = used;
		used = newUsed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__USED, oldUsed, used));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMade() {
		return made;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMade(String newMade) {
		String oldMade = made;
		made = newMade;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__MADE, oldMade, made));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReturnDifference() {
		return returnDifference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReturnDifference(String newReturnDifference) {
		String oldReturnDifference = returnDifference;
		returnDifference = newReturnDifference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__RETURN_DIFFERENCE, oldReturnDifference, returnDifference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MStepGain> getGains() {
		if (gains == null) {
			gains = new EObjectContainmentEList<MStepGain>(MStepGain.class, this, MLoopPackage.REDUCTION_STEP__GAINS);
		}
		return gains;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MDefinition> getDefinitions() {
		if (definitions == null) {
			definitions = new EObjectContainmentEList<MDefinition>(MDefinition.class, this, MLoopPackage.REDUCTION_STEP__DEFINITIONS);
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__DIAGRAM, oldDiagram, newDiagram);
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
				msgs = ((InternalEObject)diagram).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MLoopPackage.REDUCTION_STEP__DIAGRAM, null, msgs);
			if (newDiagram != null)
				msgs = ((InternalEObject)newDiagram).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MLoopPackage.REDUCTION_STEP__DIAGRAM, null, msgs);
			msgs = basicSetDiagram(newDiagram, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MLoopPackage.REDUCTION_STEP__DIAGRAM, newDiagram, newDiagram));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MLoopPackage.REDUCTION_STEP__GAINS:
				return ((InternalEList<?>)getGains()).basicRemove(otherEnd, msgs);
			case MLoopPackage.REDUCTION_STEP__DEFINITIONS:
				return ((InternalEList<?>)getDefinitions()).basicRemove(otherEnd, msgs);
			case MLoopPackage.REDUCTION_STEP__DIAGRAM:
				return basicSetDiagram(null, msgs);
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
			case MLoopPackage.REDUCTION_STEP__RULE:
				return getRule();
			case MLoopPackage.REDUCTION_STEP__DESCRIPTION:
				return getDescription();
			case MLoopPackage.REDUCTION_STEP__AUTOMATIC:
				return isAutomatic();
			case MLoopPackage.REDUCTION_STEP__BASIS:
				return getBasis();
			case MLoopPackage.REDUCTION_STEP__USED:
				return getUsed();
			case MLoopPackage.REDUCTION_STEP__MADE:
				return getMade();
			case MLoopPackage.REDUCTION_STEP__RETURN_DIFFERENCE:
				return getReturnDifference();
			case MLoopPackage.REDUCTION_STEP__GAINS:
				return getGains();
			case MLoopPackage.REDUCTION_STEP__DEFINITIONS:
				return getDefinitions();
			case MLoopPackage.REDUCTION_STEP__DIAGRAM:
				return getDiagram();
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
			case MLoopPackage.REDUCTION_STEP__RULE:
				setRule((String)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__AUTOMATIC:
				setAutomatic((Boolean)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__BASIS:
				setBasis((Integer)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__USED:
				setUsed((String)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__MADE:
				setMade((String)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__RETURN_DIFFERENCE:
				setReturnDifference((String)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__GAINS:
				getGains().clear();
				getGains().addAll((Collection<? extends MStepGain>)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__DEFINITIONS:
				getDefinitions().clear();
				getDefinitions().addAll((Collection<? extends MDefinition>)newValue);
				return;
			case MLoopPackage.REDUCTION_STEP__DIAGRAM:
				setDiagram((MDiagram)newValue);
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
			case MLoopPackage.REDUCTION_STEP__RULE:
				setRule(RULE_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__AUTOMATIC:
				setAutomatic(AUTOMATIC_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__BASIS:
				setBasis(BASIS_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__USED:
				setUsed(USED_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__MADE:
				setMade(MADE_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__RETURN_DIFFERENCE:
				setReturnDifference(RETURN_DIFFERENCE_EDEFAULT);
				return;
			case MLoopPackage.REDUCTION_STEP__GAINS:
				getGains().clear();
				return;
			case MLoopPackage.REDUCTION_STEP__DEFINITIONS:
				getDefinitions().clear();
				return;
			case MLoopPackage.REDUCTION_STEP__DIAGRAM:
				setDiagram((MDiagram)null);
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
			case MLoopPackage.REDUCTION_STEP__RULE:
				return RULE_EDEFAULT == null ? rule != null : !RULE_EDEFAULT.equals(rule);
			case MLoopPackage.REDUCTION_STEP__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case MLoopPackage.REDUCTION_STEP__AUTOMATIC:
				return automatic != AUTOMATIC_EDEFAULT;
			case MLoopPackage.REDUCTION_STEP__BASIS:
				return basis != BASIS_EDEFAULT;
			case MLoopPackage.REDUCTION_STEP__USED:
				return USED_EDEFAULT == null ? used != null : !USED_EDEFAULT.equals(used);
			case MLoopPackage.REDUCTION_STEP__MADE:
				return MADE_EDEFAULT == null ? made != null : !MADE_EDEFAULT.equals(made);
			case MLoopPackage.REDUCTION_STEP__RETURN_DIFFERENCE:
				return RETURN_DIFFERENCE_EDEFAULT == null ? returnDifference != null : !RETURN_DIFFERENCE_EDEFAULT.equals(returnDifference);
			case MLoopPackage.REDUCTION_STEP__GAINS:
				return gains != null && !gains.isEmpty();
			case MLoopPackage.REDUCTION_STEP__DEFINITIONS:
				return definitions != null && !definitions.isEmpty();
			case MLoopPackage.REDUCTION_STEP__DIAGRAM:
				return diagram != null;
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
		result.append(" (rule: ");
		result.append(rule);
		result.append(", description: ");
		result.append(description);
		result.append(", automatic: ");
		result.append(automatic);
		result.append(", basis: ");
		result.append(basis);
		result.append(", used: ");
		result.append(used);
		result.append(", made: ");
		result.append(made);
		result.append(", returnDifference: ");
		result.append(returnDifference);
		result.append(')');
		return result.toString();
	}

} //ReductionStepImpl
