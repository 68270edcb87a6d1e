package org.concordsmt.javasmt.bridge;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Objects;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractEnumerationFormulaManager;

/** JavaSMT's enumerations, which are datatypes without fields. */
final class Enumerations extends AbstractEnumerationFormulaManager<Term, Sort<?>, Symbols, Head> {
  Enumerations(TermCreator creator) {
    super(creator);
  }

  @Override
  protected EnumType declareEnumeration0(EnumerationFormulaType type) {
    return new EnumType(
        type,
        Types.sort(type),
        Maps.toMap(type.getElements(), name -> constant(Types.sort(type), name)));
  }

  /** Types that list the same elements in another order are equal, so the first order must hold. */
  Sort<?> sort(EnumerationFormulaType type) {
    String name = declareEnumerationImpl(type.getName(), type.getElements()).getName();
    return Types.sort(Objects.requireNonNull(enumerations.get(name)).getEnumerationFormulaType());
  }

  private static Term constant(Sort<?> sort, String name) {
    return Terms.apply(
        Op.CONSTRUCTOR,
        List.of(Lists.transform(sort.constructors(), Datatype.Constructor::name).indexOf(name)),
        sort,
        List.of());
  }

  @Override
  protected Term makeConstantImpl(String name, EnumerationFormulaType type) {
    return constant(sort(type), name);
  }

  @Override
  protected Term makeVariableImpl(String name, EnumerationFormulaType type) {
    return formulaCreator.makeVariable(sort(type), name);
  }

  @Override
  protected Term equivalenceImpl(Term left, Term right) {
    return TermCreator.make(Op.EQUAL, left, right);
  }
}
