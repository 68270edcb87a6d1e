package org.concordsmt.core.manager;

import java.util.Collection;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SeparationLogicFormulaManager;
import org.concordsmt.api.Sort;

/** The implementation of {@link SeparationLogicFormulaManager}. */
final class SeparationLogicManager implements SeparationLogicFormulaManager {
  @Override
  public <L extends Formula> L makeNil(Sort<L> location) {
    return Build.sorted(Op.SEP_NIL, location);
  }

  @Override
  public BooleanFormula makeEmptyHeap() {
    return Build.apply(Op.SEP_EMP);
  }

  @Override
  public BooleanFormula pointsTo(Formula location, Formula data) {
    return Build.apply(Op.SEP_POINTS_TO, location, data);
  }

  @Override
  public BooleanFormula star(BooleanFormula... parts) {
    return star(List.of(parts));
  }

  @Override
  public BooleanFormula star(Collection<? extends BooleanFormula> parts) {
    return Build.apply(Op.SEP_STAR, parts);
  }

  @Override
  public BooleanFormula magicWand(BooleanFormula premise, BooleanFormula conclusion) {
    return Build.apply(Op.SEP_WAND, premise, conclusion);
  }
}
