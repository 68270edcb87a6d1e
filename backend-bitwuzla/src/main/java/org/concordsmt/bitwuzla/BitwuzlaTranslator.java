package org.concordsmt.bitwuzla;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Translator;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;

/** Turns formulas into Bitwuzla's terms, which live as long as the session. */
final class BitwuzlaTranslator extends Translator<Long> {
  final long manager;

  private final Handles handles;
  private final Map<Sort<?>, Long> sorts = new HashMap<>();
  private final Map<Integer, Formula> symbolsById = new HashMap<>();

  BitwuzlaTranslator(long manager, Handles handles) {
    this.manager = manager;
    this.handles = handles;
  }

  /** Returns the symbol that a constant stands for, and refuses one that Concord did not make. */
  Formula symbol(int id) {
    Formula symbol = symbolsById.get(id);
    if (symbol == null) {
      throw new UnsupportedFeatureException(
          "bitwuzla answered with a symbol that no formula holds");
    }
    return symbol;
  }

  @Override
  protected Long translateNode(Formula node, List<Long> children) {
    return switch (node.op()) {
      case LITERAL -> literal(node.value().orElseThrow());
      case VARIABLE, BOUND_VARIABLE -> constant(node);
      case CONST_ARRAY ->
          handles.term(
              BitwuzlaNativeJNI.TermManager_mk_const_array(
                  manager, null, sort(node.sort()), null, children.get(0), null));
      case FORALL, EXISTS -> quantifier(node, children);
      case BV_ROTATE_LEFT, BV_ROTATE_RIGHT ->
          apply(node.op(), List.of(node.indices().get(0) % node.sort().width()), children);
      default -> apply(node.op(), node.indices(), children);
    };
  }

  private long constant(Formula variable) {
    long term =
        handles.term(
            BitwuzlaNativeJNI.TermManager_mk_const(
                manager, null, sort(variable.sort()), null, variable.name().orElseThrow()));
    symbolsById.put(BitwuzlaNativeJNI.Term_id(term, null), variable);
    return term;
  }

  /** Bound variables are constants up to here, since no two binders may share a variable. */
  private long quantifier(Formula node, List<Long> children) {
    int count = node.indices().get(0);
    try (Handles scratch = new Handles()) {
      long renaming =
          scratch.own(
              BitwuzlaNativeJNI.new_Map_TermTerm__SWIG_0(), BitwuzlaNativeJNI::delete_Map_TermTerm);
      List<Long> operands = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Formula variable = node.children().get(i);
        operands.add(
            scratch.term(
                BitwuzlaNativeJNI.TermManager_mk_var(
                    manager, null, sort(variable.sort()), null, variable.name().orElseThrow())));
        BitwuzlaNativeJNI.Map_TermTerm_putUnchecked(
            renaming, null, children.get(i), null, operands.get(i), null);
      }
      operands.add(
          scratch.term(
              BitwuzlaNativeJNI.TermManager_substitute_term(
                  manager, null, children.get(count), null, renaming, null)));
      return apply(node.op(), List.of(), operands);
    }
  }

  private long apply(Op op, List<Integer> indices, List<Long> operands) {
    int kind = Kinds.of(op).swigValue();
    if (operands.size() == 2 && indices.isEmpty()) {
      return handles.term(
          BitwuzlaNativeJNI.TermManager_mk_term__SWIG_3(
              manager, null, kind, operands.get(0), null, operands.get(1), null));
    }
    try (Handles scratch = new Handles()) {
      long numbers =
          scratch.own(
              BitwuzlaNativeJNI.new_Vector_Int__SWIG_0(), BitwuzlaNativeJNI::delete_Vector_Int);
      indices.forEach(index -> BitwuzlaNativeJNI.Vector_Int_doAdd__SWIG_0(numbers, null, index));
      return handles.term(
          BitwuzlaNativeJNI.TermManager_mk_term__SWIG_7(
              manager, null, kind, scratch.vectorOf(operands), null, numbers, null));
    }
  }

  private long literal(Value value) {
    if (value instanceof BitvectorValue bits) {
      return handles.term(
          BitwuzlaNativeJNI.TermManager_mk_bv_value__SWIG_0(
              manager, null, sort(bits.sort()), null, bits.unsigned().toString(16), (short) 16));
    } else if (value instanceof BooleanValue truth) {
      return handles.term(
          truth.value()
              ? BitwuzlaNativeJNI.TermManager_mk_true(manager, null)
              : BitwuzlaNativeJNI.TermManager_mk_false(manager, null));
    } else if (value instanceof RoundingMode mode) {
      return handles.term(BitwuzlaNativeJNI.TermManager_mk_rm_value(manager, null, Kinds.of(mode)));
    } else if (value instanceof FloatingPointValue number) {
      int fraction = number.sort().significandWidth() - 1;
      long sign =
          literal(BitvectorValue.wrapping(1, number.bits().shiftRight(number.sort().width() - 1)));
      long exponent =
          literal(
              BitvectorValue.wrapping(
                  number.sort().exponentWidth(), number.bits().shiftRight(fraction)));
      long significand = literal(BitvectorValue.wrapping(fraction, number.bits()));
      return handles.term(
          BitwuzlaNativeJNI.TermManager_mk_fp_value__SWIG_0(
              manager, null, sign, null, exponent, null, significand, null));
    }
    throw new UnsupportedFeatureException(
        "bitwuzla does not support literals of sort " + value.sort());
  }

  long sort(Sort<?> sort) {
    Long known = sorts.get(sort);
    if (known == null) {
      known = handles.sort(newSort(sort));
      sorts.put(sort, known);
    }
    return known;
  }

  private long newSort(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> BitwuzlaNativeJNI.TermManager_mk_bool_sort(manager, null);
      case BITVECTOR -> BitwuzlaNativeJNI.TermManager_mk_bv_sort(manager, null, sort.width());
      case FLOATING_POINT ->
          BitwuzlaNativeJNI.TermManager_mk_fp_sort(
              manager, null, sort.exponentWidth(), sort.significandWidth());
      // The binding has no constructor for this sort.
      case ROUNDING_MODE -> BitwuzlaNativeJNI.Term_sort(literal(RoundingMode.TOWARD_ZERO), null);
      case ARRAY ->
          BitwuzlaNativeJNI.TermManager_mk_array_sort(
              manager, null, sort(sort.indexSort()), null, sort(sort.elementSort()), null);
      case FUNCTION -> {
        long domain =
            handles.own(
                BitwuzlaNativeJNI.new_Vector_Sort__SWIG_0(), BitwuzlaNativeJNI::delete_Vector_Sort);
        for (Sort<?> parameter : sort.parameterSorts()) {
          BitwuzlaNativeJNI.Vector_Sort_doAdd__SWIG_0(domain, null, sort(parameter), null);
        }
        yield BitwuzlaNativeJNI.TermManager_mk_fun_sort(
            manager, null, domain, null, sort(sort.elementSort()), null);
      }
      default -> throw new UnsupportedFeatureException("bitwuzla does not support sort " + sort);
    };
  }
}
