package org.concordsmt.core.manager;

import org.concordsmt.api.ArrayFormulaManager;
import org.concordsmt.api.BagFormulaManager;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.DatatypeFormulaManager;
import org.concordsmt.api.FiniteFieldFormulaManager;
import org.concordsmt.api.FloatingPointFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.RealFormulaManager;
import org.concordsmt.api.RelationFormulaManager;
import org.concordsmt.api.SeparationLogicFormulaManager;
import org.concordsmt.api.SequenceFormulaManager;
import org.concordsmt.api.SetFormulaManager;
import org.concordsmt.api.StringFormulaManager;
import org.concordsmt.api.UFManager;

/** The part of {@link FormulaManager} that hands out the manager of each theory. */
abstract class TheoryManagers implements FormulaManager {
  private final BooleanFormulaManager booleans = new BooleanManager();
  private final IntegerFormulaManager integers = new IntegerManager();
  private final RealFormulaManager reals = new RealManager();
  private final BitvectorFormulaManager bitvectors = new BitvectorManager();
  private final ArrayFormulaManager arrays = new ArrayManager();
  private final UFManager functions = new FunctionManager();
  private final QuantifiedFormulaManager quantifiers = new QuantifierManager();
  private final FloatingPointFormulaManager floats = new FloatingPointManager();
  private final StringFormulaManager strings = new StringManager();
  private final DatatypeFormulaManager datatypes = new DatatypeManager();
  private final SequenceFormulaManager sequences = new SequenceManager();
  private final SetFormulaManager sets = new SetManager();
  private final RelationFormulaManager relations = new RelationManager();
  private final BagFormulaManager bags = new BagManager();
  private final FiniteFieldFormulaManager fields = new FiniteFieldManager();
  private final SeparationLogicFormulaManager heaps = new SeparationLogicManager();

  @Override
  public BooleanFormulaManager getBooleanFormulaManager() {
    return booleans;
  }

  @Override
  public IntegerFormulaManager getIntegerFormulaManager() {
    return integers;
  }

  @Override
  public RealFormulaManager getRealFormulaManager() {
    return reals;
  }

  @Override
  public BitvectorFormulaManager getBitvectorFormulaManager() {
    return bitvectors;
  }

  @Override
  public ArrayFormulaManager getArrayFormulaManager() {
    return arrays;
  }

  @Override
  public UFManager getUFManager() {
    return functions;
  }

  @Override
  public QuantifiedFormulaManager getQuantifiedFormulaManager() {
    return quantifiers;
  }

  @Override
  public FloatingPointFormulaManager getFloatingPointFormulaManager() {
    return floats;
  }

  @Override
  public StringFormulaManager getStringFormulaManager() {
    return strings;
  }

  @Override
  public DatatypeFormulaManager getDatatypeFormulaManager() {
    return datatypes;
  }

  @Override
  public SequenceFormulaManager getSequenceFormulaManager() {
    return sequences;
  }

  @Override
  public SetFormulaManager getSetFormulaManager() {
    return sets;
  }

  @Override
  public RelationFormulaManager getRelationFormulaManager() {
    return relations;
  }

  @Override
  public BagFormulaManager getBagFormulaManager() {
    return bags;
  }

  @Override
  public FiniteFieldFormulaManager getFiniteFieldFormulaManager() {
    return fields;
  }

  @Override
  public SeparationLogicFormulaManager getSeparationLogicFormulaManager() {
    return heaps;
  }
}
