package org.concordsmt.bitwuzla;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Importer;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Kind;

/** Turns Bitwuzla's terms into formulas. It knows a term by its id, as handles are never shared. */
final class BitwuzlaImporter extends Importer<Integer> {
  private static final FormulaManager FORMULAS = FormulaManager.create();

  private final BitwuzlaTranslator translator;
  private final Handles scratch;
  private final Map<Integer, Long> terms = new HashMap<>();
  private int boundVariables;

  /** Creates an importer that can be used until {@code scratch} is closed. */
  BitwuzlaImporter(BitwuzlaTranslator translator, Handles scratch) {
    this.translator = translator;
    this.scratch = scratch;
  }

  Formula read(long term) {
    return formula(id(term));
  }

  private int id(long term) {
    int id = BitwuzlaNativeJNI.Term_id(term, null);
    terms.putIfAbsent(id, term);
    return id;
  }

  @Override
  protected List<Integer> children(Integer id) {
    long term = Objects.requireNonNull(terms.get(id));
    List<Integer> children = new ArrayList<>();
    for (long i = 0, count = BitwuzlaNativeJNI.Term_num_children(term, null); i < count; i++) {
      children.add(id(scratch.term(BitwuzlaNativeJNI.Term_get(term, null, i))));
    }
    return children;
  }

  @Override
  protected Formula importNode(Integer id, List<Formula> children) {
    long term = Objects.requireNonNull(terms.get(id));
    int kind = BitwuzlaNativeJNI.Term_kind(term, null);
    if (kind == Kind.BV_INC.swigValue() || kind == Kind.BV_DEC.swigValue()) {
      Formula one = FORMULAS.makeValue(new BitvectorValue(sortOf(term).width(), BigInteger.ONE));
      return FORMULAS.makeTerm(
          kind == Kind.BV_INC.swigValue() ? Op.BV_ADD : Op.BV_SUB, children.get(0), one);
    }
    Op op = Kinds.operator(kind);
    return switch (op) {
      case LITERAL -> FORMULAS.makeValue(value(term, sortOf(term)));
      case VARIABLE -> translator.symbol(id);
      case BOUND_VARIABLE -> FORMULAS.makeBoundVariable(sortOf(term), "x" + boundVariables++);
      case CONST_ARRAY -> FORMULAS.makeTerm(op, List.of(), sortOf(term), children);
      case FORALL, EXISTS, LAMBDA -> binder(op, children.get(0), children.get(1));
      default -> FORMULAS.makeTerm(op, indices(term), children);
    };
  }

  /** Joins nested binders of one kind, since each of Bitwuzla's binds a single variable. */
  private static Formula binder(Op op, Formula variable, Formula body) {
    List<Formula> children = new ArrayList<>(List.of(variable));
    children.addAll(body.op() == op ? body.children() : List.of(body));
    return FORMULAS.makeTerm(op, List.of(children.size() - 1), children);
  }

  private List<Integer> indices(long term) {
    long vector =
        scratch.own(
            BitwuzlaNativeJNI.Term_indices(term, null), BitwuzlaNativeJNI::delete_Vector_Int);
    return IntStream.range(0, BitwuzlaNativeJNI.Vector_Int_doSize(vector, null))
        .mapToObj(i -> BitwuzlaNativeJNI.Vector_Int_doGet(vector, null, i))
        .toList();
  }

  private static Value value(long term, Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> BooleanValue.of(BitwuzlaNativeJNI.Term_to_bool(term, null));
      case BITVECTOR ->
          new BitvectorValue(
              sort.width(), new BigInteger(BitwuzlaNativeJNI.Term_to_bv(term, null), 2));
      case FLOATING_POINT ->
          new FloatingPointValue(sort, new BigInteger(BitwuzlaNativeJNI.Term_to_bv(term, null), 2));
      default ->
          Arrays.stream(RoundingMode.values())
              .filter(mode -> Kinds.of(mode) == BitwuzlaNativeJNI.Term_to_rm(term, null))
              .findAny()
              .orElseThrow();
    };
  }

  private Sort<?> sortOf(long term) {
    return sort(BitwuzlaNativeJNI.Term_sort(term, null));
  }

  /** Takes over the handle of a sort that is no function. */
  private Sort<?> sort(long handle) {
    scratch.sort(handle);
    if (BitwuzlaNativeJNI.Sort_is_bv(handle, null)) {
      return Sort.bitvector(BitwuzlaNativeJNI.Sort_bv_size(handle, null));
    } else if (BitwuzlaNativeJNI.Sort_is_fp(handle, null)) {
      return Sort.floatingPoint(
          BitwuzlaNativeJNI.Sort_fp_exp_size(handle, null),
          BitwuzlaNativeJNI.Sort_fp_sig_size(handle, null));
    } else if (BitwuzlaNativeJNI.Sort_is_array(handle, null)) {
      return Sort.array(
          sort(BitwuzlaNativeJNI.Sort_array_index(handle, null)),
          sort(BitwuzlaNativeJNI.Sort_array_element(handle, null)));
    }
    return BitwuzlaNativeJNI.Sort_is_rm(handle, null) ? Sort.ROUNDING_MODE : Sort.BOOLEAN;
  }
}
