package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SequenceFormula;
import org.concordsmt.api.SequenceFormulaManager;
import org.concordsmt.api.Sort;

/** The implementation of {@link SequenceFormulaManager}. */
final class SequenceManager extends Equalities<SequenceFormula<?>>
    implements SequenceFormulaManager {
  @Override
  public <E extends Formula> SequenceFormula<E> makeVariable(Sort<E> element, String name) {
    return Build.variable(Sort.sequence(element), name);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> makeEmpty(Sort<E> element) {
    return Build.sorted(Op.SEQ_EMPTY, Sort.sequence(element));
  }

  @Override
  public <E extends Formula> SequenceFormula<E> makeSingleton(E element) {
    return Build.apply(Op.SEQ_UNIT, element);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> makeSequence(
      Sort<E> element, List<? extends E> elements) {
    return concat(element, elements.stream().map(each -> this.<E>makeSingleton(each)).toList());
  }

  @Override
  public <E extends Formula> SequenceFormula<E> concat(
      SequenceFormula<E> left, SequenceFormula<E> right) {
    return Build.apply(Op.SEQ_CONCAT, left, right);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> concat(
      Sort<E> element, List<? extends SequenceFormula<E>> parts) {
    return parts.isEmpty()
        ? makeEmpty(element)
        : Sort.sequence(element).cast(Build.apply(Op.SEQ_CONCAT, parts));
  }

  @Override
  public IntegerFormula length(SequenceFormula<?> sequence) {
    return Build.apply(Op.SEQ_LENGTH, sequence);
  }

  @Override
  public <E extends Formula> E get(SequenceFormula<E> sequence, IntegerFormula position) {
    return Build.apply(Op.SEQ_NTH, sequence, position);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> at(
      SequenceFormula<E> sequence, IntegerFormula position) {
    return Build.apply(Op.SEQ_AT, sequence, position);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> subsequence(
      SequenceFormula<E> sequence, IntegerFormula start, IntegerFormula length) {
    return Build.apply(Op.SEQ_EXTRACT, sequence, start, length);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> update(
      SequenceFormula<E> sequence, IntegerFormula start, SequenceFormula<E> replacement) {
    return Build.apply(Op.SEQ_UPDATE, sequence, start, replacement);
  }

  @Override
  public <E extends Formula> BooleanFormula prefix(
      SequenceFormula<E> prefix, SequenceFormula<E> sequence) {
    return Build.apply(Op.SEQ_PREFIX_OF, prefix, sequence);
  }

  @Override
  public <E extends Formula> BooleanFormula suffix(
      SequenceFormula<E> suffix, SequenceFormula<E> sequence) {
    return Build.apply(Op.SEQ_SUFFIX_OF, suffix, sequence);
  }

  @Override
  public <E extends Formula> BooleanFormula contains(
      SequenceFormula<E> sequence, SequenceFormula<E> part) {
    return Build.apply(Op.SEQ_CONTAINS, sequence, part);
  }

  @Override
  public <E extends Formula> IntegerFormula indexOf(
      SequenceFormula<E> sequence, SequenceFormula<E> part, IntegerFormula start) {
    return Build.apply(Op.SEQ_INDEX_OF, sequence, part, start);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> replace(
      SequenceFormula<E> sequence, SequenceFormula<E> target, SequenceFormula<E> replacement) {
    return Build.apply(Op.SEQ_REPLACE, sequence, target, replacement);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> replaceAll(
      SequenceFormula<E> sequence, SequenceFormula<E> target, SequenceFormula<E> replacement) {
    return Build.apply(Op.SEQ_REPLACE_ALL, sequence, target, replacement);
  }

  @Override
  public <E extends Formula> SequenceFormula<E> reverse(SequenceFormula<E> sequence) {
    return Build.apply(Op.SEQ_REVERSE, sequence);
  }

  @Override
  public <R extends Formula> SequenceFormula<R> map(
      SequenceFormula<?> sequence, FunctionFormula<R> function) {
    return Build.apply(Op.SEQ_MAP, function, sequence);
  }

  @Override
  public <R extends Formula> R foldLeft(
      SequenceFormula<?> sequence, R initial, FunctionFormula<R> step) {
    return Build.apply(Op.SEQ_FOLD_LEFT, step, initial, sequence);
  }
}
